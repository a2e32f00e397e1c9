/**
 * What a data provider can do beyond fetching and counting. Each ability is a small optional
 * interface; the jOOQ provider implements them all, and the grid supplies them for collections.
 *
 * <p>Filters, totals and groups name a <em>property</em>, as sort orders do.
 */
@NullMarked
package org.vaadin.addons.deepgrid.data;

import org.jspecify.annotations.NullMarked;
