package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SortField;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;

/** The groups of a row set by several properties at once. */
record NestedGroupQueries(RowSet rows, List<String> properties, List<Total> totals) {
  /** A group, and the raw value of each property. */
  private record Found(Group group, List<@Nullable Object> raws) {}

  /** Empty if different stored values are read as one, since their groups must then be joined. */
  Optional<List<Group>> page(Query<?, RowFilter> query) {
    List<Boolean> descending = GroupBlocks.directions(properties, query, rows.relation()::find);
    List<Field<?>> used = new ArrayList<>(Aggregation.fieldsOf(rows, totals));
    codecs().forEach(codec -> used.add(codec.field()));
    List<Found> page =
        GroupBlocks.page(
            query,
            start ->
                rows.figures()
                    .figure(
                        List.of("nested groups", properties, totals, descending, start),
                        rows.purity(used),
                        () -> Aggregation.replanning(() -> block(descending, start))));
    List<Codec> codecs = codecs();
    for (Found found : page) {
      List<?> path = (List<?>) Objects.requireNonNull(found.group().value());
      for (int i = 0; i < codecs.size(); i++) {
        codecs.get(i).learn(path.get(i), found.raws().get(i));
      }
    }
    return GroupBlocks.ifDistinct(page.stream().map(Found::group).toList());
  }

  private Answer<List<Found>> block(List<Boolean> descending, long start) {
    List<Codec> codecs = codecs();
    int levels = codecs.size();
    var aggregation = new Aggregation(rows, totals);
    List<Field<?>> values = new ArrayList<>();
    List<SortField<?>> order = new ArrayList<>();
    List<Field<?>> first = new ArrayList<>(List.of(RowSet.ROWS));
    for (int i = 0; i < levels; i++) {
      Field<?> value = aggregation.input(codecs.get(i).operand());
      values.add(value);
      order.add(rows.relation().term(properties.get(i), descending.get(i)).sort(value));
      first.add(codecs.get(i).readFigure(value));
      if (!codecs.get(i).isExact()) {
        first.add(codecs.get(i).readRaw(value));
      }
    }
    List<Found> block = new ArrayList<>();
    long covered = 0;
    for (Record row : aggregation.fetchGroups(first, values, order, start)) {
      List<@Nullable Object> path = new ArrayList<>(levels);
      List<@Nullable Object> raws = new ArrayList<>(levels);
      int next = 1;
      for (Codec codec : codecs) {
        path.add(row.get(next++));
        raws.add(codec.isExact() ? null : row.get(next++));
      }
      long count = row.get(0, Long.class);
      covered += count;
      var group =
          new Group(
              Collections.unmodifiableList(path),
              Figures.clamp(count),
              aggregation.values(row, next));
      block.add(new Found(group, raws));
    }
    return GroupBlocks.nested(block, start, covered, totals.size() + levels);
  }

  private List<Codec> codecs() {
    return properties.stream().map(rows.engine()::codec).toList();
  }
}
