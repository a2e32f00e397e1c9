package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.DataProvider;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;

/**
 * The providers that answer for one tree.
 *
 * @param browsing gives the nodes while neither the grid nor a wrapper has a filter
 * @param filtering gives them under a filter, and their totals, if it is a {@link TreeProvider}
 * @param held whether all nodes are in memory already
 */
record NodeAccess<T>(Abilities<T> browsing, Abilities<T> filtering, boolean held)
    implements Serializable {

  /**
   * Resolves an app's provider. A stand-in reads all nodes, so one that may make them on demand is
   * browsed directly.
   *
   * @param standIn for a provider in memory, and else null
   */
  static <T> NodeAccess<T> of(DataProvider<T, ?> provider, @Nullable DataProvider<T, ?> standIn) {
    Abilities<T> own = new Abilities<>(provider);
    Abilities<T> able = standIn == null ? own : new Abilities<>(Wrapping.around(standIn, provider));
    boolean held = own.holdsAllItems();
    return new NodeAccess<>(held ? able : own, able, held);
  }

  ItemHierarchy<T> hierarchy(RowQuery<T> query) {
    boolean browses =
        browsing.equals(filtering)
            || Wrapping.narrowing(browsing.provider(), query.filter()) == null;
    return new ItemHierarchy<>(browses ? browsing : filtering, query);
  }
}
