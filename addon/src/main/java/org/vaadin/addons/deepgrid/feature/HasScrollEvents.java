package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Events about scrolling.
 *
 * @param <T> the item type
 */
public interface HasScrollEvents<T> extends Serializable {}
