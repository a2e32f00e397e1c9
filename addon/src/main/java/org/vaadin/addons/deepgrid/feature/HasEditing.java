package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Editing cells in place.
 *
 * @param <T> the item type
 */
public interface HasEditing<T> extends Serializable {}
