package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Part names and tooltips of a column's cells.
 *
 * @param <T> the item type
 */
public interface ColumnStyling<T> extends Serializable {}
