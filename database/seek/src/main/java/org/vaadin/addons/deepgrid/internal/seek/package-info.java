/**
 * Paging by seeking, whatever writes the SQL: the choice of a place to seek from, landmarks, and
 * the figures that users share. A back end extends {@code SeekEngine} and implements {@code
 * Ordering}.
 */
@NullMarked
package org.vaadin.addons.deepgrid.internal.seek;

import org.jspecify.annotations.NullMarked;
