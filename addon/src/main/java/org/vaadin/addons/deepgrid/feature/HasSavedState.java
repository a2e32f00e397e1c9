package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Saving and restoring what the user arranged.
 *
 * @param <T> the item type
 */
public interface HasSavedState<T> extends Serializable {}
