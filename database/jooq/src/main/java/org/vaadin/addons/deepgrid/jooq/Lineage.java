package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jooq.Field;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.TableField;
import org.jooq.impl.QOM;
import org.jspecify.annotations.Nullable;

/** Traces the columns of a derived table to the fields that were selected for them. */
final class Lineage {
  private Lineage() {}

  /** The select of a derived table, or null for any other. */
  static @Nullable Select<?> selectOf(Table<?> table) {
    return unaliased(table) instanceof QOM.DerivedTable<?> derived ? derived.$arg1() : null;
  }

  static Table<?> unaliased(Table<?> table) {
    Table<?> inner =
        table instanceof QOM.Aliasable<?> alias && alias.$aliased() instanceof Table<?> aliased
            ? aliased
            : table;
    return isSame(inner, table) ? table : unaliased(inner);
  }

  /** jOOQ's equals takes a table for its namesake that has a condition, or is derived. */
  @SuppressWarnings("ReferenceEquality")
  static boolean isSame(Table<?> one, Table<?> other) {
    return one == other;
  }

  /** A field without its aliases and coercions. */
  static Field<?> bare(Field<?> field) {
    if (field instanceof QOM.Coerce<?> coerce) {
      return bare(coerce.$field());
    }
    return field instanceof QOM.FieldAlias<?> alias ? bare(alias.$field()) : field;
  }

  /** The table whose column a field is, or null for an expression. */
  static @Nullable Table<?> tableOf(Field<?> field) {
    return bare(field) instanceof TableField<?, ?> column ? column.getTable() : null;
  }

  /** The given tables, and those that are joined in them. */
  static List<Table<?>> withJoined(List<? extends Table<?>> tables) {
    List<Table<?>> all = new ArrayList<>(tables);
    for (Table<?> table : tables) {
      if (table instanceof QOM.JoinTable<?, ?> join) {
        all.addAll(withJoined(List.of(join.$table1(), join.$table2())));
      }
    }
    return all;
  }

  /** Whether two tables are the same in the database, under whatever aliases. */
  static boolean sameBase(Table<?> one, Table<?> other) {
    Table<?> a = unaliased(one);
    Table<?> b = unaliased(other);
    return selectOf(a) == null
        && selectOf(b) == null
        && a.getName().equals(b.getName())
        && (a.getSchema() == null || b.getSchema() == null || a.getSchema().equals(b.getSchema()));
  }

  /** An expression over the table. An alias means nothing in SQL unless it is the table's own. */
  static Field<?> expression(Table<?> table, Field<?> given) {
    Select<?> select = selectOf(table);
    Field<?> bare = bare(given);
    Field<?> column = select == null ? null : selected(table, select, given, bare::equals);
    Field<?> plain = column == null ? bare : column;
    return plain.getDataType() == given.getDataType() ? plain : plain.coerce(given.getDataType());
  }

  /**
   * The table's column that a field names. One that was selected is found under whatever alias, and
   * any other by its name. The result is null if that is the name of another table's column.
   */
  static @Nullable Field<?> column(Table<?> table, Field<?> given) {
    Select<?> select = selectOf(table);
    Field<?> named = table.field(given.getName());
    Table<?> owner = tableOf(given);
    Field<?> bare = bare(given);
    if (select == null) {
      boolean join = table instanceof QOM.JoinTable;
      return join && named != null && isOthers(List.of(table), owner, named) ? null : named;
    }
    Field<?> same = selected(table, select, given, bare::equals);
    if (same != null || owner == null) {
      return named != null && owner == null ? named : same;
    }
    List<Table<?>> from = withJoined(select.$from());
    for (Table<?> inner : from) {
      Field<?> there = inner instanceof QOM.JoinTable ? null : within(inner, from, owner, given);
      Field<?> column = there == null ? null : selected(table, select, given, there::equals);
      if (column != null) {
        return column;
      }
    }
    return named == null || isOthers(from, owner, select.getSelect().get(table.indexOf(named)))
        ? null
        : named;
  }

  /**
   * The field in a table of the FROM clause that stands for its own table: an alias or a select.
   */
  private static @Nullable Field<?> within(
      Table<?> inner, List<Table<?>> from, Table<?> owner, Field<?> given) {
    Select<?> select = selectOf(inner);
    if (from.contains(owner)) {
      return null;
    } else if (select != null) {
      return reads(select.$from(), owner) ? column(inner, given) : null;
    }
    boolean only = from.stream().filter(table -> sameBase(table, owner)).count() == 1;
    return only && sameBase(inner, owner) ? inner.field(bare(given).getName()) : null;
  }

  /** Whether the owner is read too, but the selected field is a column of another table. */
  private static boolean isOthers(
      List<? extends Table<?>> from, @Nullable Table<?> owner, Field<?> selected) {
    Table<?> actual = tableOf(selected);
    return owner != null && actual != null && !actual.equals(owner) && reads(from, owner);
  }

  private static boolean reads(List<? extends Table<?>> from, Table<?> owner) {
    for (Table<?> table : withJoined(from)) {
      Select<?> select = selectOf(table);
      if (table.equals(owner)
          || sameBase(table, owner)
          || (select != null && reads(select.$from(), owner))) {
        return true;
      }
    }
    return false;
  }

  /** The column for a selected field that passes the test; of several, that of the given name. */
  private static @Nullable Field<?> selected(
      Table<?> table, Select<?> select, Field<?> given, Predicate<Field<?>> test) {
    List<Field<?>> fields = select.getSelect();
    Field<?> found = null;
    for (int i = 0; i < fields.size(); i++) {
      Field<?> column = table.fields()[i];
      if (test.test(bare(fields.get(i)))
          && (found == null || column.getName().equals(given.getName()))) {
        found = column;
      }
    }
    return found;
  }
}
