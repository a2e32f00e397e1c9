package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.TableOptions.TableType;
import org.jooq.UniqueKey;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.jooq.Order.Term;

/**
 * The table of a source, its unique key, and the properties that can be sorted and filtered.
 *
 * @param table the table as the application knows it
 * @param own the order that its select had, and what to read in place of the table for that
 */
record Relation(
    Table<?> table,
    OwnOrder own,
    List<Field<?>> key,
    Map<String, Field<?>> properties,
    Map<String, NullOrder> nullOrders,
    @Nullable List<QuerySortOrder> defaultSort) {

  private static final int LONGEST_NAME_SHOWN = 80;

  static Relation of(Table<?> table, List<Field<?>> givenKey, Dialect dialect) {
    Map<String, Field<?>> columns = new LinkedHashMap<>();
    for (Field<?> column : table.fields()) {
      if (columns.put(column.getName(), column) != null) {
        throw new IllegalArgumentException(
            "Two columns are named '%s'. Select one of them with an alias: field.as(\"name\")."
                .formatted(column.getName()));
      }
    }
    if (columns.isEmpty()) {
      throw new IllegalArgumentException(
          "The columns of '%s' are unknown. Use a generated table, one from dsl.meta(), or a select that lists its fields."
              .formatted(table.getName()));
    }
    List<Field<?>> key = new ArrayList<>();
    for (Field<?> part : givenKey.isEmpty() ? declaredKey(table) : givenKey) {
      Field<?> column = Lineage.column(table, part);
      if (column == null) {
        throw new IllegalArgumentException(
            "The key '%s' is not among the columns %s. Add it to the select."
                .formatted(part.getName(), columns.keySet()));
      }
      key.add(column);
    }
    OwnOrder own = OwnOrder.of(table, dialect);
    return new Relation(table, own, key.stream().distinct().toList(), columns, Map.of(), null);
  }

  /** What statements read. It has the table's name and columns. */
  Table<?> from() {
    return own.from();
  }

  /** Whether the table is known to have a constraint that keeps the key unique. */
  boolean keyDeclared() {
    List<String> names = key.stream().<String>map(Field::getName).toList();
    return isRealTable()
        && table.getKeys().stream()
            .anyMatch(
                unique ->
                    names.containsAll(unique.getFields().stream().map(Field::getName).toList()));
  }

  private static List<? extends Field<?>> declaredKey(Table<?> table) {
    UniqueKey<?> primary = table.getPrimaryKey();
    if (primary != null) {
      return primary.getFields();
    }
    return table.getKeys().stream()
        .filter(key -> key.getFields().stream().noneMatch(part -> part.getDataType().nullable()))
        .min(Comparator.comparing(UniqueKey::getName))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'%s' has no primary key or other unique key without NULLs. Name the columns that identify a row: JooqSource.of(dsl, rows, keyColumns)."
                        .formatted(table.getName())))
        .getFields();
  }

  Relation withProperty(String name, Field<?> expression) {
    Map<String, Field<?>> more = new LinkedHashMap<>(properties);
    more.put(name, Lineage.expression(table, expression));
    return new Relation(table, own, key, more, nullOrders, defaultSort);
  }

  Relation withNullOrder(NullOrder order, List<String> names) {
    Map<String, NullOrder> more = new HashMap<>(nullOrders);
    for (String name : names.isEmpty() ? properties.keySet() : names) {
      more.put(resolve(name), order);
    }
    return new Relation(table, own, key, properties, more, defaultSort);
  }

  Relation withDefaultSort(List<QuerySortOrder> sort) {
    sort.forEach(order -> resolve(order.getSorted()));
    return new Relation(table, own, key, properties, nullOrders, List.copyOf(sort));
  }

  Field<?> field(String property) {
    return Objects.requireNonNull(properties.get(resolve(property)));
  }

  /** The exact name of a property; {@code orderDate} also finds {@code order_date}. */
  @Nullable String find(String property) {
    if (properties.containsKey(property)) {
      return property;
    }
    String wanted = loose(property);
    List<String> similar =
        properties.keySet().stream().filter(name -> loose(name).equals(wanted)).toList();
    return similar.size() == 1 ? similar.get(0) : null;
  }

  String resolve(String property) {
    String name = find(property);
    if (name != null) {
      return name;
    }
    throw new IllegalArgumentException(
        "Unknown property '%s'. Use one of %s, or add it with JooqSource.withProperty."
            .formatted(
                property.substring(0, Math.min(property.length(), LONGEST_NAME_SHOWN)),
                properties.keySet()));
  }

  private static String loose(String name) {
    return name.replace("_", "").toLowerCase(Locale.ROOT);
  }

  /** The key takes the last term's direction, so that one index serves an order and its reverse. */
  Order order(@Nullable List<QuerySortOrder> sort) {
    List<Term> terms = new ArrayList<>();
    Set<Field<?>> sorted = new HashSet<>();
    boolean descending = false;
    for (Term term : terms(sort == null || sort.isEmpty() ? defaultSort : sort)) {
      if (!sorted.containsAll(key) && sorted.add(term.field())) {
        terms.add(term);
        descending = term.descending();
      }
    }
    for (Field<?> part : key) {
      if (sorted.add(part)) {
        terms.add(new Term(part, descending, false, false));
      }
    }
    return new Order(terms);
  }

  private List<Term> terms(@Nullable List<QuerySortOrder> sort) {
    if (sort != null) {
      return sort.stream()
          .map(order -> term(order.getSorted(), order.getDirection() == SortDirection.DESCENDING))
          .toList();
    }
    return own.terms().stream()
        .map(
            term ->
                new Term(
                    term.field(), term.descending(), isNullable(term.field()), term.nullsFirst()))
        .toList();
  }

  Term term(String property, boolean descending) {
    Field<?> field = field(property);
    NullOrder nulls = nullOrders.getOrDefault(resolve(property), NullOrder.HIGHEST);
    return new Term(field, descending, isNullable(field), nulls.isFirst(descending));
  }

  /**
   * NOT NULL is believed of a real table's columns only: an outer join can make any of them NULL.
   */
  private boolean isNullable(Field<?> field) {
    if (key.contains(field)) {
      return false;
    }
    return !isRealTable() || !isColumn(field) || field.getDataType().nullable();
  }

  boolean isRealTable() {
    return table.getTableType() == TableType.TABLE;
  }

  boolean isColumn(Field<?> field) {
    return field.equals(table.field(field.getName()));
  }
}
