/** Sorts a collection by keys that are read once, in the order that its comparator gives. */
@NullMarked
package org.vaadin.addons.deepgrid.internal.sort;

import org.jspecify.annotations.NullMarked;
