package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.internal.seek.Places;
import org.vaadin.addons.deepgrid.internal.seek.Viewer;

/** Reads the rows that match a condition for one provider. */
final class RowReader<T> {
  /** With the filter's own, these stay below what drivers take. */
  private static final int MAX_BINDS = 20_000;

  private final Engine<T> engine;
  private final Viewer viewer;
  private final Database.Identity own;
  private final Condition condition;
  private final Places places;

  /** Reads all of a provider's rows. */
  RowReader(Engine<T> engine, Viewer viewer, Condition own) {
    this(engine, viewer, own, DSL.noCondition(), new Places(true));
  }

  /** Reads within the provider's own condition and that of a tree's node. */
  RowReader(Engine<T> engine, Viewer viewer, Condition own, Condition more) {
    this(engine, viewer, own, more, new Places());
  }

  private RowReader(Engine<T> engine, Viewer viewer, Condition own, Condition more, Places places) {
    this.places = places;
    this.engine = engine;
    this.viewer = viewer;
    this.own = engine.database.identify(own);
    this.condition = DSL.and(own, more);
  }

  /** The rows that the calling thread sees. */
  RowSet rows(@Nullable RowFilter filter) {
    return RowSet.of(engine, viewer, own, condition, filter);
  }

  OrderedRows ordered(Query<?, RowFilter> query) {
    RowSet rows = rows(query.getFilter().orElse(null));
    return new OrderedRows(rows, engine.relation.order(query.getSortOrders()));
  }

  Stream<T> fetch(Query<?, RowFilter> query) {
    Places.checkRange(query);
    return places.fetch(ordered(query), query.getOffset(), query.getLimit()).stream()
        .map(engine.keys::item)
        .toList()
        .stream();
  }

  int size(@Nullable RowFilter filter) {
    RowSet rows = rows(filter);
    return places.size(
        rows.figures(),
        () -> viewer.totals().beforeCount(filter, totals -> Aggregation.totals(rows, totals)));
  }

  List<@Nullable Object> totals(List<Total> totals, @Nullable RowFilter filter) {
    return viewer
        .totals()
        .answer(
            totals,
            filter,
            () -> {
              RowSet rows = rows(filter);
              Places.AllKeys all = totals.isEmpty() ? null : places.allKeys(rows.figures());
              return all != null
                      && all.ordering() instanceof OrderedRows ordered
                      && all.keys().size() * engine.relation.key().size() <= MAX_BINDS
                  ? Aggregation.query(ordered.within(all.keys()), totals).value()
                  : Aggregation.totals(rows, totals);
            });
  }

  OptionalInt indexOf(T item, Query<?, RowFilter> query) {
    OrderedRows ordered = ordered(query);
    var row = new SoughtRecord(ordered, engine.keys.matching(List.of(item)));
    return ordered.canSeek() ? places.indexOf(ordered, row) : row.byRowNumber();
  }

  /** The condition for the selected rows, for the application's own statements. */
  Condition toCondition(ItemSelection<T> selection) {
    Condition items = engine.keys.matching(selection.items());
    Condition listed = engine.where(condition, null).and(items);
    engine.keys.checkUnique(listed, selection.items());
    if (!selection.isSimple()) {
      Set<T> added = selection.rules().added();
      engine.keys.checkUnique(
          engine.where(condition, null).and(engine.keys.matching(added)), added);
    }
    return new SourceCondition(
        engine,
        selection.all()
            ? engine.where(condition, RuleFilter.allOf(selection)).andNot(items)
            : listed);
  }

  /** Stops what was started for this provider's sake. */
  void leave() {
    places.leave();
  }
}
