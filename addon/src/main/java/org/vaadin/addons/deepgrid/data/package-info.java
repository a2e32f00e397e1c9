/**
 * What a data provider can do beyond fetching and counting. Each ability is a small optional
 * interface, and the grid supplies them for collections. A provider is asked for aligned pages of a
 * bounded size, unless it is an {@link org.vaadin.addons.deepgrid.data.AnyRangeProvider}.
 *
 * <p>{@link org.vaadin.addons.deepgrid.data.ProviderWrapper} wraps a provider and keeps its
 * abilities, and {@link org.vaadin.addons.deepgrid.testing.ProviderContract} tests them.
 *
 * <p>Filters, totals and groups name a <em>property</em>, as sort orders do.
 */
@NullMarked
package org.vaadin.addons.deepgrid.data;

import org.jspecify.annotations.NullMarked;
