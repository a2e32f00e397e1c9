package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.Set;

/**
 * A provider whose items hold only what it has loaded into them, as entities with lazy associations
 * do. Before the grid fetches, it tells the provider what its columns read.
 */
public interface PreloadingProvider extends Serializable {

  /**
   * From now on, loads what these properties need into each item, beside all that it loaded before.
   * It runs no query, and ignores names that it does not know.
   *
   * @param properties the columns' properties, such as {@code customer.country.name}
   * @return whether items that were fetched before may lack something, and must be read again
   */
  boolean preload(Set<String> properties);
}
