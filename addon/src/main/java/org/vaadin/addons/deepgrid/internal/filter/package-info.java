/** Column filters, the search field and the summary of both. Not part of the API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.filter;

import org.jspecify.annotations.NullMarked;
