package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;

/**
 * Header and footer rows.
 *
 * @param <T> the item type
 */
public interface HasHeaderRows<T> extends Serializable {}
