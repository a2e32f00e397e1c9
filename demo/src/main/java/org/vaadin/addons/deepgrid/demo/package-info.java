/** The demo application. */
@NullMarked
package org.vaadin.addons.deepgrid.demo;

import org.jspecify.annotations.NullMarked;
