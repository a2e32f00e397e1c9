package org.vaadin.addons.deepgrid.internal.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.data.TreeProvider;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.value.SavedValues;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.Json;

/**
 * Names a tree's nodes by digests of their ids. An id that is an object of the app's, or that a
 * column out of the user's reach shows, gives way to the node's text.
 *
 * @param label the column that has a node's text, if any has
 * @param hidden the columns that are out of the user's reach
 * @param held whether all nodes are in memory
 */
record ItemNames<T>(
    Abilities<T> abilities,
    @Nullable ColumnContent<T> label,
    List<ColumnContent<T>> hidden,
    boolean held)
    implements NodeNames<T> {

  static <T> ItemNames<T> of(TreeView<T> view) {
    Items<T> items = view.core.items();
    List<ColumnModel<T>> columns = Columns.<T>of(view.core.component()).all();
    return new ItemNames<>(
        ((ItemHierarchy<T>) view.hierarchy(items.query())).abilities(),
        columns.stream()
            .filter(column -> column.isInReach() && column.content().value() != null)
            .min(
                Comparator.<ColumnModel<T>, Boolean>comparing(c -> !c.get(ColumnOption.HIERARCHY))
                    .thenComparingInt(ColumnModel::id))
            .map(ColumnModel::content)
            .orElse(null),
        columns.stream().filter(column -> !column.isInReach()).map(ColumnModel::content).toList(),
        items.areHeld());
  }

  @Override
  public Object nameOf(Node<T> node) {
    List<?> parts = node.id() instanceof List<?> key ? key : List.of(node.id());
    List<Object> forms = new ArrayList<>();
    for (Object part : parts) {
      if (part != null && !isHidden(part, node.value())) {
        SavedValues.write(part).ifPresent(forms::add);
      }
    }
    return forms.size() == parts.size()
        ? NodeNames.digest("id", Json.write(forms))
        : NodeNames.digest("text", textOf(node.value()));
  }

  @Override
  public int most() {
    return Toggles.MAX_NODES;
  }

  @Override
  public List<List<T>> pathsTo(List<T> nodes) {
    TreeBatchProvider<T> batches = abilities.treeBatches();
    if (batches != null) {
      return batches.pathsTo(nodes);
    }
    TreeProvider<T> tree = abilities.tree();
    return tree != null && held ? nodes.stream().map(tree::pathTo).toList() : List.of();
  }

  /** A hidden column is read nowhere else, so it may well fail. */
  private boolean isHidden(Object part, T item) {
    return hidden.stream()
        .map(column -> AppCode.<@Nullable Object>get(() -> column.valueOf(item), failure -> null))
        .anyMatch(value -> Values.same(value, part) || part.toString().equals(value));
  }

  /** A cell that fails is reported when it is shown. */
  private String textOf(T item) {
    return AppCode.get(() -> label == null ? "" : label.textOf(item), failure -> "");
  }
}
