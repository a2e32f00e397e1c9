/** Filters, totals and groups over a collection, with the results that SQL would give. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.memory;

import org.jspecify.annotations.NullMarked;
