package org.vaadin.addons.deepgrid.internal.seek;

import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.seek.SharedResult.Answer;
import org.vaadin.addons.deepgrid.internal.value.Periods;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Pages groups from the blocks in which they are read and cached. Every query for groups aggregates
 * all rows, so a short one would cost as much.
 */
public final class GroupBlocks {
  /** The groups in a block. */
  public static final int SIZE = 65_536;

  private static final int GROUP_BYTES = 240;
  private static final int TOTAL_BYTES = 48;

  /** Sorts groups by their value (index -1) or by one of the totals. */
  public record Sort(int index, boolean descending) {
    public static final Sort BY_VALUE = new Sort(-1, false);
  }

  private GroupBlocks() {}

  /**
   * The order of groups, which ends in their value.
   *
   * @param exactName gives a property's one name, or null if there is no such property
   */
  public static List<Sort> order(
      String property,
      List<Total> totals,
      Query<?, ?> query,
      Function<String, @Nullable String> exactName) {
    List<@Nullable String> summed = new ArrayList<>();
    totals.forEach(total -> summed.add(exactName.apply(total.property())));
    List<QuerySortOrder> sort = Objects.requireNonNullElse(query.getSortOrders(), List.of());
    List<Sort> order = new ArrayList<>();
    for (QuerySortOrder next : sort) {
      String name = exactName.apply(next.getSorted());
      boolean descending = next.getDirection() == SortDirection.DESCENDING;
      if (name != null && name.equals(exactName.apply(property))) {
        order.add(new Sort(-1, descending));
        return order;
      } else if (name != null && summed.contains(name)) {
        order.add(new Sort(summed.indexOf(name), descending));
      }
    }
    order.add(Sort.BY_VALUE);
    return order;
  }

  /** For each of some properties, whether a query sorts by it in descending order. */
  public static List<Boolean> directions(
      List<String> properties, Query<?, ?> query, Function<String, @Nullable String> exactName) {
    return properties.stream()
        .map(property -> order(property, List.of(), query, exactName).get(0).descending())
        .toList();
  }

  /** A block of groups by several properties. If it has them all, it also gives the rows' count. */
  public static <G> Answer<List<G>> nested(List<G> block, long start, long rows, int values) {
    boolean all = start == 0 && block.size() < SIZE;
    return new Answer<>(
        block,
        start + rows,
        bytes(block.size(), values),
        all ? Map.of(new FigureName.OfRows(), Figures.clamp(rows)) : Map.of());
  }

  /** Groups whose values are lists, unless two of them have the same. */
  public static Optional<List<Group>> ifDistinct(List<Group> groups) {
    Set<@Nullable Object> seen = new HashSet<>();
    for (Group group : groups) {
      if (!seen.add(Values.key(((List<?>) Objects.requireNonNull(group.value())).toArray()))) {
        return Optional.empty();
      }
    }
    return Optional.of(groups);
  }

  /** The groups within a query's offset and limit, given the block that begins at each offset. */
  public static <G> List<G> page(Query<?, ?> query, LongFunction<List<G>> blocks) {
    Places.checkRange(query);
    int offset = query.getOffset();
    long end = (long) offset + query.getLimit();
    List<G> page = new ArrayList<>();
    for (long start = (long) offset - offset % SIZE; end > offset && start < end; start += SIZE) {
      List<G> block = blocks.apply(start);
      int to = (int) Math.min(block.size(), end - start);
      page.addAll(block.subList((int) Math.min(to, Math.max(0, offset - start)), to));
      if (block.size() < SIZE) {
        break;
      }
    }
    return page;
  }

  /**
   * Whether a query names one group, as the grid's does when that group has other rows than it
   * said.
   */
  public static boolean isRecount(String property, Query<?, RowFilter> query) {
    return query.getLimit() == 1
        && partsOf(query)
            .anyMatch(
                part ->
                    part instanceof RowFilter.OneOf one
                        && one.property().equals(property)
                        && one.values().size() == 1);
  }

  /** The same for periods. */
  public static boolean isRecount(DateGrouping dates, Query<?, RowFilter> query) {
    return isRecount(dates.property(), query)
        || (query.getLimit() == 1
            && partsOf(query).anyMatch(part -> Periods.groupFoundBy(dates, part) != null));
  }

  private static Stream<RowFilter> partsOf(Query<?, RowFilter> query) {
    RowFilter filter = query.getFilter().orElse(null);
    return filter instanceof RowFilter.All all ? all.filters().stream() : Stream.ofNullable(filter);
  }

  /** Counts groups by reading every block, given the one that begins at each offset. */
  public static Answer<Integer> count(LongFunction<Answer<List<Group>>> blocks) {
    for (long start = 0; ; start += SIZE) {
      Answer<List<Group>> block = blocks.apply(start);
      if (block.value().size() < SIZE) {
        return new Answer<>(Figures.clamp(start + block.value().size()), block.rows(), 0);
      }
    }
  }

  /** The totals where there is no group. */
  public static List<@Nullable Object> totalsOfNoRows(List<Total> totals) {
    List<@Nullable Object> values = new ArrayList<>();
    totals.forEach(total -> values.add(total.kind() == Total.Kind.COUNT ? (Object) 0L : null));
    return Collections.unmodifiableList(values);
  }

  /** Adds the totals of all groups to the figures that were found, if they can be made. */
  public static void addTotals(
      Map<FigureName, Object> found, List<Total> totals, Supplier<List<@Nullable Object>> values) {
    try {
      found.put(new FigureName.OfTotals(totals), values.get());
    } catch (IllegalArgumentException e) {
      // A sum may be too large for its converter. The groups' own are not, and they are what is
      // asked.
      LoggerFactory.getLogger(GroupBlocks.class).debug("The groups have no total together", e);
    }
  }

  /** An estimate of the heap that a block takes. */
  public static long bytes(int groups, int totals) {
    return groups * (GROUP_BYTES + (long) TOTAL_BYTES * totals);
  }
}
