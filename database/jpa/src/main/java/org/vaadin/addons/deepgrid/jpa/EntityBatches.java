package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.internal.seek.ByParent;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Stops;
import org.vaadin.addons.deepgrid.internal.seek.TreeLinks;

/**
 * The statements that answer for many nodes at once, as a {@link TreeBatchProvider} does. Parents
 * are given by their stored ids, and the rows are their children.
 */
record EntityBatches<T>(ParentPath<T> path, List<? extends @Nullable List<Object>> parents) {

  List<Integer> counts(EntityRows<T> rows) {
    ByParent<long[]> counts = byParent(() -> new long[1]);
    return rows.engine()
        .run(
            session -> {
              EntitySelect<T> select = rows.select(session);
              List<Expression<?>> parent = path.operands(select.at());
              List<Expression<?>> columns = new ArrayList<>(parent);
              columns.add(select.rows());
              for (@Nullable Object[] row : session.list(select.groupBy(parent).columns(columns))) {
                counts.add(
                    identity(ParentPath.idOrTop(Arrays.copyOf(row, parent.size()))),
                    count -> count[0] += EntitySelect.number(row[parent.size()]));
              }
              return counts.answers().stream().map(count -> Figures.clamp(count[0])).toList();
            });
  }

  /** Reads the ids in order, and then the entities. */
  List<List<T>> children(OrderedEntities<T> ordered, int limit) {
    EntityRows<T> rows = ordered.rows();
    if (!rows.model().vendor.selectsLinks()) {
      return List.of();
    }
    return rows.engine()
        .run(
            session -> {
              List<TreeLinks.Link<List<Object>>> links =
                  session.list(links(session, ordered), 0, Figures.clamp(limit + 1L)).stream()
                      .map(ParentPath::link)
                      .toList();
              if (links.size() > limit) {
                return List.of();
              }
              List<T> entities =
                  rows.readAll(session, links.stream().map(TreeLinks.Link::id).toList());
              if (entities.size() != links.size()) {
                // One has moved or gone since its id was read.
                return List.of();
              }
              ByParent<List<T>> children = byParent(ArrayList::new);
              for (int i = 0; i < links.size(); i++) {
                T entity = entities.get(i);
                children.add(identity(links.get(i).parent()), siblings -> siblings.add(entity));
              }
              return children.answers();
            });
  }

  /** JPA has no window functions, so the ids of the children are counted off from a cursor. */
  List<Map<Object, Integer>> indexes(OrderedEntities<T> ordered, List<T> items) {
    EntityModel<T> model = ordered.rows().model();
    if (!model.vendor.selectsLinks()) {
      return List.of();
    }
    Map<Object, Object> unseen = new HashMap<>();
    items.forEach(item -> unseen.put(EntityRows.hashKey(model.storedId(item)), model.itemId(item)));
    ByParent<Siblings> indexes = byParent(Siblings::new);
    return ordered
        .rows()
        .engine()
        .run(
            session -> {
              try (Stream<@Nullable Object[]> rows = session.cursor(links(session, ordered))) {
                Iterator<@Nullable Object[]> next = rows.iterator();
                while (!unseen.isEmpty() && next.hasNext()) {
                  Stops.checkCancelled();
                  TreeLinks.Link<List<Object>> link = ParentPath.link(next.next());
                  Object id = unseen.remove(EntityRows.hashKey(link.id()));
                  indexes.add(identity(link.parent()), siblings -> siblings.pass(id));
                }
              }
              return indexes.answers().stream().map(siblings -> siblings.indexes).toList();
            });
  }

  /** The paths to some items, with a statement for each level and one for the entities. */
  static <T> List<List<T>> paths(ParentPath<T> path, EntityRows<T> rows, List<List<Object>> ids) {
    if (!rows.model().vendor.selectsLinks()) {
      return List.of();
    }
    TreeLinks<List<Object>> links = new TreeLinks<>(EntityRows::hashKey, path.links(rows, ids));
    Set<Object> asked = ids.stream().map(EntityRows::hashKey).collect(Collectors.toSet());
    boolean sameIds = links.ids().stream().map(EntityRows::hashKey).allMatch(asked::contains);
    links.climb(above -> path.links(rows, above), Integer.MAX_VALUE);
    if (!sameIds || !links.areCertain()) {
      return List.of();
    }
    Map<Object, T> nodes = new HashMap<>();
    for (T node : rows.engine().<List<T>>run(session -> rows.readAll(session, links.ids()))) {
      nodes.put(EntityRows.hashKey(rows.model().storedId(node)), node);
    }
    return ids.stream().map(id -> links.pathTo(id, nodes)).toList();
  }

  /** With the parent first, no plan walks the whole index of the order in search of the rows. */
  private CriteriaQuery<Object> links(EntitySession session, OrderedEntities<T> ordered) {
    EntitySelect<T> select = ordered.rows().select(session);
    CriteriaRoot<T> at = select.at();
    List<Order> order = new ArrayList<>();
    path.operands(at).forEach(part -> order.add(at.builder().asc(part)));
    order.addAll(ordered.order().sort(at, 0));
    return select.orderBy(order).columns(path.linkOperands(at));
  }

  private <A> ByParent<A> byParent(Supplier<A> empty) {
    List<@Nullable Object> identities = new ArrayList<>();
    parents.forEach(parent -> identities.add(identity(parent)));
    return new ByParent<>(identities, empty);
  }

  private static @Nullable Object identity(@Nullable List<Object> id) {
    return id == null ? null : EntityRows.hashKey(id);
  }

  /** The children of one node, as far as the cursor has come. */
  private static final class Siblings {
    final Map<Object, Integer> indexes = new HashMap<>();
    private int passed;

    void pass(@Nullable Object wantedId) {
      if (wantedId != null) {
        indexes.put(wantedId, passed);
      }
      passed++;
    }
  }
}
