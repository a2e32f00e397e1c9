package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.function.ValueProvider;
import java.math.BigDecimal;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jooq.DataType;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.TableField;
import org.jooq.types.Interval;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * Makes a grid's columns from jOOQ fields. A column's key and property are the field's SQL name.
 * Its header, width, alignment, format, sorting and kind of filter follow from the field's name and
 * type, and each can be changed on the column that is returned. The filter is shown once you call
 * {@code setFilterable(true)}.
 *
 * <p>Values are formatted in the locale of the grid's UI, and follow its changes. Whole numbers
 * have no separators, as they are often codes or years; decimals have their declared scale; times
 * with a zone are shown in the JVM's, with the offset in an hour that comes for the second time.
 */
public final class JooqColumns {
  private static final Pattern WORD_BREAK = Pattern.compile("[_\\s]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** The types that PostgreSQL cannot sort or seek by, as jOOQ names them, and their arrays. */
  private static final Pattern UNORDERED =
      Pattern.compile(
          "(?i)(\"?pg_catalog\"?\\.)?\"?_?(json|xml|point|line|lseg|box|path|polygon|circle|jsonpath|record)\"?( array|\\[])*");

  private static final Map<Class<?>, Class<?>> MODERN =
      Map.of(
          java.sql.Date.class, LocalDate.class,
          Time.class, LocalTime.class,
          Timestamp.class, LocalDateTime.class);
  private static final Map<Class<?>, String> WIDTHS =
      Map.of(
          String.class, "10em",
          LocalDate.class, "9em",
          LocalTime.class, "9em",
          LocalDateTime.class, "15em",
          OffsetDateTime.class, "15em",
          Instant.class, "15em",
          UUID.class, "22em");

  private JooqColumns() {}

  /**
   * Adds a column for a field of the grid's record type. A field of another table does not compile.
   *
   * @throws IllegalArgumentException if the grid has a column with the field's name as its key
   */
  public static <R extends Record> DeepGrid.Column<R> addColumn(
      DeepGrid<R> grid, TableField<R, ?> field) {
    return addByName(grid, field);
  }

  /**
   * Adds a column for any field of the source, for items that come from a select or are of your own
   * class. The getter must give the field's type.
   *
   * @throws IllegalArgumentException if the grid has a column with the field's name as its key
   */
  public static <T, V> DeepGrid.Column<T> addColumn(
      DeepGrid<T> grid, Field<V> field, ValueProvider<T, V> getter) {
    return add(grid, field, Objects.requireNonNull(getter, "getter"));
  }

  /**
   * Adds a column for each field of a table, in the table's order.
   *
   * @throws IllegalArgumentException if the grid has a column with a field's name as its key
   */
  public static <R extends Record> List<DeepGrid.Column<R>> addColumns(
      DeepGrid<R> grid, Table<R> table) {
    return table.fieldStream().map(field -> addByName(grid, field)).toList();
  }

  /** The session holds the name alone, as a field drags its whole table along. */
  private static <R extends Record> DeepGrid.Column<R> addByName(DeepGrid<R> grid, Field<?> field) {
    String name = field.getName();
    return add(grid, field, record -> record.get(name));
  }

  private static <T> DeepGrid.Column<T> add(
      DeepGrid<T> grid, Field<?> field, ValueProvider<T, ?> getter) {
    String name = field.getName();
    if (grid.getColumnByKey(name) != null) {
      throw new IllegalArgumentException("The grid has a column with the key '" + name + "'");
    }
    Class<?> type = shownType(field);
    // The grid gives it the user's locale.
    var format = new ValueFormat(field.getDataType(), Locale.ROOT);
    DeepGrid.Column<T> column =
        grid.addColumn(item -> ValueFormat.modern(getter.apply(item)), format)
            .setKey(name)
            .setProperty(name, type)
            .setHeader(header(name))
            .setWidth(WIDTHS.getOrDefault(type, "8em"))
            .setSortProperty(name)
            .setSortable(isOrdered(field.getDataType()));
    if (Number.class.isAssignableFrom(type)) {
      column.setTextAlign(ColumnTextAlign.END);
    } else if (type == Boolean.class) {
      column.setTextAlign(ColumnTextAlign.CENTER);
    }
    return column;
  }

  private static Class<?> shownType(Field<?> field) {
    if (Interval.class.isAssignableFrom(field.getType())) {
      // To jOOQ an interval is a Number, but nobody can type one as such.
      return Interval.class;
    }
    return Codec.isUntypedMoney(field)
        ? BigDecimal.class
        : MODERN.getOrDefault(field.getType(), field.getType());
  }

  static boolean isOrdered(DataType<?> type) {
    return !type.isSpatial() && !UNORDERED.matcher(type.getTypeName()).matches();
  }

  /** Turns {@code customer_id} or {@code customerId} into "Customer ID". */
  private static String header(String name) {
    List<String> words =
        Arrays.stream(WORD_BREAK.split(name))
            .filter(word -> !word.isEmpty())
            .map(word -> word.equalsIgnoreCase("id") ? "ID" : word.toLowerCase(Locale.ROOT))
            .toList();
    String text = String.join(" ", words);
    return text.isEmpty() ? name : Character.toTitleCase(text.charAt(0)) + text.substring(1);
  }
}
