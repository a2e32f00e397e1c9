package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.FigureName;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Places;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;
import org.vaadin.addons.deepgrid.internal.seek.SortTerm;
import org.vaadin.addons.deepgrid.internal.seek.Stops;

/** The number of one group's rows, and its totals. */
final class Tallies {
  private final @Nullable Object value;
  private final List<Tally> tallies;
  private long rows;

  Tallies(@Nullable Object value, List<Tally.Plan> plans) {
    this.value = value;
    this.tallies = plans.stream().map(Tally::new).toList();
  }

  /** The totals of all rows. */
  static List<@Nullable Object> totals(EntityRows<?> rows, List<Total> totals) {
    if (totals.isEmpty()) {
      return List.of();
    }
    List<Tally.Plan> plans = plan(rows.model(), totals);
    return rows.figures()
        .figure(new FigureName.OfTotals(totals), () -> false, () -> query(rows, plans));
  }

  /** The same, read by id if the provider's last fetch has listed all of the rows. */
  static <T> List<@Nullable Object> totals(EntityRows<T> rows, List<Total> totals, Places places) {
    Places.AllKeys all = totals.isEmpty() ? null : places.allKeys(rows.figures());
    if (all == null
        || !(all.ordering() instanceof OrderedEntities<?> ordered)
        || all.keys().size() > Clause.MAX_BOUND) {
      return totals(rows, totals);
    }
    Clause<T> listed =
        Clause.ids(
            all.keys().stream().map(key -> ordered.order().idIn(key, rows.model())).toList());
    return query(
            new EntityRows<>(rows.engine(), rows.where().and(listed), rows.figures(), rows.plan()),
            plan(rows.model(), totals))
        .value();
  }

  private static Answer<List<@Nullable Object>> query(EntityRows<?> rows, List<Tally.Plan> plans) {
    var all = new Tallies(null, plans);
    // PostgreSQL uses one process for a cursor, so only a result of many rows gets one.
    boolean many = plans.stream().anyMatch(Tally.Plan::byValue);
    rows.engine()
        .run(
            session -> {
              CriteriaQuery<Object> select = select(rows.select(session), plans, null);
              return each(many ? session.cursor(select) : session.list(select).stream(), all::add);
            });
    return new Answer<>(
        all.toGroup().totals(),
        rows.engine().counted(all.rows),
        0,
        Map.of(new FigureName.OfRows(), Figures.clamp(all.rows)));
  }

  /** The totals of all groups together, or null if only the database can compare their values. */
  static @Nullable Tallies together(List<Tallies> groups, List<Tally.Plan> plans) {
    if (!plans.stream().allMatch(Tally.Plan::combines)) {
      return null;
    }
    var all = new Tallies(null, plans);
    for (Tallies group : groups) {
      for (int i = 0; i < plans.size(); i++) {
        all.tallies.get(i).add(group.tallies.get(i));
      }
    }
    return all;
  }

  static List<Tally.Plan> plan(EntityModel<?> model, List<Total> totals) {
    return totals.stream().map(total -> Tally.Plan.of(model, total)).toList();
  }

  /**
   * Finishes a select whose rows {@link #add} takes. A group's stored value is their last column.
   */
  static CriteriaQuery<Object> select(
      EntitySelect<?> select, List<Tally.Plan> plans, @Nullable EntityProperty by) {
    List<Expression<?>> value = by == null ? List.of() : List.of(select.at().operand(by));
    return select(select, plans, value, value);
  }

  /**
   * The same for any groups.
   *
   * @param by what the rows of a group share
   * @param last the columns after the totals
   */
  static CriteriaQuery<Object> select(
      EntitySelect<?> select,
      List<Tally.Plan> plans,
      List<Expression<?>> by,
      List<Expression<?>> last) {
    List<Expression<?>> columns = new ArrayList<>(List.of(select.rows()));
    Set<Expression<?>> grouped = new LinkedHashSet<>(by);
    for (Tally.Plan plan : plans) {
      columns.addAll(plan.columns(select));
      if (plan.byValue()) {
        grouped.add(select.at().operand(plan.property()));
      }
    }
    columns.addAll(last);
    return select.groupBy(List.copyOf(grouped)).columns(columns);
  }

  /** Hands on the rows of a cursor, closes it, and returns their number. */
  static long each(Stream<@Nullable Object[]> cursor, Consumer<@Nullable Object[]> action) {
    long read = 0;
    try (cursor) {
      for (Iterator<@Nullable Object[]> rows = cursor.iterator(); rows.hasNext(); read++) {
        Stops.checkCancelled();
        action.accept(rows.next());
      }
    }
    return read;
  }

  void add(@Nullable Object[] row) {
    rows += EntitySelect.number(row[0]);
    for (int i = 0; i < tallies.size(); i++) {
      tallies.get(i).add(EntitySelect.number(row[1 + 2 * i]), row[2 + 2 * i]);
    }
  }

  long rows() {
    return rows;
  }

  /** Orders groups by one of their totals. */
  static Comparator<Tallies> byTotal(int index, SortTerm term) {
    return (one, other) -> {
      Object mine = one.tallies.get(index).value();
      Object theirs = other.tallies.get(index).value();
      if (mine == null || theirs == null) {
        return Boolean.compare(mine == null, theirs == null) * (term.nullsFirst() ? -1 : 1);
      }
      return one.tallies.get(index).compare(mine, theirs) * (term.descending() ? -1 : 1);
    };
  }

  Group toGroup() {
    List<@Nullable Object> totals = new ArrayList<>();
    tallies.forEach(tally -> totals.add(tally.value()));
    return new Group(value, Figures.clamp(rows), totals);
  }
}
