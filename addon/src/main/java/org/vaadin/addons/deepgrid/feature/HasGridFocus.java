package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * The keyboard focus of a grid.
 *
 * @param <T> the item type
 */
public interface HasGridFocus<T> extends Serializable {}
