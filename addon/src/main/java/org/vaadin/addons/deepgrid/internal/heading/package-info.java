/** A grid's header and footer: their rows, totals, menu and popovers. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.heading;

import org.jspecify.annotations.NullMarked;
