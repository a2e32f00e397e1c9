package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * A column's header and footer.
 *
 * @param <T> the item type
 */
public interface ColumnHeading<T> extends Serializable {}
