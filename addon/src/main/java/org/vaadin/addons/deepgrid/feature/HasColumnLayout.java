package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Reordering, fitting and choosing columns.
 *
 * @param <T> the item type
 */
public interface HasColumnLayout<T> extends Serializable {}
