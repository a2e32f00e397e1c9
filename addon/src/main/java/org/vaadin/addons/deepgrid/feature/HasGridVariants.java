package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Theme variants.
 *
 * @param <T> the item type
 */
public interface HasGridVariants<T> extends Serializable {}
