/** A grid's columns, their cells and the sort order. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.column;

import org.jspecify.annotations.NullMarked;
