package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.DataProvider;

/**
 * A provider whose queries take a {@link RowFilter}. The grid's column filters and search need it.
 *
 * @param <T> the item type
 */
public interface FilteringProvider<T> extends DataProvider<T, RowFilter> {}
