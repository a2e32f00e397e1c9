package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * A column's filter.
 *
 * @param <T> the item type
 */
public interface ColumnFiltering<T> extends Serializable {}
