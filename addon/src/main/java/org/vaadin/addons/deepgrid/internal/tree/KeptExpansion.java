package org.vaadin.addons.deepgrid.internal.tree;

import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Background;

/**
 * Saves and restores which nodes of a tree or which groups are expanded, as differences from the
 * app's default.
 *
 * @param <T> the item type
 * @param <N> the type of a node's value
 */
public final class KeptExpansion<T, N> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final OutlineView<T, N> view;
  private final Core<T> core;
  private Expansion<N> byDefault = new Expansion<>();

  /**
   * The levels of groups that the default is for; none for a tree, and null before there is one.
   */
  private @Nullable List<String> defaultLevels;

  private boolean newProvider;

  /** What the user had expanded under the last provider. An app often expands it again. */
  private final Set<Object> carriedOver = new HashSet<>();

  /** What is being looked for. Until it is found, it is what gets saved. */
  private @Nullable Toggles sought;

  /** What was expanded when the search was asked for. A later toggle counts more than the state. */
  private @Nullable Expansion<N> beforeSearch;

  private @Nullable ScrollPosition position;
  private transient Background.@Nullable Task search;

  /** What a search has found, by the numbers of the entries. */
  private record Found<N>(Map<Integer, Node<N>> nodes, boolean mayExpandAll) {}

  KeptExpansion(OutlineView<T, N> view, Core<T> core) {
    this.view = view;
    this.core = core;
    core.items().onChange(change -> newProvider |= change == Items.Change.PROVIDER);
  }

  /** Returns that of a grid which is a tree or is grouped, and else null. */
  public static <T> @Nullable KeptExpansion<T, ?> find(Core<T> core) {
    TreeView<T> tree = core.features().find(TreeView.class);
    if (tree != null) {
      return tree.saved;
    }
    GroupView<T> groups = GroupView.find(core.component());
    return groups == null || groups.levels().isEmpty() ? null : groups.saved;
  }

  /**
   * Takes what is expanded as the default, if the nodes are those of a new provider or grouping.
   *
   * @param byApp whether a new grouping is the app's; one that the user chose starts collapsed
   */
  public void noteDefault(boolean byApp) {
    if (hasDefault() ? newProvider : byApp) {
      byDefault = view.expansion.copy();
      if (hasDefault()) {
        carriedOver.forEach(byDefault::collapse);
      }
      defaultLevels = levels();
    }
    newProvider = false;
    carriedOver.clear();
  }

  /** Asks the provider where the nodes are that were expanded or collapsed and never shown. */
  public void placeUnseen() {
    Expansion<N> now = view.expansion;
    Expansion<N> base = base();
    Map<Object, N> unseen = new HashMap<>();
    for (Object id : now.idsUnlike(base)) {
      Object step = id;
      for (int up = 0; up < Toggles.MAX_NODES && now.lastParentOf(step) != null; up++) {
        step = Objects.requireNonNull(now.lastParentOf(step));
      }
      N value = now.wasExpandedSingly(step) ? now.valueOf(step) : base.valueOf(step);
      if (value != null && unseen.size() < Toggles.MAX_NODES) {
        unseen.put(step, value);
      }
    }
    if (sought == null && !unseen.isEmpty()) {
      AppCode.run(() -> place(List.copyOf(unseen.values())), core::reportFailure);
    }
  }

  private void place(List<N> unseen) {
    Hierarchy<N> hierarchy = hierarchy();
    for (List<N> path : names().pathsTo(unseen)) {
      for (Node<N> node = Node.along(path, hierarchy::id); node != null; node = node.parent()) {
        view.expansion.noteUnseen(node);
      }
    }
  }

  public Toggles save() {
    if (sought != null) {
      return sought;
    }
    Expansion<N> base = base();
    Boolean all = view.expansion.opensWholeLevel(0);
    if (all == base.opensWholeLevel(0)) {
      all = null;
    } else {
      base = uniform(all);
    }
    return new Toggles(all, new ToggleWriter<>(view.expansion, base, names()).write());
  }

  /** Goes back to the default, with some differences. What takes queries waits for a response. */
  public void restore(Toggles toggles) {
    stop();
    NodeNames<N> names = names();
    Map<Integer, Node<N>> told = new NameSearch<>(hierarchy(), names, toggles.nodes()).run(false);
    if (told.size() == toggles.nodes().size() && !opensAll(toggles)) {
      apply(expansionOf(toggles, new Found<>(told, true)), told.values());
    } else if (core.items().provider().isInMemory()) {
      AppCode.get(() -> Optional.of(finder(toggles).get()), this::failed)
          .ifPresent(found -> apply(expansionOf(toggles, found), found.nodes().values()));
    } else {
      sought = toggles;
      beforeSearch = view.expansion.copy();
      core.requestResponse();
    }
  }

  /** Has a position set again when the nodes that are being looked for have opened. */
  public void returnTo(ScrollPosition saved) {
    position = sought == null ? null : saved;
  }

  /** Returns that position while it is waited for. */
  public @Nullable ScrollPosition awaitedPosition() {
    return position;
  }

  /** The app has scrolled elsewhere. */
  void forgetPosition() {
    position = null;
  }

  /** The nodes are about to become others. */
  void startOver() {
    stop();
    carriedOver.addAll(view.expansion.idsUnlike(byDefault));
    carriedOver.removeIf(byDefault::wasExpandedSingly);
  }

  /** Starts the search, and again if a detach or a serialisation has dropped it. */
  void beforeQueries() {
    Toggles toggles = sought;
    if (toggles != null && (search == null || !search.isPending())) {
      search = core.background().submit(finder(toggles), this::arrived, this::failed);
    }
  }

  private Supplier<Found<N>> finder(Toggles toggles) {
    NodeNames<N> names = names();
    NameSearch<N> nodes = new NameSearch<>(hierarchy(), names, toggles.nodes());
    boolean checks = opensAll(toggles);
    return () -> new Found<>(nodes.run(true), !checks || names.mayExpandAll());
  }

  private void arrived(Found<N> found) {
    Expansion<N> next = expansionOf(Objects.requireNonNull(sought), found);
    for (Object id : view.expansion.idsUnlike(Objects.requireNonNull(beforeSearch))) {
      N expanded = view.expansion.valueOf(id);
      if (expanded == null) {
        next.collapse(id);
      } else {
        next.expand(id, expanded);
      }
    }
    ScrollPosition saved = position;
    stop();
    apply(next, found.nodes().values());
    if (saved != null) {
      core.component().setScrollPosition(saved);
    }
  }

  private Optional<Found<N>> failed(RuntimeException e) {
    stop();
    core.reportFailure(e);
    return Optional.empty();
  }

  /** Gives up what is being looked for. */
  void stop() {
    if (search != null) {
      search.cancel();
    }
    sought = null;
    beforeSearch = null;
    position = null;
  }

  private Expansion<N> expansionOf(Toggles toggles, Found<N> found) {
    Expansion<N> base = base();
    Boolean all = toggles.all();
    Expansion<N> next =
        all == null || all == base.opensWholeLevel(0) || !found.mayExpandAll()
            ? base.copy()
            : uniform(all);
    Hierarchy<N> hierarchy = hierarchy();
    found
        .nodes()
        .forEach(
            (number, node) -> {
              Boolean expanded = toggles.nodes().get(number).expanded();
              if (Boolean.FALSE.equals(expanded)) {
                next.collapse(node.id());
              } else if (expanded != null && !hierarchy.isFleeting(node.id())) {
                next.expand(node);
              }
            });
    return next;
  }

  private void apply(Expansion<N> next, Collection<Node<N>> found) {
    Expansion<N> now = view.expansion;
    Set<Object> changed = now.idsUnlike(next);
    if (!changed.isEmpty() || now.opensWholeLevel(0) != next.opensWholeLevel(0)) {
      List<N> closed = valuesOf(changed, now);
      List<N> opened = valuesOf(changed, next);
      now.become(next);
      found.forEach(now::noteUnseen);
      core.renew();
      view.toggled(closed, false, false);
      view.toggled(opened, true, false);
    }
  }

  private boolean opensAll(Toggles toggles) {
    return Boolean.TRUE.equals(toggles.all()) && !base().opensWholeLevel(0);
  }

  private boolean hasDefault() {
    return levels().equals(defaultLevels);
  }

  private Expansion<N> base() {
    return hasDefault() ? byDefault : uniform(false);
  }

  private Expansion<N> uniform(boolean expanded) {
    Expansion<N> uniform = new Expansion<>();
    uniform.reset(expanded ? levels().size() : 0);
    return uniform;
  }

  private List<String> levels() {
    return view instanceof GroupView<?> groups
        ? groups.levels().stream().map(level -> level.column().id() + " " + level.period()).toList()
        : List.of();
  }

  private Hierarchy<N> hierarchy() {
    return view.hierarchy(core.items().query());
  }

  @SuppressWarnings("unchecked") // Each kind of view has its type of node.
  private NodeNames<N> names() {
    return (NodeNames<N>)
        (view instanceof GroupView<?> groups
            ? GroupNames.of(groups)
            : ItemNames.of((TreeView<?>) view));
  }

  private static <N> List<N> valuesOf(Set<Object> ids, Expansion<N> expansion) {
    return ids.stream().map(expansion::valueOf).filter(Objects::nonNull).toList();
  }
}
