package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Expandable details under rows.
 *
 * @param <T> the item type
 */
public interface HasDetails<T> extends Serializable {}
