/**
 * A column's format, which prints a value and reads the printed text back, and the comparison of
 * texts. Not part of the API.
 */
@NullMarked
package org.vaadin.addons.deepgrid.internal.format;

import org.jspecify.annotations.NullMarked;
