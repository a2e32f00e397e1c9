package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Filters and search.
 *
 * @param <T> the item type
 */
public interface HasFilters<T> extends Serializable {}
