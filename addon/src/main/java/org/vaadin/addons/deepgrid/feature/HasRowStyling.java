package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Part names and tooltips of rows.
 *
 * @param <T> the item type
 */
public interface HasRowStyling<T> extends Serializable {}
