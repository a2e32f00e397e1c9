package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jooq.SharedResult.Answer;

/** Totals and groups of a row set. */
record AggregateQueries(RowSet rows) {
  static final Field<Long> ROWS = DSL.count().coerce(SQLDataType.BIGINT);

  /**
   * Groups are read and cached in blocks this long. Every query for groups aggregates all rows, so
   * a short one would cost as much.
   */
  static final int BLOCK = 65_536;

  private static final int GROUP_BYTES = 160;
  private static final int TOTAL_BYTES = 48;
  private static final String VALUE = "group_value";

  /** Names a cached aggregate, which a change to any value of a row may falsify. */
  record AggregateKey<V>(RowSet.Id rows, List<Object> query)
      implements SharedCache.EntryKey<SharedResult<V>> {}

  /** Sorts groups by their value (index -1) or by one of the totals. */
  private record GroupSort(int index, boolean descending) {}

  List<@Nullable Object> totals(List<Total> totals) {
    if (totals.isEmpty()) {
      return List.of();
    }
    List<Field<?>> selected = new ArrayList<>(List.of(ROWS.as("row_count")));
    for (Total total : totals) {
      selected.add(aggregate(total, field(total.property())).as("total_" + selected.size()));
    }
    return shared(
        List.of("totals", List.copyOf(totals)),
        dsl -> {
          Record row = rows.read(dsl.select(selected)).fetchSingle();
          return new Answer<>(tail(row, 1), row.get(0, Long.class), 0);
        });
  }

  int countGroups(String property) {
    Table<?> values = values(property, List.of());
    Table<?> groups =
        DSL.select(ROWS.as("row_count")).from(values).groupBy(values.field(0)).asTable("grouped");
    Field<?> covered = DSL.sum(DSL.field(DSL.name("row_count"), SQLDataType.BIGINT));
    return shared(
        List.of("group count", property),
        dsl -> {
          Record row = dsl.select(ROWS, covered).from(groups).fetchSingle();
          return new Answer<>(RowSet.clamp(row.get(0, Long.class)), row.get(1, long.class), 0);
        });
  }

  List<Group> groups(
      String property, List<Total> totals, List<QuerySortOrder> sort, int offset, int limit) {
    List<GroupSort> order = order(property, totals, sort);
    List<Group> page = new ArrayList<>();
    long end = (long) offset + limit;
    for (long start = (long) offset - offset % BLOCK; limit > 0 && start < end; start += BLOCK) {
      List<Group> block = block(property, totals, order, start);
      int to = (int) Math.min(block.size(), end - start);
      page.addAll(block.subList((int) Math.min(to, Math.max(0, offset - start)), to));
      if (block.size() < BLOCK) {
        break;
      }
    }
    return page;
  }

  private List<GroupSort> order(String property, List<Total> totals, List<QuerySortOrder> sort) {
    Relation relation = rows.relation();
    List<String> summed = totals.stream().map(total -> relation.resolve(total.property())).toList();
    List<GroupSort> order = new ArrayList<>();
    for (QuerySortOrder next : sort) {
      String name = relation.find(next.getSorted());
      boolean descending = next.getDirection() == SortDirection.DESCENDING;
      if (relation.resolve(property).equals(name)) {
        order.add(new GroupSort(-1, descending));
        return order;
      } else if (summed.contains(name)) {
        order.add(new GroupSort(summed.indexOf(name), descending));
      }
    }
    order.add(new GroupSort(-1, false));
    return order;
  }

  private List<Group> block(
      String property, List<Total> totals, List<GroupSort> order, long start) {
    return shared(
        List.of("groups", property, List.copyOf(totals), order, start),
        dsl -> {
          List<Group> groups = new ArrayList<>();
          long covered = 0;
          for (Record row : dsl.fetch(blockQuery(property, totals, order, start))) {
            long count = row.get(1, Long.class);
            covered += count;
            groups.add(new Group(row.get(0), RowSet.clamp(count), tail(row, 2)));
          }
          long bytes = groups.size() * (GROUP_BYTES + (long) TOTAL_BYTES * totals.size());
          return new Answer<>(groups, start + covered, bytes);
        });
  }

