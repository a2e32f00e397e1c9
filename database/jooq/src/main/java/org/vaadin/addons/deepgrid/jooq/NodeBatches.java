package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Name;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.TreeBatchProvider;
import org.vaadin.addons.deepgrid.internal.provider.TreeBatches;
import org.vaadin.addons.deepgrid.internal.seek.ByParent;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.TreeLinks;

/**
 * The SQL that answers for many nodes at once, as a {@link TreeBatchProvider} does.
 *
 * @param condition the provider's own
 */
record NodeBatches<T>(ParentLink<T> link, Condition condition) {
  private static final Name PLACE = DSL.name("deep_grid_place");
  private static final Name WANTED = DSL.name("deep_grid_wanted");

  /** Counts the children that match {@code left}. */
  List<Integer> counts(List<T> parents, Condition left) {
    NodeKeys<T> keys = link.keys();
    List<Object> ids = keys.ofAll(parents);
    if (ids == null) {
      return List.of();
    }
    // An expression with a bind value is not the same one again in GROUP BY.
    Table<?> children = link.parentsOf(childrenOf(ids, left), null).asTable("children");
    Field<?> parent = link.column(children, ParentLink.PARENT);
    ByParent<long[]> counts = new ByParent<>(ids, () -> new long[1]);
    for (Record row :
        fetch(
            DSL.select(keys.raw(parent).as("above"), RowSet.ROWS).from(children).groupBy(parent))) {
      counts.add(keys.ofRaw(row.get(0)), count -> count[0] += row.get(1, Long.class));
    }
    return counts.answers().stream().map(count -> Figures.clamp(count[0])).toList();
  }

  List<List<T>> children(List<T> parents, Condition left, Query<T, ?> query) {
    Engine<T> engine = link.engine();
    NodeKeys<T> keys = link.keys();
    List<Object> ids = keys.ofAll(parents);
    if (ids == null) {
      return List.of();
    }
    List<Field<?>> selected = new ArrayList<>(engine.records.cells());
    int cells = selected.size();
    selected.addAll(link.linkColumns());
    // With the parent first, no plan walks the whole index of the order in search of the rows.
    List<SortField<?>> order = new ArrayList<>(List.of(link.parent().asc()));
    order.addAll(engine.relation.order(query.getSortOrders()).sortFields());
    List<? extends Record> rows =
        fetch(
            DSL.select(selected)
                .from(engine.relation.from())
                .where(engine.where(childrenOf(ids, left), null))
                .orderBy(order)
                .limit(DSL.inline(query.getLimit() + 1L)));
    if (rows.size() > query.getLimit()) {
      return List.of();
    }
    ByParent<List<T>> children = new ByParent<>(ids, ArrayList::new);
    Set<Object> seen = new HashSet<>();
    for (Record row : rows) {
      T item = engine.keys.item(engine.records.of(row));
      Object key = keys.of(item);
      if (key == null || !key.equals(keys.ofRaw(row.get(cells))) || !seen.add(key)) {
        // Reading a page refuses a key that repeats, and learns one that is not found as it is.
        children.giveUp();
      }
      children.add(keys.ofRaw(row.get(cells + 1)), siblings -> siblings.add(item));
    }
    return children.answers();
  }

  List<Map<Object, Integer>> indexes(
      List<@Nullable T> parents, List<T> items, Condition left, Query<T, ?> query) {
    Engine<T> engine = link.engine();
    NodeKeys<T> keys = link.keys();
    List<@Nullable Object> ids = keys.orTop(parents);
    List<Object> wanted = keys.ofAll(items);
    // Not all other databases have window functions.
    if (ids == null || wanted == null || engine.database.dialect() == Dialect.OTHER) {
      return List.of();
    }
    Map<@Nullable Object, Object> itemIds = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      itemIds.put(wanted.get(i), engine.mapping.id(items.get(i)));
    }
    Field<Integer> number =
        DSL.rowNumber()
            .over()
            .partitionBy(link.parent())
            .orderBy(engine.relation.order(query.getSortOrders()).sortFields());
    // H2 would number the rows again for each key of a list that the outer select had.
    Field<Integer> isWanted = DSL.when(keys.in(link.key(), wanted), DSL.inline(1));
    Table<?> numbered =
        DSL.select(
                link.key().as(ParentLink.ID),
                link.parent().as(ParentLink.PARENT),
                number.as(PLACE),
                isWanted.as(WANTED))
            .from(engine.relation.from())
            .where(engine.where(childrenOf(ids, left), null))
            .asTable("numbered");
    Field<?> key = link.column(numbered, ParentLink.ID);
    ByParent<Map<Object, Integer>> indexes = new ByParent<>(ids, HashMap::new);
    for (Record row :
        fetch(
            DSL.select(
                    keys.raw(key).as("node"),
                    keys.raw(link.column(numbered, ParentLink.PARENT)).as("above"),
                    DSL.field(PLACE, Long.class))
                .from(numbered)
                .where(DSL.field(WANTED).isNotNull()))) {
      Object id = itemIds.get(keys.ofRaw(row.get(0)));
      int index = Figures.clamp(row.get(2, Long.class) - 1);
      if (id == null) {
        return List.of();
      }
      indexes.add(keys.ofRaw(row.get(1)), siblings -> siblings.put(id, index));
    }
    return indexes.answers();
  }

  /** Takes a statement for each level, and one for the rows. */
  List<List<T>> paths(List<T> items) {
    NodeKeys<T> keys = link.keys();
    List<Object> ids = keys.ofAll(items);
    if (ids == null) {
      return List.of();
    }
    TreeLinks<Object> links = new TreeLinks<>(key -> key, linksOf(ids));
    if (!new HashSet<>(ids).containsAll(links.ids())) {
      return List.of();
    }
    links.climb(this::linksOf, Integer.MAX_VALUE);
    Map<Object, T> nodes = new HashMap<>();
    for (List<Object> batch : TreeBatches.of(links.ids())) {
      for (T node : link.engine().read(condition.and(keys.in(link.key(), batch)))) {
        Object key = keys.of(node);
        if (key == null) {
          return List.of();
        }
        nodes.put(key, node);
      }
    }
    return links.areCertain() && nodes.keySet().containsAll(links.ids())
        ? ids.stream().map(id -> links.pathTo(id, nodes)).toList()
        : List.of();
  }

  private List<TreeLinks.Link<Object>> linksOf(List<Object> ids) {
    Engine<T> engine = link.engine();
    return link.readLinks(
        DSL.select(link.linkColumns())
            .from(engine.relation.from())
            .where(engine.where(condition, null), link.keys().in(link.key(), ids)));
  }

  private Condition childrenOf(List<? extends @Nullable Object> parents, Condition left) {
    return DSL.and(condition, link.childOfAny(parents), left);
  }

  private List<? extends Record> fetch(Select<?> select) {
    return link.engine().database.run(dsl -> dsl.fetch(select));
  }
}
