package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Grouping rows by columns.
 *
 * @param <T> the item type
 */
public interface HasGrouping<T> extends Serializable {}
