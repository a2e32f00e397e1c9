package org.vaadin.addons.deepgrid.jooq;

import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.QOM;
import org.jspecify.annotations.Nullable;

/**
 * What kind of table a source reads.
 *
 * @param plain whether it is just a name: no alias, select, join, function or condition of its own
 * @param stored the table or view in the database that it is, under an alias or none
 */
record Shape(boolean plain, @Nullable Table<?> stored, @Nullable Origin origin) {

  static Shape of(Relation relation) {
    Table<?> table = relation.table();
    Table<?> base = Lineage.unaliased(table);
    boolean whole = isName(base) && declaration(table).equals(declaration(as(base, table)));
    return new Shape(isName(table), whole ? base : null, Origin.of(table, relation.key()));
  }

  private static Table<?> as(Table<?> base, Table<?> table) {
    return Lineage.isSame(base, table) ? base : base.as(table.getUnqualifiedName());
  }

  private static boolean isName(Table<?> table) {
    return Lineage.selectOf(table) == null
        && !(table instanceof QOM.JoinTable)
        && declaration(table).equals(declaration(DSL.table(table.getQualifiedName())));
  }

  /** jOOQ shows the condition of {@code table.where(…)} in its SQL alone. */
  private static String declaration(Table<?> table) {
    DSLContext dsl = DSL.using(SQLDialect.DEFAULT);
    return dsl.render(DSL.selectOne().from(table));
  }
}
