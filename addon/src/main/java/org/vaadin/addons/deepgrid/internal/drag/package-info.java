/** Dragging and dropping rows. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.drag;

import org.jspecify.annotations.NullMarked;
