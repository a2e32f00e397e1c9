package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;

/**
 * How the expanded nodes differ from the app's default, in terms that outlast a session.
 *
 * @param all whether to start from all groups expanded or from none; null for the default
 * @param nodes each after its parent
 */
public record Toggles(@Nullable Boolean all, List<Entry> nodes) implements Serializable {
  /** The most nodes of a tree. A provider answers for this many in one call. */
  public static final int MAX_NODES = TreeBatchProvider.MAX_NODES;

  /** The most groups. Each that has groups in it takes a query. */
  public static final int MAX_GROUPS = Outline.EAGER_COUNTS;

  public static final Toggles NONE = new Toggles(null, List.of());

  public Toggles {
    nodes = List.copyOf(nodes);
  }

  /**
   * A node that was expanded or collapsed, or one on the way to such a node.
   *
   * @param name what {@link NodeNames} calls it
   * @param parent the number of its parent's entry, or -1 on the top level
   * @param index where it last stood among its siblings, or -1
   * @param expanded null if it is as the default has it
   */
  public record Entry(@Nullable Object name, int parent, int index, @Nullable Boolean expanded)
      implements Serializable {}
}
