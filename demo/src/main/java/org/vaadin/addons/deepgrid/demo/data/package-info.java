/** The demo's database: the embedded server, its rows and the shared sources. */
@NullMarked
package org.vaadin.addons.deepgrid.demo.data;

import org.jspecify.annotations.NullMarked;
