/** Subtotal rows at the ends of merged runs. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.subtotal;

import org.jspecify.annotations.NullMarked;
