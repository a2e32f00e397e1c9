package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import org.jooq.CommonTableExpression;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Name;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.AncestorIndex;
import org.vaadin.addons.deepgrid.internal.seek.TreeLinks;

/**
 * The ancestors of the rows that match a filter. A few are listed in every statement. Of more, a
 * statement lists those that it may meet, and only one that may meet too many searches for them.
 *
 * @param all matches every ancestor
 * @param index null if they are few, too many to hold, or have no {@link NodeKeys}
 */
record MatchAncestors<T>(ParentLink<T> link, Condition all, @Nullable AncestorIndex<Object> index) {
  /** Up to this many are listed in every statement. */
  static final int FEW = 1_000;

  private static final int MAX_LISTED = 20_000;
  private static final Name NAME = DSL.name("deep_grid_ancestors");
  private static final Table<?> FOUND = DSL.table(NAME);

  /** Finds them with one query. */
  static <T> MatchAncestors<T> find(ParentLink<T> link, Condition condition, RowFilter filter) {
    Engine<T> engine = link.engine();
    Field<Object> found = link.column(FOUND, ParentLink.PARENT);
    Select<Record1<Object>> step =
        DSL.select(link.parent())
            .from(engine.relation.from())
            .join(FOUND)
            .on(link.key().eq(found))
            .where(engine.where(condition, null), link.parent().isNotNull());
    // UNION drops repeats, so a cycle in the data has an end.
    CommonTableExpression<?> ancestors =
        NAME.fields(ParentLink.PARENT)
            .as(link.parentsOf(condition.and(link.parent().isNotNull()), filter).union(step));
    Condition searched = link.key().in(DSL.withRecursive(ancestors).select(found).from(FOUND));
    if (link.keys().exist()) {
      return indexed(link, condition, ancestors, searched);
    }
    Field<?> raw = link.keys().raw(found).as("ancestor");
    List<?> keys =
        engine.database.run(
            dsl -> dsl.withRecursive(ancestors).select(raw).from(FOUND).limit(FEW + 1).fetch(raw));
    List<Field<?>> binds = keys.stream().<Field<?>>map(RawBinding::bind).toList();
    return new MatchAncestors<>(
        link, keys.size() > FEW ? searched : FilterConditions.in(link.key(), binds, false), null);
  }

  private static <T> MatchAncestors<T> indexed(
      ParentLink<T> link,
      Condition condition,
      CommonTableExpression<?> ancestors,
      Condition searched) {
    // With an inner join, H2 may run the recursion again for each row of the table.
    List<TreeLinks.Link<Object>> read =
        link.readLinks(
            DSL.withRecursive(ancestors)
                .select(link.linkColumns())
                .from(FOUND)
                .leftJoin(link.engine().relation.from())
                .on(link.key().eq(link.column(FOUND, ParentLink.PARENT)))
                .where(link.engine().where(condition, null), link.key().isNotNull())
                .limit(DSL.inline(AncestorIndex.MAX_SIZE + 1)));
    TreeLinks<Object> links = new TreeLinks<>(key -> key, read);
    if (read.size() <= FEW) {
      return new MatchAncestors<>(link, link.keys().in(link.key(), links.ids()), null);
    }
    boolean held = read.size() <= AncestorIndex.MAX_SIZE && links.areCertain();
    return new MatchAncestors<>(link, searched, held ? new AncestorIndex<>(links) : null);
  }

  /** Matches the ancestors among the children of some nodes, of which null is the top level. */
  Condition under(List<? extends @Nullable T> parents) {
    List<@Nullable Object> keys = index == null ? null : link.keys().orTop(parents);
    return index == null || keys == null ? all : listed(index.under(keys));
  }

  /** Matches the ancestors among some nodes. */
  Condition among(List<T> nodes) {
    List<Object> keys = index == null ? null : link.keys().ofAll(nodes);
    return index == null || keys == null ? all : listed(index.among(keys));
  }

  private Condition listed(List<Object> keys) {
    return keys.size() > MAX_LISTED ? all : link.keys().in(link.key(), keys);
  }
}
