package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Context;
import org.jooq.Field;
import org.jooq.QueryPart;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.CustomCondition;
import org.jooq.impl.DSL;
import org.jooq.impl.QOM;
import org.jspecify.annotations.Nullable;

/**
 * A condition on a source's rows, for the application's own statements. What the source leaves out
 * may be hidden in its table, as in a select's WHERE. So the SQL depends on the statement:
 *
 * <ul>
 *   <li>One that reads the source's table gets the condition as it is.
 *   <li>One on the table that the rows come from gets a subquery for their keys.
 *   <li>Any other fails, here or in the database, since the condition always names the source.
 * </ul>
 */
final class SourceCondition extends CustomCondition {
  private static final long serialVersionUID = 1L;

  private final Table<?> table;
  private final List<Field<?>> key;
  private final boolean plain;
  private final @Nullable Origin origin;
  private final Condition rows;

  SourceCondition(Engine<?> engine, Condition rows) {
    this.table = engine.relation.table();
    this.key = engine.relation.key();
    this.plain = engine.shape.plain();
    this.origin = engine.shape.origin();
    this.rows = rows;
  }

  @Override
  public void accept(Context<?> context) {
    // jOOQ does not tell which select a subquery's condition belongs to.
    context.visit(within(context.subquery() ? null : context.topLevel()));
  }

  private Condition within(@Nullable QueryPart statement) {
    List<Table<?>> tables = Lineage.withJoined(tablesOf(statement));
    if (tables.stream().anyMatch(this::isSource)) {
      return direct();
    }
    Table<?> target = origin == null ? null : origin.among(tables);
    if (origin != null && target != null) {
      return byKeys(
          origin.names().stream().map(name -> qualified(target, name)).toList(), origin.columns());
    }
    boolean writes = statement instanceof QOM.Update || statement instanceof QOM.Delete;
    boolean namesake = tables.stream().anyMatch(other -> other.getName().equals(table.getName()));
    if (!plain && (writes || namesake)) {
      throw new IllegalStateException(
          "The rows of this source are not known to be those of %s. Select that table's primary key in the source, or use the condition in a subquery that reads source.getTable()."
              .formatted(tables.stream().map(Table::getName).toList()));
    }
    if (plain || hasOwnName()) {
      return direct();
    }
    List<Field<?>> unique = origin == null ? key : origin.columns();
    return byKeys(unique.stream().map(SourceCondition::qualified).toList(), unique);
  }

  /** Whether the source is a select whose name cannot be taken for that of its origin. */
  private boolean hasOwnName() {
    return Lineage.selectOf(table) != null
        && (origin == null || !Lineage.unaliased(origin.table()).getName().equals(table.getName()));
  }

  private boolean isSource(Table<?> other) {
    boolean namesake = other.getName().equals(table.getName());
    if (Lineage.selectOf(table) != null) {
      return namesake && Lineage.selectOf(other) != null && isSameSelect(other);
    }
    return plain ? namesake && Lineage.sameBase(table, other) : Lineage.isSame(table, other);
  }

  private boolean isSameSelect(Table<?> other) {
    return Lineage.isSame(table, other)
        || String.valueOf(Lineage.selectOf(table)).equals(String.valueOf(Lineage.selectOf(other)));
  }

  private Condition direct() {
    return Sql.condition("{0}", Sql.condition("{0} is not null", qualified(key.get(0))).and(rows));
  }

  private Condition byKeys(List<QueryPart> outer, List<Field<?>> inner) {
    return Sql.condition(
        "({0}) in ({1})", DSL.list(outer), DSL.select(inner).from(table).where(rows));
  }

  private static QueryPart qualified(Field<?> column) {
    Table<?> owner = Lineage.tableOf(column);
    return owner == null ? column : qualified(owner, column.getName());
  }

  /** Names the table even if the application's settings leave it out of column names. */
  private static QueryPart qualified(Table<?> owner, String column) {
    return Sql.field("{0}.{1}", owner, DSL.name(column));
  }

  private static List<Table<?>> tablesOf(@Nullable QueryPart statement) {
    List<Table<?>> tables = new ArrayList<>();
    if (statement instanceof Select<?> select) {
      tables.addAll(select.$from());
    } else if (statement instanceof QOM.Update<?> update) {
      tables.add(update.$table());
      tables.addAll(update.$from());
    } else if (statement instanceof QOM.Delete<?> delete) {
      tables.add(delete.$from());
      tables.addAll(delete.$using());
    }
    return tables;
  }
}
