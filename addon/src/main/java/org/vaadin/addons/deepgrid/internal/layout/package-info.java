/** The widths, order and spans of a grid's columns, and what the user may change of them. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.layout;

import org.jspecify.annotations.NullMarked;
