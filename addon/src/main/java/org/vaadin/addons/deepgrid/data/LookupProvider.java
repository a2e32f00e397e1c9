package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.Collection;
import java.util.List;

/**
 * A provider that can read rows by their ids. An export of selected items then leaves out those
 * that have been deleted without searching for them, and has the others as they are now.
 *
 * @param <T> the item type
 */
public interface LookupProvider<T> extends Serializable {

  /**
   * Reads the rows that have these items' ids, in any order. Rows that no longer exist are left
   * out. The grid's filters do not apply, and it asks for at most 1,000 at once.
   */
  List<T> lookUp(Collection<T> items);
}
