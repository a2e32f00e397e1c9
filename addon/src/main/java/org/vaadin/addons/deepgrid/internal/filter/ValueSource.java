package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.ValuesProvider;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.WholeTree;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Reads a column's distinct values among the rows that a filter leaves. It needs no session lock.
 *
 * @param type the class of the column's values, if that is known
 */
record ValueSource(RowQuery<?> query, String property, @Nullable Class<?> type, boolean inMemory)
    implements Serializable {

  /** The most values that are read from a lazy provider in order to look through them. */
  static final int MAX_SCANNED = 10_000;

  static ValueSource of(ColumnModel<?> column, @Nullable RowFilter filter) {
    Items<?> items = column.core().items();
    return new ValueSource(
        items.query().withFilter(filter).withOrder(List.of(), null),
        column.property(),
        column.type(),
        items.provider().isInMemory());
  }

  /** The values among fewer rows. */
  ValueSource and(@Nullable RowFilter more) {
    return more == null
        ? this
        : new ValueSource(query.withFilter(more.and(query.filter())), property, type, inMemory);
  }

  /** Returns up to {@code count} values, and fewer only at the end. */
  List<ValueCount> read(int from, int count) {
    ValuesProvider lister = listerOf(query.abilities());
    List<Group> page =
        lister == null
            ? query.fetchGroups(property, List.of(), from, count)
            : lister.fetchValues(
                property, new Query<>(from, count, List.of(), null, query.filter()));
    return page.stream().map(group -> new ValueCount(typed(group.value()), group.count())).toList();
  }

  /** All values of a collection. Of a lazy provider's, one more than are looked through. */
  List<ValueCount> scan() {
    return read(0, inMemory ? Integer.MAX_VALUE : MAX_SCANNED + 1);
  }

  /** Equal for the values that find the same rows. A database has one form of each moment. */
  @SuppressWarnings("JavaUtilDate")
  Object matchKey(@Nullable Object value) {
    if (!inMemory && value instanceof OffsetDateTime time) {
      return time.toInstant();
    } else if (!inMemory && value instanceof ZonedDateTime time) {
      return time.toInstant();
    } else if (!inMemory && value instanceof Date time) {
      return time instanceof Timestamp ? time : new Timestamp(time.getTime());
    }
    return Optional.ofNullable(Values.key(value));
  }

  /** A column may show the java.sql types of its field as those of java.time. */
  private @Nullable Object typed(@Nullable Object value) {
    if (type == LocalDate.class && value instanceof java.sql.Date day) {
      return day.toLocalDate();
    } else if (type == LocalDateTime.class && value instanceof Timestamp time) {
      return time.toLocalDateTime();
    }
    return type == LocalTime.class && value instanceof Time time ? time.toLocalTime() : value;
  }

  static @Nullable ValuesProvider listerOf(Abilities<?> able) {
    return (able.rows() instanceof WholeTree<?> all ? all.filtering() : able).values();
  }
}
