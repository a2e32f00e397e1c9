/** Compares the values of cells. Not API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.value;

import org.jspecify.annotations.NullMarked;
