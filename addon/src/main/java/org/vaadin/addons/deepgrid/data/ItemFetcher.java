package org.vaadin.addons.deepgrid.data;

import com.vaadin.flow.data.provider.CallbackDataProvider;

/**
 * A fetch callback, for which {@code setItems} of a grid returns the lazy data view.
 *
 * @param <T> the item type
 */
@FunctionalInterface
public interface ItemFetcher<T> extends CallbackDataProvider.FetchCallback<T, Void> {}
