package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.data.provider.hierarchy.HierarchicalDataProvider;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.ScrollBehavior;
import org.vaadin.addons.deepgrid.event.CollapseEvent;
import org.vaadin.addons.deepgrid.event.ExpandEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryTreeProvider;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * Shows a hierarchical provider in a grid.
 *
 * @param <T> the item type
 */
public final class TreeView<T> extends OutlineView<T, T> {
  private static final long serialVersionUID = 1L;

  private TreeView(Core<T> core) {
    super(core);
    core.items()
        .onItemRefresh(
            event -> {
              if (event.isRefreshChildren() && core.items().areHeld()) {
                reload();
              } else if (event.isRefreshChildren()) {
                reloadBelow(event.getItem());
              }
            });
    core.channel().setState(State.TREE, new State.Tree(null));
    core.setRowSource(this::rows);
    Navigation.<T>of(core.component()).setRevealer(this);
    ExportRows.of(core).setSource(TreeOrder::new);
  }

  /** Returns the view of a tree grid. */
  public static <T> TreeView<T> of(DeepTreeGrid<T> grid) {
    Core<T> core = Core.of(grid);
    return core.features().get(TreeView.class, () -> new TreeView<>(core));
  }

  /** Shows another tree, with every node collapsed unless it is this one's successor. */
  public void setProvider(HierarchicalDataProvider<T, ?> provider) {
    var inner = (HierarchicalDataProvider<T, ?>) Wrapping.innermost(provider);
    boolean standsIn = provider.isInMemory() && new Abilities<>(provider).tree() == null;
    SerializableSupplier<Integer> pageSize = () -> core.items().settings().pageSize();
    InMemoryTreeProvider<T> memory =
        standsIn ? new InMemoryTreeProvider<>(inner, core.items()::property, pageSize) : null;
    if (!core.items().isReplacing()) {
      startOver();
    }
    core.items()
        .setProvider(provider, AllNodes.of(NodeAccess.of(provider, memory), pageSize), memory);
  }

  /** Returns whether an item is expanded. */
  public boolean isExpanded(T item) {
    return expansion.isExpanded(core.items().idOf(item), 0);
  }

  /** Expands the items that have children, and such descendants down to a depth. */
  public void expand(Collection<T> items, int depth, boolean tells) {
    // Of an item that is not in the window only the id counts, since its parent is not known.
    change(
        items,
        depth,
        true,
        tells,
        node ->
            node.index() == Node.NOWHERE
                ? expansion.expand(node.id(), node.value())
                : expansion.expand(node));
  }

  /** Collapses the items, and their descendants down to a depth. */
  public void collapse(Collection<T> items, int depth, boolean tells) {
    change(
        items,
        depth,
        false,
        tells,
        node -> {
          boolean changed = expansion.isExpanded(node.id(), 0);
          expansion.collapse(node.id());
          return changed;
        });
  }

  /** Scrolls to the node at a path of indexes, or to the nearest one that exists. */
  public void scrollToPath(int[] path, ScrollAlignment alignment, ScrollBehavior behavior) {
    Objects.requireNonNull(alignment, "alignment");
    Objects.requireNonNull(behavior, "behavior");
    int[] indexes = path.clone();
    goTo(
        tree -> nodeAt(tree, indexes),
        index -> Navigation.of(core.component()).toIndex(index, alignment, behavior));
  }

  @Override
  @SuppressWarnings("unchecked") // Every provider of a tree is set with this stand-in.
  RowHierarchy<T, T> hierarchy(RowQuery<T> query) {
    return ((AllNodes<T>) query.provider()).access.hierarchy(query);
  }

  @Override
  T currentValue(HeldRow<T> held, Node<T> node) {
    return Objects.requireNonNull(held.item());
  }

  @Override
  void toggled(List<T> items, boolean expanded, boolean fromClient) {
    DeepTreeGrid<T> grid = (DeepTreeGrid<T>) core.component();
    if (!items.isEmpty()) {
      core.fire(
          expanded
              ? new ExpandEvent<>(grid, fromClient, items)
              : new CollapseEvent<>(grid, fromClient, items));
    }
  }

  private void change(
      Collection<T> items, int depth, boolean expand, boolean tells, Predicate<Node<T>> apply) {
    if (depth < 0) {
      throw new IllegalArgumentException("The depth must not be negative, but is " + depth);
    }
    RowHierarchy<T, T> tree = hierarchy(core.items().query().withFilter(null));
    List<T> given = List.copyOf(items);
    // An item that has lost its children can still be collapsed.
    Set<Object> parents = expand || depth > 0 ? tree.parentsAmong(given) : Set.of();
    // All is read before anything is changed, so a query that fails changes nothing.
    List<Node<T>> nodes = new ArrayList<>();
    ReadAhead<T> ahead = depth == 0 ? null : ReadAhead.of(tree, given, parents);
    for (T item : given) {
      Node<T> shown = isUnchanged() ? shownNode(item) : null;
      Node<T> node =
          shown == null
              ? new Node<>(null, item, tree.id(item), Node.NOWHERE)
              : new Node<>(shown.parent(), item, tree.id(item), shown.index());
      boolean isParent = parents.contains(node.id());
      if (isParent || !expand) {
        nodes.add(node);
      }
      if (isParent) {
        TreeWalk.below(tree, node, depth, ahead)
            .filter(TreeWalk.Visit::hasChildren)
            .forEach(visit -> nodes.add(visit.node()));
      }
    }
    List<T> changed = nodes.stream().filter(apply).map(Node::value).toList();
    if (!changed.isEmpty()) {
      expansionChanged();
      toggled(tells ? changed : List.of(), expand, false);
    }
  }

  private static <T> @Nullable Node<T> nodeAt(Hierarchy<T> tree, int[] path) {
    Node<T> node = null;
    for (int step : path) {
      T parent = Node.valueOf(node);
      int count = tree.count(parent);
      int index = step < 0 ? Math.max(0, count + step) : Math.min(step, count - 1);
      List<T> child = count == 0 ? List.of() : tree.children(parent, index, 1);
      if (child.isEmpty()) {
        break;
      }
      node = new Node<>(node, child.get(0), tree.id(child.get(0)), index);
    }
    return node;
  }
}
