package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Result;
import org.jooq.Select;
import org.jooq.SelectConditionStep;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;

/** Draws rows of a row set at random, with the terms of an order as their columns. */
record TableSample(OrderedRows ordered) {
  /**
   * Whether PostgreSQL can draw from the source's pages, which a view or a select does not have.
   */
  boolean hasPages() {
    return ordered.figures().isOfTableAlone(ordered::isPure);
  }

  /** The rows of a share of the table's pages. That is quick, but rows of a page may be alike. */
  SelectConditionStep<Record> ofPages(double share) {
    return select("system", share);
  }

  /** A share of the rows, each drawn on its own. */
  SelectConditionStep<Record> ofRows(double share) {
    return hasPages()
        ? select("bernoulli", share)
        : ordered
            .rows()
            .read(DSL.select(ordered.termColumns()))
            .and(Sql.condition("random() < {0}", DSL.inline(share)));
  }

  private SelectConditionStep<Record> select(String method, double share) {
    RowSet rows = ordered.rows();
    Shape shape = rows.engine().shape;
    String table = shape.plain() ? "{0}" : "{0} as {1}";
    Table<?> sampled =
        DSL.table(
            Sql.statement(
                table + " tablesample " + method + " ({2})",
                Objects.requireNonNull(shape.stored()),
                rows.relation().table().getUnqualifiedName(),
                DSL.inline(share * 100)));
    return DSL.select(ordered.termColumns()).from(sampled).where(rows.where());
  }

  /** Numbers a sample's rows in their order, from 1. The result's last column is its size. */
  Result<Record> pick(
      Select<Record> sample, BiFunction<Field<?>, Field<?>, Condition> which, List<Field<?>> more) {
    Table<?> drawn = sample.asTable("drawn");
    List<Field<?>> columns = new ArrayList<>(List.of(drawn.fields()));
    Field<?> number =
        DSL.rowNumber()
            .over()
            .orderBy(ordered.order().sortFields(drawn.fields()))
            .as("deep_grid_number");
    Field<?> size = DSL.count().over().as("deep_grid_size");
    columns.addAll(List.of(number, size));
    Table<?> numbered = DSL.select(columns).from(drawn).asTable("numbered");
    List<Field<?>> result = ordered.keyValues(numbered.fields());
    result.addAll(more);
    result.add(Sql.field("{0}", SQLDataType.BIGINT, size));
    var select = DSL.select(result).from(numbered).where(which.apply(number, size)).orderBy(number);
    return ordered.rows().database().run(dsl -> dsl.fetch(select));
  }
}
