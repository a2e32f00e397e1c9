/** Selecting items and cells. Not part of the API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.selection;

import org.jspecify.annotations.NullMarked;
