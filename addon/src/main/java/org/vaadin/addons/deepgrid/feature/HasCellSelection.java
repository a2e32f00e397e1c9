package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Selecting and copying a range of cells.
 *
 * @param <T> the item type
 */
public interface HasCellSelection<T> extends Serializable {}
