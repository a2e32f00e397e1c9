package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Selecting items.
 *
 * @param <T> the item type
 */
public interface HasSelection<T> extends Serializable {}
