package org.vaadin.addons.deepgrid.internal.tree;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;

/** A generation of a tree's rows, as the pager takes them. Group rows are its sticky sections. */
record OutlineRows<T, N>(RowHierarchy<T, N> hierarchy, FlatRows<N> rows, boolean keepsOrder)
    implements RowSource<T> {

  /** The line that a row was made from, if it came from here. */
  @SuppressWarnings("unchecked")
  static <N> @Nullable Line<N> lineOf(Row<?> row) {
    return row.detail() instanceof Line<?> line ? (Line<N>) line : null;
  }

  @Override
  public List<Row<T>> fetch(int from, int count) {
    return rows.fetch(from, count).stream().map(this::rowOf).toList();
  }

  @Override
  public int count() {
    return rows.count();
  }

  @Override
  public int knownCount() {
    return rows.knownCount();
  }

  @Override
  public boolean canLocate() {
    return true;
  }

  @Override
  public OptionalInt indexOf(Row<T> row) {
    Line<N> line = lineOf(row);
    T item = row.item();
    OptionalInt index = line == null ? OptionalInt.empty() : rows.indexOf(line.node(), keepsOrder);
    if (index.isPresent() || item == null) {
      return index;
    }
    Node<N> node = Node.along(hierarchy.pathTo(item), hierarchy::id);
    return node == null ? OptionalInt.empty() : rows.indexOf(node);
  }

  @Override
  public List<Row<T>> sectionsAbove(int index) {
    return rows.ancestorsOf(index).stream()
        .map(this::rowOf)
        .filter(row -> row.section() > 0)
        .toList();
  }

  private Row<T> rowOf(Line<N> line) {
    Node<N> node = line.node();
    T item = hierarchy.itemOf(node.value());
    return new Row<>(node.id(), item, line, item == null ? node.depth() + 1 : 0);
  }
}
