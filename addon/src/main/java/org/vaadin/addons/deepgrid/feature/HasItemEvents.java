package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Clicks and hovers on items.
 *
 * @param <T> the item type
 */
public interface HasItemEvents<T> extends Serializable {}
