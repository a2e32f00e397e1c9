/** Keeps the window of rows that the element shows. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.paging;

import org.jspecify.annotations.NullMarked;
