package org.vaadin.addons.deepgrid.jooq;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jooq.Field;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.TableField;
import org.jooq.UniqueKey;
import org.jspecify.annotations.Nullable;

/**
 * The table of which each row of a source stands for one row.
 *
 * @param names the columns of a unique key of that table
 * @param columns the source's columns that hold those
 */
record Origin(Table<?> table, List<String> names, List<Field<?>> columns) implements Serializable {

  /** Returns null unless the key comes from one table, and the source has a unique key of that. */
  static @Nullable Origin of(Table<?> source, List<Field<?>> key) {
    List<@Nullable Table<?>> owners = new ArrayList<>();
    for (Field<?> part : key) {
      TableField<?, ?> column = trace(source, part, any -> true);
      owners.add(column == null ? null : column.getTable());
    }
    Table<?> owner = owners.get(0);
    if (owner == null || !owners.stream().allMatch(owner::equals)) {
      return null;
    }
    for (UniqueKey<?> unique : Lineage.unaliased(owner).getKeys()) {
      List<String> names = unique.getFields().stream().<String>map(Field::getName).toList();
      List<Field<?>> columns = new ArrayList<>();
      names.forEach(
          name ->
              source
                  .fieldStream()
                  .filter(column -> holds(source, column, owner, name))
                  .findFirst()
                  .ifPresent(columns::add));
      boolean whole =
          unique.isPrimary()
              || unique.getFields().stream().noneMatch(part -> part.getDataType().nullable());
      if (whole && columns.size() == names.size()) {
        return new Origin(owner, names, columns);
      }
    }
    return null;
  }

  private static boolean holds(Table<?> source, Field<?> column, Table<?> owner, String name) {
    return trace(
            source,
            column,
            stored -> owner.equals(stored.getTable()) && stored.getName().equals(name))
        != null;
  }

  /** The stored column that a column repeats, through any depth of selects but no UNION. */
  private static @Nullable TableField<?, ?> trace(
      Table<?> table, Field<?> column, Predicate<TableField<?, ?>> wanted) {
    Select<?> select = Lineage.selectOf(table);
    int index = table.indexOf(column.getName());
    Field<?> field =
        Lineage.bare(select == null || index < 0 ? column : select.getSelect().get(index));
    Table<?> owner = Lineage.tableOf(field);
    if (index < 0 || owner == null || !(field instanceof TableField<?, ?> own)) {
      return null;
    }
    TableField<?, ?> found = Lineage.selectOf(owner) == null ? own : trace(owner, own, wanted);
    boolean fits = found != null && wanted.test(found);
    return fits && (select == null || !Outermost.of(select).hasSetOperation()) ? found : null;
  }

  /** This table among those of a statement, if it is there once, or under its own name. */
  @Nullable Table<?> among(List<Table<?>> tables) {
    List<Table<?>> same = tables.stream().filter(other -> Lineage.sameBase(other, table)).toList();
    return same.size() == 1
        ? same.get(0)
        : same.stream()
            .filter(other -> other.getName().equals(table.getName()))
            .findFirst()
            .orElse(null);
  }
}
