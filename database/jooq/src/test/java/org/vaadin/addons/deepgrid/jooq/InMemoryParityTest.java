package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.memory.InMemoryProvider;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** A collection and a table with the same rows give the same answers. */
class InMemoryParityTest {
  private static final Field<Integer> ID = DSL.field(DSL.name("id"), Integer.class);
  private static final List<String> PROPERTIES = List.of("name", "pieces", "price", "at", "paid");
  private static final List<String> TEXTS = List.of("", "a", "AB", "%", "_", "\\", "'", "1", "b a");
  private static final LocalDate DAY = LocalDate.of(2024, 2, 28);
  private static final List<Total> TOTALS =
      List.of(
          new Total("price", Total.Kind.SUM),
          new Total("pieces", Total.Kind.AVERAGE),
          new Total("name", Total.Kind.COUNT),
          new Total("at", Total.Kind.MINIMUM),
          new Total("paid", Total.Kind.MAXIMUM));

  @Test
  void filtersTotalsAndGroupsAgreeWithPostgres() {
    try (TestDatabase database = TestDatabase.create()) {
      database
          .dsl()
          .execute(
              """
              create table sale as
              select id,
                (array['', 'ab', 'Ab', 'a%b', 'a_b', 'a\\b', 'it''s', 'B A', null])[1 + id % 9] collate "C" as name,
                nullif(id % 7, 3) as pieces,
                nullif(id % 11, 5) * 0.25 as price,
                timestamp '2024-02-28' + nullif(id % 13, 1) * interval '6 hours' as at,
                nullif(id % 5, 0) > 2 as paid
              from generate_series(1, 300) id
              """);
      var select =
          DSL.select(
                  List.of(
                      ID,
                      DSL.field(DSL.name("name"), String.class),
                      DSL.field(DSL.name("pieces"), Integer.class),
                      DSL.field(DSL.name("price"), BigDecimal.class),
                      DSL.field(DSL.name("at"), LocalDateTime.class),
                      DSL.field(DSL.name("paid"), Boolean.class)))
              .from(DSL.name("sale"));
      JooqDataProvider<Record> sql = JooqSource.of(database.dsl(), select, ID).dataProvider();
      InMemoryProvider<Record> memory =
          new InMemoryProvider<>(
              new ListDataProvider<>(
                  sql.fetch(new Query<>(0, 300, List.of(), null, null)).toList()),
              name -> row -> row.get(name));

      Random random = new Random(6);
      for (int i = 0; i < 120; i++) {
        RowFilter filter = filter(random).and(random.nextInt(3) == 0 ? filter(random) : null);
        String property = pick(random, PROPERTIES);
        var order =
            new QuerySortOrder(
                pick(random, PROPERTIES), pick(random, List.of(SortDirection.values())));
        Query<Record, RowFilter> rows = new Query<>(0, 300, List.of(), null, filter);
        // Means that are equal may differ in their last digits, so no order rests on them.
        List<QuerySortOrder> sort = order.getSorted().equals("pieces") ? List.of() : List.of(order);
        Query<Record, RowFilter> groups = new Query<>(random.nextInt(3), 8, sort, null, filter);
        String context = filter + " by " + property + ", sorted by " + order.getSorted();

        assertThat(memory.fetch(rows).map(ID::get).toList())
            .as(context)
            .isEqualTo(sql.fetch(rows).map(ID::get).toList());
        assertThat(rounded(memory.fetchTotals(TOTALS, filter)))
            .as(context)
            .isEqualTo(rounded(sql.fetchTotals(TOTALS, filter)));
        assertThat(memory.countGroups(property, filter))
            .as(context)
            .isEqualTo(sql.countGroups(property, filter));
        assertThat(roundedGroups(memory.fetchGroups(property, TOTALS, groups)))
            .as(context)
            .isEqualTo(roundedGroups(sql.fetchGroups(property, TOTALS, groups)));
      }
    }
  }

  private static RowFilter filter(Random random) {
    String text = pick(random, TEXTS);
    return switch (random.nextInt(9)) {
      case 0 -> RowFilter.contains(pick(random, List.of("name", "price", "pieces")), text);
      case 1 -> RowFilter.startsWith("name", text);
      case 2 -> RowFilter.equalsText("name", text);
      case 3 -> RowFilter.search(List.of("name", "pieces"), text + " " + pick(random, TEXTS));
      case 4 -> new RowFilter.Empty(pick(random, PROPERTIES), random.nextBoolean());
      case 5 ->
          RowFilter.oneOf(pick(random, List.of("pieces", "price")), Arrays.asList(1, 1.5, null));
      case 6 -> RowFilter.oneOf("name", List.of("ab", text));
      case 7 ->
          new RowFilter.Range(
              pick(random, List.of("pieces", "price")),
              random.nextInt(4) * 0.5,
              random.nextBoolean(),
              random.nextBoolean() ? null : 2L,
              random.nextBoolean());
      default ->
          new RowFilter.Range(
              "at",
              DAY.plusDays(random.nextInt(2)),
              random.nextBoolean(),
              DAY.plusDays(random.nextInt(4)),
              random.nextBoolean());
    };
  }

  private static <E> E pick(Random random, List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<Group> roundedGroups(List<Group> groups) {
    return groups.stream()
        .map(group -> new Group(Values.key(group.value()), group.count(), rounded(group.totals())))
        .toList();
  }

  private static List<Object> rounded(List<Object> values) {
    List<Object> rounded = new ArrayList<>(values);
    rounded.replaceAll(
        value ->
            value instanceof BigDecimal exact
                ? Values.key(exact.round(new MathContext(12)))
                : value);
    return rounded;
  }
}
