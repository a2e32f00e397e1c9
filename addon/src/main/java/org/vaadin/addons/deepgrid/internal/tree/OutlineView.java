package org.vaadin.addons.deepgrid.internal.tree;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.scrolling.Navigation;
import org.vaadin.addons.deepgrid.internal.scrolling.Revealer;
import org.vaadin.addons.deepgrid.internal.scrolling.ScrollCalls;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;

/**
 * What a tree and a grouped grid share: the expanded nodes, their rows, and going to a node.
 *
 * @param <T> the item type
 * @param <N> the type of a node's value
 */
public abstract class OutlineView<T, N> implements Revealer<T> {
  private static final long serialVersionUID = 1L;

  /** More rows than a window has above the one that it is sent to. */
  private static final int ROWS_ABOVE = 100;

  final Core<T> core;
  final Expansion<N> expansion = new Expansion<>();
  final KeptExpansion<T, N> saved;
  private final AtomicBoolean rowsMoved = new AtomicBoolean();
  private transient @Nullable Outline<N> outline;
  private transient @Nullable List<Carryover.Refresh<N>> refreshes;
  private transient Background.@Nullable Task travelling;
  private int outlineVersion;
  private @Nullable Journey<T, N> journey;

  /**
   * The way to a node. Each step waits until the rows of the step before have come.
   *
   * @param find looks for the node, outside the session lock
   * @param node null until it is found and its ancestors are expanded
   * @param leaving the generation in which they were
   * @param arrive takes the node's index
   */
  private record Journey<T, N>(
      SerializableFunction<RowHierarchy<T, N>, @Nullable Node<N>> find,
      @Nullable Node<N> node,
      int leaving,
      SerializableConsumer<Integer> arrive)
      implements Serializable {}

  OutlineView(Core<T> core) {
    this.core = core;
    saved = new KeptExpansion<>(this, core);
    core.scripts().require(FeatureScript.TREE);
    core.channel().onChange(Call.TOGGLE, this::toggle, core::tooLate);
    core.tiles().addDecorator(Pipeline.RowStep.OUTLINE, this::decorate);
    core.beforeQueries(Pipeline.BeforeQueries.OUTLINE, this::beforeQueries);
  }

  abstract RowHierarchy<T, N> hierarchy(RowQuery<T> query);

  /** Tells of nodes that were expanded or collapsed. */
  void toggled(List<N> nodes, boolean expanded, boolean fromClient) {}

  RowSource<T> rows(RowQuery<T> query) {
    RowHierarchy<T, N> hierarchy = hierarchy(query);
    Outline<N> kept = currentOutline();
    List<Carryover.Refresh<N>> since = refreshes;
    refreshes = null;
    if (kept == null) {
      outline = new Outline<>(hierarchy, expansion);
    } else {
      outline = since == null ? kept : kept.after(since);
    }
    outlineVersion = core.items().version();
    return new OutlineRows<>(
        hierarchy,
        new FlatRows<>(outline, () -> rowsMoved.set(true)),
        kept != null && since == null);
  }

  private @Nullable Outline<N> currentOutline() {
    return outlineVersion == core.items().version() ? outline : null;
  }

  /** The node of an item that is in the window. */
  @Nullable Node<N> shownNode(T item) {
    HeldRow<T> held = core.window().shownById(core.items().idOf(item));
    Line<N> line = held == null ? null : OutlineRows.lineOf(held.row());
    return line == null ? null : line.node();
  }

  /** Whether neither the data, the order nor the filter has changed since rows were asked for. */
  boolean isUnchanged() {
    return currentOutline() != null && refreshes == null;
  }

  /** Counts and finds anew the expanded nodes below an item and above it. */
  void reloadBelow(T item) {
    Outline<N> kept = currentOutline();
    List<Carryover.Refresh<N>> all = refreshes == null ? new ArrayList<>() : refreshes;
    if (kept == null || all.size() == Carryover.MAX_REFRESHES) {
      reload();
      return;
    }
    RowHierarchy<T, N> tree = hierarchy(core.items().query());
    Object id = core.items().provider().getId(item);
    if (tree.isFleeting(id)) {
      reload();
      return;
    }
    all.add(
        new Carryover.Refresh<>(
            id, shownNode(item), tree.canLocate(null) ? () -> tree.pathTo(item) : null));
    refreshes = all;
    core.pager().outdate();
    core.requestResponse();
  }

  /** Counts and finds the expanded nodes anew, as their data has changed. */
  void reload() {
    outline = null;
    core.pager().outdate();
    core.requestResponse();
  }

  /** Forgets which nodes are expanded, for a hierarchy of other nodes. */
  void startOver() {
    saved.startOver();
    expansion.reset(0);
    outline = null;
    setJourney(null);
  }

