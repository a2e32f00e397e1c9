package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.jooq.Queries.sort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeySample;
import org.vaadin.addons.deepgrid.internal.seek.KeySampler;
import org.vaadin.addons.deepgrid.internal.seek.Start;
import org.vaadin.addons.deepgrid.internal.seek.Viewer;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.jooq.ColumnKinds.Kind;
import org.vaadin.addons.deepgrid.jooq.ColumnKinds.Trait;

/** Runs the statements that only a large table calls for on a short one, for one kind of column. */
final class LargeTableSql {
  private LargeTableSql() {}

  static void check(JooqSource<Record> source, Kind kind, Random random) {
    Engine<Record> engine = source.engine();
    RowSet rows = RowSet.of(engine, new Viewer(), "", DSL.noCondition(), null);
    String by = (random.nextBoolean() ? "-" : "") + kind.name();
    var ordered = new OrderedRows(rows, engine.relation.order(sort(by)));
    List<Key> all = ordered.read(new Start(false, null, true), 0, Playground.ROWS).keys();
    checkBounds(ordered, all, random);
    checkBrackets(ordered, all, kind, random);
    checkTotalsOfAllGroups(rows, kind);
  }

  private static void checkBounds(OrderedRows ordered, List<Key> all, Random random) {
    int last = random.nextInt(all.size());
    Condition bound = ordered.order().upTo(all.get(last));
    if (bound != null) {
      List<Key> within =
          new OrderedRows(ordered.rows().and(bound), ordered.order())
              .read(new Start(false, null, true), 0, all.size())
              .keys();
      assertThat(within)
          .as("bounded")
          .hasSizeGreaterThan(last)
          .isEqualTo(all.subList(0, within.size()));
    }
    var sample = new TableSample(ordered);
    if (sample.hasPages()) {
      assertThat(ordered.keysOf(sample.ofPages(1), ordered.order())).as("pages").isEqualTo(all);
    }
  }

  private static void checkBrackets(OrderedRows ordered, List<Key> all, Kind kind, Random random) {
    var brackets = new Brackets(ordered);
    KeySample sample = brackets.sample(1, all.size());
    if (kind.sql().endsWith("[]")) {
      assertThat(sample).as("a sample of arrays").isNull();
      return;
    }
    assertThat(sample).isEqualTo(new KeySample(all, 1, all.size()));
    boolean backward = random.nextBoolean();
    List<Key> keys = new ArrayList<>(all);
    if (backward) {
      Collections.reverse(keys);
    }
    int first = random.nextInt(keys.size() - 10);
    var start = new Start(backward, keys.get(first), true);
    assertThat(brackets.bracket(start, keys.get(first + 9), first + 2L, 50))
        .isEqualTo(new KeySampler.Bracket(first, keys.subList(first + 2, first + 10)));
    assertThat(brackets.bracket(new Start(backward, null, true), null, 3, 4))
        .isEqualTo(new KeySampler.Bracket(0, keys.subList(3, 7)));
  }

  private static void checkTotalsOfAllGroups(RowSet rows, Kind kind) {
    List<Total> totals = new ArrayList<>();
    for (Total.Kind each : Total.Kind.values()) {
      boolean adds = each == Total.Kind.SUM || each == Total.Kind.AVERAGE;
      if (each == Total.Kind.COUNT
          || kind.is(Trait.NUMBER)
          || !(adds || kind.is(Trait.NO_EXTREMES))) {
        totals.add(new Total(kind.name(), each));
      }
    }
    List<Object> expected = Aggregation.query(rows, totals).value();
    var aggregation = new Aggregation(rows, List.of());
    aggregation.add(totals, Aggregate.Reach.ALL_GROUPS);
    Field<?> group = aggregation.input(rows.relation().field("flag"));
    var select =
        DSL.select(aggregation.selected(List.of())).from(aggregation.table()).groupBy(group);
    List<Object> found =
        aggregation.values(rows.database().run(dsl -> dsl.fetch(select)).get(0), 0);
    for (int i = 0; i < totals.size(); i++) {
      if (expected.get(i) instanceof Double number && Double.isFinite(number)) {
        assertThat((Double) found.get(i)).isCloseTo(number, within(1e-9 * Math.abs(number)));
      } else {
        assertThat(Values.key(found.get(i)))
            .as("%s", totals.get(i))
            .isEqualTo(Values.key(expected.get(i)));
      }
    }
  }
}
