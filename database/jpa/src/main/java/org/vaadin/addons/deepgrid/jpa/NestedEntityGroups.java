package org.vaadin.addons.deepgrid.jpa;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Order;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;

/** The groups of entities by several properties at once. */
record NestedEntityGroups<T>(EntityRows<T> rows, List<EntityProperty> properties) {

  static <T> NestedEntityGroups<T> of(EntityRows<T> rows, List<String> names) {
    List<EntityProperty> properties =
        names.stream().map(name -> rows.model().property(name).plain("grouped by")).toList();
    rows.engine().learnTypes(properties);
    return new NestedEntityGroups<>(rows, properties);
  }

  /** Empty where a converter spreads one group over several rows of the result. */
  Optional<List<Group>> page(List<Total> totals, Query<?, RowFilter> query) {
    List<Tally.Plan> plans = Tallies.plan(rows.model(), totals);
    if (plans.stream().anyMatch(Tally.Plan::byValue)) {
      return Optional.empty();
    }
    List<String> names = properties.stream().map(EntityProperty::name).toList();
    List<Boolean> descending = GroupBlocks.directions(names, query, name -> name);
    return GroupBlocks.ifDistinct(
        GroupBlocks.page(
            query,
            start ->
                rows.figures()
                    .figure(
                        List.of("nested groups", names, List.copyOf(totals), descending, start),
                        () -> false,
                        () -> block(plans, descending, start))));
  }

  private Answer<List<Group>> block(List<Tally.Plan> plans, List<Boolean> descending, long start) {
    List<Group> block = new ArrayList<>();
    for (@Nullable Object[] row :
        rows.engine()
            .run(
                session ->
                    session.list(select(session, plans, descending), start, GroupBlocks.SIZE))) {
      List<@Nullable Object> path = new ArrayList<>();
      for (EntityProperty property : properties) {
        Object stored = row[row.length - properties.size() + path.size()];
        Conversion conversion = property.conversion();
        path.add(conversion == null ? stored : conversion.learn(stored));
      }
      var group = new Tallies(Collections.unmodifiableList(path), plans);
      group.add(row);
      block.add(group.toGroup());
    }
    long covered = rows.engine().counted(block.stream().mapToLong(Group::count).sum());
    return GroupBlocks.nested(block, start, covered, plans.size() + properties.size());
  }

  private CriteriaQuery<Object> select(
      EntitySession session, List<Tally.Plan> plans, List<Boolean> descending) {
    EntitySelect<T> select = rows.select(session);
    List<Expression<?>> values = new ArrayList<>();
    List<Order> order = new ArrayList<>();
    for (EntityProperty property : properties) {
      Expression<?> value = select.at().operand(property);
      boolean down = descending.get(values.size());
      values.add(value);
      order.addAll(
          rows.engine()
              .definition
              .sorting()
              .term(property.name(), property, down)
              .sort(select.at(), value, true));
    }
    List<Expression<?>> columns = new ArrayList<>(List.of(select.rows()));
    plans.forEach(plan -> columns.addAll(plan.columns(select)));
    columns.addAll(values);
    return select.orderBy(order).groupBy(values).columns(columns);
  }
}