  /**
   * Shows a change to the expansion. If it hides the rows in view, their ancestor takes the top.
   */
  void expansionChanged() {
    core.renew();
    HeldRow<T> top = core.window().at(core.pager().position().index());
    Line<N> line = top == null ? null : OutlineRows.lineOf(top.row());
    Node<N> parent = line == null ? null : line.node().parent();
    if (parent != null && journey == null) {
      parent.path().stream()
          .filter(node -> !expansion.isExpanded(node.id(), node.depth()))
          .findFirst()
          .ifPresent(node -> setJourney(new Journey<>(hierarchy -> node, null, 0, this::scrollTo)));
    }
  }

  /**
   * Finds a node, expands its ancestors, and passes on its index. Nothing happens if it is gone.
   */
  void goTo(
      SerializableFunction<RowHierarchy<T, N>, @Nullable Node<N>> find,
      SerializableConsumer<Integer> arrive) {
    saved.forgetPosition();
    ScrollCalls.of(core).begin(ScrollCalls.Axis.ROWS);
    setJourney(new Journey<>(find, null, 0, arrive));
  }

  @Override
  public boolean isRevealing() {
    return journey != null;
  }

  @Override
  public void cancelReveal() {
    saved.forgetPosition();
    setJourney(null);
  }

  @Override
  public void reveal(T item, SerializableConsumer<Integer> arrive) {
    Node<N> shown = shownNode(item);
    goTo(tree -> shown != null ? shown : Node.along(tree.farPathTo(item), tree::id), arrive);
  }

  private void scrollTo(int index) {
    Navigation.of(core.component()).keep(new ScrollPosition(index, 0));
  }

  private void setJourney(@Nullable Journey<T, N> next) {
    if (travelling != null) {
      travelling.cancel();
    }
    journey = next;
    core.requestResponse();
  }

  private void beforeQueries() {
    saved.beforeQueries();
    if (rowsMoved.getAndSet(false)) {
      core.renew();
    }
    Journey<T, N> current = journey;
    if (current == null || (travelling != null && travelling.isPending())) {
      return;
    }
    Node<N> node = current.node();
    if (node == null) {
      RowHierarchy<T, N> hierarchy = hierarchy(core.items().query());
      travelling =
          core.background()
              .submit(
                  () -> Optional.ofNullable(current.find().apply(hierarchy)),
                  found -> found.ifPresentOrElse(end -> openWayTo(end, current), this::notFound),
                  this::giveUp);
    } else if (core.pager().generation() != current.leaving()) {
      RowSource<T> source = core.pager().source();
      Row<T> row = new Row<>(node.id(), null, new Line<>(node, 0, 0, Line.State.LEAF), 0);
      travelling =
          core.background()
              .submit(
                  () -> settledIndex(source, row),
                  index -> {
                    journey = null;
                    index.ifPresentOrElse(current.arrive()::accept, this::notFound);
                  },
                  this::giveUp);
    }
  }

  /** Reads the rows above first, since an expanded node among them may open only then. */
  private static <T> OptionalInt settledIndex(RowSource<T> source, Row<T> row) {
    OptionalInt index = source.indexOf(row);
    int count = source.count();
    index.ifPresent(at -> source.fetch(Math.max(0, at - ROWS_ABOVE), Math.min(at, ROWS_ABOVE)));
    return source.count() > count ? settledIndex(source, row) : index;
  }

  private void openWayTo(Node<N> node, Journey<T, N> begun) {
    List<N> opened =
        node.path().subList(0, node.depth()).stream()
            .filter(expansion::expand)
            .map(Node::value)
            .toList();
    core.renew();
    journey = new Journey<>(begun.find(), node, core.pager().generation(), begun.arrive());
    toggled(opened, true, false);
  }

  private void giveUp(RuntimeException e) {
    core.reportFailure(e);
    notFound();
  }

  private void notFound() {
    journey = null;
    ScrollCalls.of(core).abandon();
  }

  private void toggle(ItemCalls.Toggle call) {
    HeldRow<T> held = core.window().byKey(call.key());
    boolean expand = call.expanded();
    if (held == null || held.standing() == HeldRow.Standing.REPLACED) {
      throw new LateCallException();
    }
    Line<N> line = OutlineRows.lineOf(held.row());
    if (line == null || line.state() == Line.State.LEAF) {
      throw new BadInputException("the row has no children");
    }
    Node<N> node = line.node();
    if (expand == expansion.isExpanded(node.id(), node.depth())) {
      return;
    }
    if (expand) {
      expansion.expand(node);
    } else {
      expansion.collapse(node.id());
    }
    expansionChanged();
    toggled(List.of(currentValue(held, node)), expand, true);
  }

  /** A held row's value, which a refresh of its item may have replaced since it was read. */
  N currentValue(HeldRow<T> held, Node<N> node) {
    return node.value();
  }

  private void decorate(HeldRow<T> row, RowExtras extras) {
    Line<N> line = OutlineRows.lineOf(row.row());
    if (line != null) {
      Node<N> node = line.node();
      int toParent = node.parent() == null ? 0 : line.rowsToParent();
      extras.node =
          new RowExtras.Nesting(node.depth() + 1, node.index() + 1, line.siblings(), toParent);
      if (line.state() != Line.State.LEAF) {
        extras.expanded = line.state() == Line.State.EXPANDED;
      }
    }
  }
}
