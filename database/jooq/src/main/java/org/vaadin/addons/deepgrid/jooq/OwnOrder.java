package org.vaadin.addons.deepgrid.jooq;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jooq.Field;
import org.jooq.Select;
import org.jooq.SortField;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/**
 * The ORDER BY of a source's select, which a derived table would lose.
 *
 * @param from the derived table, with a column for each sorted expression that was not selected
 * @param refused the SQL of a term that rows cannot be paged by, if there is one
 */
record OwnOrder(Table<?> from, List<Term> found, @Nullable String refused) {
  private static final Pattern TERM =
      Pattern.compile("(?is)(.*?)(?:\\s+(asc|desc))?(?:\\s+nulls\\s+(first|last))?");
  private static final Pattern RANDOM = Pattern.compile("(?i)\\b\\w*(rand|uuid)\\w*\\(\\)");
  private static final Pattern PLAIN_DIRECTION = Pattern.compile("(?is).*\\s(asc|desc|first|last)");

  static OwnOrder of(Table<?> table, Dialect dialect) {
    Select<?> select = Lineage.selectOf(table);
    Outermost text = select == null ? null : Outermost.of(select);
    if (select == null || text == null || text.orderBy().isEmpty()) {
      return new OwnOrder(table, List.of(), null);
    }
    List<String> written = text.orderBy();
    List<? extends SortField<?>> sorts = select.$orderBy();
    boolean modelled = !text.hasSetOperation() && sorts.size() == written.size();
    List<Field<?>> added = new ArrayList<>();
    List<Term> terms = new ArrayList<>();
    for (String sql : written) {
      Matcher term = TERM.matcher(sql);
      Field<?> sorted = modelled ? sorts.get(terms.size()).$field() : null;
      Field<?> column = term.matches() ? column(table, select, term.group(1), sorted) : null;
      if (column == null && sorted != null && !select.$distinct() && canAdd(sorted, sql)) {
        String name = "deep_grid_order_" + added.size();
        added.add(Lineage.bare(sorted).as(name));
        column = DSL.field(DSL.name(table.getName(), name), sorted.getDataType());
      }
      if (column == null) {
        return new OwnOrder(table, List.of(), sql);
      }
      boolean descending = "desc".equalsIgnoreCase(term.group(2));
      String nulls = term.group(3);
      boolean nullsFirst =
          nulls == null ? dialect.nullOrder().isFirst(descending) : nulls.equalsIgnoreCase("first");
      terms.add(new Term(column, descending, true, nullsFirst));
    }
    return new OwnOrder(modelled ? rewritten(table, select, text, added) : table, terms, null);
  }

  /** The column for a term, which is a selected field, its position or its name. */
  private static @Nullable Field<?> column(
      Table<?> table, Select<?> select, String sql, @Nullable Field<?> sorted) {
    List<Field<?>> selected = select.getSelect();
    int index = -1;
    for (int i = selected.size() - 1; i >= 0; i--) {
      String name = selected.get(i).getName();
      if (sql.equals(String.valueOf(i + 1))
          || sql.equalsIgnoreCase(name)
          || sql.equals('"' + name + '"')) {
        return table.fields()[i];
      } else if (sorted == null
          ? sql.equals(selected.get(i).getQualifiedName().toString())
          : Lineage.bare(selected.get(i)).equals(Lineage.bare(sorted))) {
        index = i;
      }
    }
    return index < 0 ? null : table.fields()[index];
  }

  private static boolean canAdd(Field<?> sorted, String sql) {
    return !RANDOM.matcher(sql).find() && !PLAIN_DIRECTION.matcher(sorted.toString()).matches();
  }

  /** Drops the ORDER BY unless it also chooses rows, since every statement would sort for it. */
  private static Table<?> rewritten(
      Table<?> table, Select<?> select, Outermost text, List<Field<?>> added) {
    Select<?> unordered = select.$orderBy(List.of());
    boolean idle = select.$distinctOn().isEmpty() && text.onlyOrders(Outermost.of(unordered));
    Select<?> read = idle ? unordered : select;
    if (!added.isEmpty()) {
      List<Field<?>> fields = new ArrayList<>(select.getSelect());
      fields.addAll(added);
      read = read.$select(fields);
    }
    List<String> names =
        new ArrayList<>(Arrays.stream(table.fields()).map(Field::getName).toList());
    added.forEach(field -> names.add(field.getName()));
    boolean renamed = !names.equals(read.getSelect().stream().map(Field::getName).toList());
    return renamed ? read.asTable(table.getName(), names) : read.asTable(table.getName());
  }

  List<Term> terms() {
    if (refused != null) {
      throw new IllegalArgumentException(
          "Rows cannot be paged by the select's ORDER BY %s. Select that expression under a name, and call JooqSource.withDefaultSort."
              .formatted(refused));
    }
    return found;
  }
}
