package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * A column's editor.
 *
 * @param <T> the item type
 */
public interface ColumnEditing<T> extends Serializable {}
