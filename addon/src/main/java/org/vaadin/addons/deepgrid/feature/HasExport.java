package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Exporting rows.
 *
 * @param <T> the item type
 */
public interface HasExport<T> extends Serializable {}
