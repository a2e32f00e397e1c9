/**
 * The methods of the components and of a column, one interface for each feature. Apps call them,
 * and do not implement them.
 */
@NullMarked
package org.vaadin.addons.deepgrid.feature;

import org.jspecify.annotations.NullMarked;
