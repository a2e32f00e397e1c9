/** Turns the clipboard's text, and the series of a fill, into values for a column's field. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.paste;

import org.jspecify.annotations.NullMarked;
