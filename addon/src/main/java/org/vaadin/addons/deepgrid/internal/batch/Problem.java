package org.vaadin.addons.deepgrid.internal.batch;

import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

/**
 * Why a cell keeps a batch from being saved.
 *
 * @param index where the user saw its row, or -1
 * @param column null if it concerns the whole row
 */
record Problem<T>(T item, int index, @Nullable ColumnModel<T> column, String message) {}