  private Select<Record> blockQuery(
      String property, List<Total> totals, List<GroupSort> order, long start) {
    Table<?> values = values(property, totals);
    Field<?>[] columns = values.fields();
    List<Field<?>> selected = new ArrayList<>(List.of(columns[0], ROWS.as("row_count")));
    List<Field<?>> aggregates = new ArrayList<>();
    for (int i = 0; i < totals.size(); i++) {
      aggregates.add(aggregate(totals.get(i), columns[i + 1]));
      selected.add(aggregates.get(i).as("total_" + i));
    }
    List<SortField<?>> sortFields = new ArrayList<>();
    for (GroupSort sort : order) {
      boolean byValue = sort.index() < 0;
      String sorted = byValue ? property : totals.get(sort.index()).property();
      sortFields.add(
          rows.relation()
              .term(sorted, sort.descending())
              .sort(byValue ? columns[0] : aggregates.get(sort.index())));
    }
    return DSL.select(selected)
        .from(values)
        .groupBy(columns[0])
        .orderBy(sortFields)
        .limit(DSL.inline(BLOCK))
        .offset(DSL.inline(start));
  }

  /** Grouping goes through a derived table, since a bind value in SELECT never equals its twin. */
  private Table<?> values(String property, List<Total> totals) {
    List<Field<?>> selected = new ArrayList<>(List.of(field(property).as(VALUE)));
    for (Total total : totals) {
      selected.add(field(total.property()).as("value_" + selected.size()));
    }
    return rows.read(DSL.select(selected)).asTable("group_rows");
  }

  private Field<?> aggregate(Total total, Field<?> field) {
    return switch (total.kind()) {
      case COUNT -> DSL.count(field).coerce(SQLDataType.BIGINT);
      case SUM -> arithmetic("sum", total, field);
      case AVERAGE -> arithmetic("avg", total, field);
      case MINIMUM -> extreme(false, field);
      case MAXIMUM -> extreme(true, field);
    };
  }

  private Field<?> arithmetic(String function, Total total, Field<?> field) {
    Class<?> stored = field.getConverter().fromType();
    if (!Number.class.isAssignableFrom(stored)) {
      throw new IllegalArgumentException(
          "The %s of '%s' needs a number, not %s."
              .formatted(total.kind(), total.property(), field.getType().getSimpleName()));
    }
    if (stored == Float.class || stored == Double.class) {
      return DSL.field(function + "({0})", SQLDataType.DOUBLE, field.cast(SQLDataType.DOUBLE));
    }
    // Some databases round the mean of integers to an integer.
    boolean widen = total.kind() == Total.Kind.AVERAGE && !rows.database().isPostgres();
    // A field of any Number has a binding of its own, as for the NaN that a BigDecimal cannot hold.
    DataType<?> type = field.getType() == Number.class ? field.getDataType() : SQLDataType.NUMERIC;
    return DSL.field(function + (widen ? "({0} * 1.0)" : "({0})"), type, field);
  }

  private Field<?> extreme(boolean greatest, Field<?> field) {
    Class<?> stored = field.getConverter().fromType();
    String function = greatest ? "max" : "min";
    String sql = function + "({0})";
    // PostgreSQL has neither function for these two types.
    if (rows.database().isPostgres() && stored == Boolean.class) {
      sql = greatest ? "bool_or({0})" : "bool_and({0})";
    } else if (rows.database().isPostgres() && stored == UUID.class) {
      sql = "cast(" + function + "(cast({0} as text) collate \"C\") as uuid)";
    }
    return DSL.field(sql, field.getDataType(), field);
  }

  private <V> V shared(List<Object> query, Function<DSLContext, Answer<V>> run) {
    return rows.cache()
        .result(
            new AggregateKey<V>(rows.id(), query), rows.database(), () -> rows.database().run(run));
  }

  private Field<?> field(String property) {
    return rows.relation().field(property);
  }

  private static List<@Nullable Object> tail(Record row, int from) {
    return Collections.unmodifiableList(row.intoList().subList(from, row.size()));
  }
}
