package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * The heights of rows.
 *
 * @param <T> the item type
 */
public interface HasRowHeights<T> extends Serializable {}
