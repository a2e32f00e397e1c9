package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Select;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.Places;

/**
 * Reads one page of a property's values. Groups come in large cached blocks, since a grid needs
 * their number. A list of values does not, so with an index its statement stops at the page's end.
 */
final class DistinctValues {
  /**
   * PostgreSQL stores each value of these classes in one way. A local date and time may be read
   * from a column of instants, where an hour comes twice.
   */
  private static final Set<Class<?>> MOMENTS =
      Set.of(
          LocalDate.class,
          java.sql.Date.class,
          LocalTime.class,
          OffsetDateTime.class,
          Instant.class);

  private DistinctValues() {}

  /** An unknown name passes, as the column may be given its property later. */
  static void check(Relation relation, String property) {
    if (relation.find(property) != null
        && !JooqColumns.isOrdered(relation.field(property).getDataType())) {
      throw new IllegalArgumentException(
          "the database cannot compare the values of '%s', which have the type %s"
              .formatted(property, relation.field(property).getDataType().getTypeName()));
    }
  }

  static List<Group> page(
      Engine<?> engine, RowReader<?> reader, String property, Query<?, RowFilter> query) {
    Places.checkRange(query);
    Codec codec = engine.codec(property);
    RowFilter filter = query.getFilter().orElse(null);
    if (codec.isConverted() && listsValuesOf(property, filter)) {
      // Reading the groups tells the codec in which ways each of those is stored.
      new GroupQueries(reader.rows(null), property)
          .page(List.of(), new Query<>(0, GroupBlocks.SIZE, List.of(), null, null));
    }
    RowSet rows = reader.rows(filter);
    if (!readsApart(codec)) {
      // Stored values that are read as one may lie on different pages, and only groups join them.
      return new GroupQueries(rows, property).page(List.of(), query);
    }
    var aggregation = new Aggregation(rows, List.of());
    Field<?> value = aggregation.input(codec.operand());
    List<Field<?>> columns = new ArrayList<>(List.of(codec.readFigure(value), RowSet.ROWS));
    if (!codec.isExact()) {
      columns.add(codec.readRaw(value));
    }
    Select<Record> select =
        DSL.select(aggregation.selected(columns))
            .from(aggregation.table())
            .groupBy(value)
            .orderBy(rows.relation().term(property, false).sort(value))
            .limit(DSL.inline(query.getLimit()))
            .offset(DSL.inline(query.getOffset()));
    List<Group> page = new ArrayList<>();
    for (Record row : rows.database().run(dsl -> dsl.fetch(select))) {
      if (!codec.isExact()) {
        codec.learn(row.get(0), row.get(2));
      }
      page.add(new Group(row.get(0), Figures.clamp(row.get(1, Long.class)), List.of()));
    }
    return page;
  }

  private static boolean listsValuesOf(String property, @Nullable RowFilter filter) {
    return filter instanceof RowFilter.All all
        ? all.filters().stream().anyMatch(part -> listsValuesOf(property, part))
        : filter instanceof RowFilter.OneOf oneOf && oneOf.property().equals(property);
  }

  /** Whether different stored values are sure to be read as different values. */
  private static boolean readsApart(Codec codec) {
    return codec.isExact()
        || (codec.dialect() == Dialect.POSTGRES
            && !codec.isConverted()
            && MOMENTS.contains(codec.storedType()));
  }
}
