/** One short view for each feature. */
@NullMarked
package org.vaadin.addons.deepgrid.demo.views;

import org.jspecify.annotations.NullMarked;
