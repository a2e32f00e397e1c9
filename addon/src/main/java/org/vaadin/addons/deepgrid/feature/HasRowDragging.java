package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Dragging and dropping rows.
 *
 * @param <T> the item type
 */
public interface HasRowDragging<T> extends Serializable {}
