/** Reads numbers, dates, ranges and comparisons as people type them. Not part of the API. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.input;

import org.jspecify.annotations.NullMarked;
