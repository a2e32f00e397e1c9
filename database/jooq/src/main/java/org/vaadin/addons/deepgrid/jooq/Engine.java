package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.Query;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.SortField;
import org.jooq.exception.DataAccessException;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.RowsId;
import org.vaadin.addons.deepgrid.internal.seek.SeekEngine;
import org.vaadin.addons.deepgrid.internal.seek.Session;
import org.vaadin.addons.deepgrid.internal.seek.SourceOptions;

/** The live half of a {@link JooqSource}: its connection and caches, which do not serialise. */
final class Engine<T> extends SeekEngine {
  final Relation relation;
  final Shape shape;
  final ItemMapping<T> mapping;
  final Condition fixed;
  final Database database;

  private final Sessions sessions;
  final PureSql pureSql;
  final Keys<T> keys;
  final MariaEnums enums = new MariaEnums();

  final Codecs codecs;
  final Records records;
  final IndexAdvice advice = new IndexAdvice();

  Engine(
      DSLContext dsl,
      Relation relation,
      ItemMapping<T> mapping,
      Condition fixed,
      SourceOptions options,
      @Nullable Engine<?> parent) {
    super(options, parent);
    this.relation = relation;
    this.shape = parent == null ? Shape.of(relation) : parent.shape;
    this.mapping = mapping;
    this.fixed = fixed;
    this.database = new Database(dsl, options.timeoutSeconds());

    this.sessions = new Sessions(database, shape.stored());
    this.pureSql = new PureSql(relation.table(), dsl);
    this.codecs = new Codecs(database.dialect());
    this.records = new Records(relation.table(), dsl.configuration(), codecs);

    this.keys = new Keys<>(this);
  }

  Codec codec(String property) {
    return codecs.of(relation.field(property));
  }

  boolean isPure(Field<?> field) {
    return pureSql.isPure(database.application().render(field));
  }

  Condition where(Condition condition, @Nullable RowFilter filter) {
    return DSL.and(fixed, condition, new FilterConditions(this).toCondition(filter));
  }

  /** Reads the few items that match a condition, in no order. */
  List<T> read(Condition condition) {
    return read(condition, List.of());
  }

  /** Reads the rows of some items, in a query's order. */
  List<T> readInOrder(Condition condition, List<T> items, Query<?, ?> query) {
    return read(
        condition.and(keys.matching(items)), relation.order(query.getSortOrders()).sortFields());
  }

  private List<T> read(Condition condition, List<SortField<?>> order) {
    var select =
        DSL.select(records.cells())
            .from(relation.from())
            .where(where(condition, null))
            .orderBy(order);
    return database.run(dsl -> dsl.fetch(select)).stream()
        .map(records::of)
        .map(keys::item)
        .toList();
  }

  @Override
  protected Session session() {
    return sessions.current();
  }

  @Override
  protected Object everyRow() {
    return database.identify(DSL.noCondition());
  }

  @Override
  protected boolean isWholeTable(RowsId rows) {
    return shape.stored() != null && relation.isRealTable() && rows.where().equals(everyRow());
  }

  @Override
  protected RuntimeException failure(String message, Throwable cause) {
    return new DataAccessException(message, cause);
  }
}
