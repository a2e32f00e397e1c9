package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.FigureName;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The groups of a row set by one property. Stored values that are read as one form one group. */
record GroupQueries(RowSet rows, String property) {
  /** The most stored values that a statement lists in order to join their groups. */
  static final int MAX_JOINED = 10_000;

  private static final int MAX_ROUNDS = 5;

  /** A group, and the raw values of its rows unless the codec is exact. */
  private record Found(Group group, List<@Nullable Object> raws) {}

  int count() {
    return rows.figures()
        .figure(
            new FigureName.OfGroups(property),
            rows.purity(List.of(codec().field())),
            this::queryCount);
  }

  private Answer<Integer> queryCount() {
    if (!codec().isExact()) {
      Answer<List<Found>> first = queryBlock(List.of(), List.of(GroupBlocks.Sort.BY_VALUE), 0);
      if (first.value().size() < GroupBlocks.SIZE) {
        return new Answer<>(first.value().size(), first.rows(), 0);
      }
    }
    var aggregation = new Aggregation(rows, List.of());
    Field<?> value = aggregation.input(codec().operand());
    Field<Long> size = DSL.field(DSL.name("group_size"), SQLDataType.BIGINT);
    Table<?> groups =
        DSL.select(RowSet.ROWS.as(size))
            .from(aggregation.table())
            .groupBy(value)
            .asTable("grouped");
    Record row =
        rows.database()
            .run(dsl -> dsl.select(RowSet.ROWS, DSL.sum(size)).from(groups).fetchSingle());
    return new Answer<>(Figures.clamp(row.get(0, Long.class)), row.get(1, long.class), 0);
  }

  List<Group> page(List<Total> totals, Query<?, RowFilter> query) {
    boolean doubted = GroupBlocks.isRecount(property, query);
    List<GroupBlocks.Sort> order =
        GroupBlocks.order(property, totals, query, rows.relation()::find);
    List<Group> page = new ArrayList<>();
    for (Found found : GroupBlocks.page(query, start -> block(totals, order, start, doubted))) {
      found.raws().forEach(raw -> codec().learn(found.group().value(), raw));
      page.add(found.group());
    }
    return page;
  }

  private List<Found> block(
      List<Total> totals, List<GroupBlocks.Sort> order, long start, boolean doubted) {
    List<Field<?>> used = new ArrayList<>(Aggregation.fieldsOf(rows, totals));
    used.add(codec().field());
    Object query = List.of("groups", property, List.copyOf(totals), order, start);
    return rows.figures()
        .pagedFigure(
            query,
            rows.purity(used),
            doubted,
            () -> Aggregation.replanning(() -> queryBlock(totals, order, start)));
  }

  private Answer<List<Found>> queryBlock(
      List<Total> totals, List<GroupBlocks.Sort> order, long start) {
    Map<@Nullable Object, List<@Nullable Object>> joined = new LinkedHashMap<>();
    Map<FigureName, Object> others = new HashMap<>();
    List<Found> block = read(totals, order, start, joined, others);
    // A write between two statements may bring yet another spelling.
    for (int round = 0; !codec().isExact() && join(block, joined); round++) {
      int listed = joined.values().stream().mapToInt(List::size).sum();
      if (round == MAX_ROUNDS
          || start > 0
          || block.size() == GroupBlocks.SIZE
          || listed > MAX_JOINED) {
        throw new IllegalArgumentException(
            "'%s' cannot be grouped: too many different stored values are read as the same one. Add the conversion in SQL with JooqSource.withProperty."
                .formatted(property));
      }
      block = read(totals, order, start, joined, others);
    }
    long covered = block.stream().mapToLong(found -> found.group().count()).sum();
    long bytes = GroupBlocks.bytes(block.size(), totals.size());
    if (block.size() < GroupBlocks.SIZE && start == 0) {
      others.put(new FigureName.OfGroups(property), block.size());
    }
    return new Answer<>(block, start + covered, bytes, others);
  }

  /** Notes the raw values of groups that have the same value, and returns whether there are any. */
  private static boolean join(
      List<Found> block, Map<@Nullable Object, List<@Nullable Object>> joined) {
    Map<@Nullable Object, Found> seen = new LinkedHashMap<>();
    boolean any = false;
    for (Found found : block) {
      Object key = Values.key(found.group().value());
      Found first = seen.putIfAbsent(key, found);
      if (first != null) {
        joined.computeIfAbsent(key, absent -> new ArrayList<>(first.raws())).addAll(found.raws());
        any = true;
      }
    }
    return any;
  }

  private List<Found> read(
      List<Total> totals,
      List<GroupBlocks.Sort> order,
      long start,
      Map<@Nullable Object, List<@Nullable Object>> joined,
      Map<FigureName, Object> others) {
    Codec codec = codec();
    var select = new GroupSelect(rows, totals, start);
    Field<?> value = select.input(joining(joined));
    List<Field<?>> columns = new ArrayList<>(List.of(codec.readFigure(value)));
    if (!codec.isExact()) {
      columns.add(codec.readRaw(value));
    }
    List<Found> block = new ArrayList<>();
    for (Record row : select.fetch(value, property, value, columns, order)) {
      Group group = select.group(row, row.get(0));
      List<@Nullable Object> raws = joined.get(Values.key(group.value()));
      List<@Nullable Object> own = new ArrayList<>(raws == null ? List.of() : raws);
      if (!codec.isExact()) {
        own.add(row.get(1));
      }
      block.add(new Found(group, own));
    }
    select.noteFigures(others, codec.isExact() ? new FigureName.OfGroups(property) : null);
    return block;
  }

  /** The operand, with each list of raw values replaced by one of them. */
  private Field<?> joining(Map<@Nullable Object, List<@Nullable Object>> joined) {
    Field<?> operand = codec().operand();
    List<Field<?>> cases = new ArrayList<>();
    for (List<@Nullable Object> raws : joined.values()) {
      List<Field<?>> binds =
          raws.stream().filter(Objects::nonNull).<Field<?>>map(RawBinding::bind).toList();
      cases.add(
          Sql.field(
              " when {0} then {1}",
              FilterConditions.in(operand, binds, raws.contains(null)), binds.get(0)));
    }
    return cases.isEmpty()
        ? operand
        : Sql.field("case{0} else {1} end", Sql.joined(cases), operand);
  }

  private Codec codec() {
    return rows.engine().codec(property);
  }
}
