package org.vaadin.addons.deepgrid.internal.provider;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.data.Cancellation;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Reads any range of a provider's rows, children or groups, by the queries that it can answer.
 *
 * <p>Unless it serves any range, those are pages whose offset is a multiple of their limit. A long
 * page that comes back full is right. One that is short or fails may have met the provider's cap,
 * and by page number it may then even hold other rows, so the range is read in standard pages.
 *
 * @param <E> an item or a group
 */
public final class AlignedReader<E> {

  private final BiFunction<Integer, Integer, Stream<E>> pages;
  private final IntSupplier counter;
  private final Function<E, Object> ids;
  private final PageSizes sizes;
  private final boolean anyRange;
  private final int fixedSize;
  private final boolean inMemory;
  private boolean counted = true;

  /** All rows, once a provider that ignores the range has given them during the present read. */
  private @Nullable List<E> whole;

  /**
   * Creates a reader.
   *
   * @param pages gives the page for an offset and a limit
   * @param counter is asked only to explain an odd page, and may fail
   * @param sizes null for a provider that serves any range
   * @param fixedSize the page size that the app has set, or 0
   * @param inMemory whether it is safe to read as many rows as the provider counts
   */
  AlignedReader(
      BiFunction<Integer, Integer, Stream<E>> pages,
      IntSupplier counter,
      Function<E, Object> ids,
      @Nullable PageSizes sizes,
      int fixedSize,
      boolean inMemory) {
    this.pages = pages;
    this.counter = counter;
    this.ids = ids;
    this.sizes = sizes == null ? new PageSizes() : sizes;
    this.anyRange = sizes == null;
    this.fixedSize = fixedSize;
    this.inMemory = inMemory;
  }

  /** Sets whether the count tells where the rows end, so that a failure past it is no error. */
  public AlignedReader<E> counted(boolean trusted) {
    counted = trusted;
    return this;
  }

  /** Returns up to {@code count} entries, and fewer only at the end. */
  public List<E> read(int from, int count) {
    int wanted = Math.min(count, Integer.MAX_VALUE - from);
    if (wanted <= 0) {
      return List.of();
    }
    if (anyRange) {
      return checked(fetch(from, wanted, wanted), wanted);
    }
    whole = null;
    List<E> entries = new ArrayList<>();
    int to = from + wanted;
    boolean more = true;
    while (more && entries.size() < wanted) {
      int at = from + entries.size();
      int size = fixedSize > 0 ? fixedSize : sizes.toHold(at, to);
      boolean safe = fixedSize > 0 || sizes.gives(size);
      more = safe ? addPage(at, to, size, entries) : addLongPage(at, to, size, entries);
    }
    return entries;
  }

  /** Adds what one page has of a range, and returns whether the rows may go on after it. */
  private boolean addPage(int from, int to, int size, List<E> entries) {
    int offset = from - from % size;
    int limit = Math.min(size, Integer.MAX_VALUE - offset);
    return add(page(offset, limit), offset, limit, from, to, entries);
  }

  private boolean addLongPage(int from, int to, int size, List<E> entries) {
    int offset = from - from % size;

    int end = Math.min(to, offset + size);
    List<E> page;
    try {
      page = page(offset, size);
    } catch (RuntimeException refused) {
      if (isCancellation(refused)) {
        throw refused;
      }
      boolean more = addStandardPages(from, end, entries);
      sizes.cappedAt(0);
      LoggerFactory.getLogger(AlignedReader.class)
          .info(
              "The data provider failed on a page of {} rows, and now gets shorter ones",
              size,
              refused);
      return more;
    }
    int length = page.size();
    if (length == size) {
      return add(page, offset, size, from, to, entries);
    }
    int before = entries.size();
    // The first page is in its place whatever the cap.
    if (offset == 0 && length > 0) {
      // One that is shorter than others have been is the end, unless long pages get less.
      boolean belowCap = sizes.gives(length + 1);
      boolean last = length < end && (belowCap ? !goesOn(page, 0) : repeats(page));
      if (last || !belowCap || length >= end) {
        entries.addAll(page.subList(Math.min(from, length), Math.min(end, length)));
      }
      if (last) {
        return false;
      }
    }
    boolean more = addStandardPages(from + entries.size() - before, end, entries);
    if (entries.size() > before && from + entries.size() - before > offset + length) {
      sizes.cappedAt(length);
    }
    return more;
  }

  private boolean addStandardPages(int from, int to, List<E> entries) {
    int before = entries.size();
    for (int at = from; at < to; at = from + entries.size() - before) {
      if (!addPage(at, to, PageSizes.STANDARD, entries)) {
        return false;
      }
    }
    return true;
  }

  private boolean add(List<E> page, int offset, int limit, int from, int to, List<E> entries) {
    List<E> sure = page;
    if (fixedSize == 0 && !page.isEmpty() && page.size() < Math.min(limit, to - offset)) {
      sure = confirmEnd(page, offset, limit);
    }
    int length = sure.size();
    sizes.gave(length);
    entries.addAll(sure.subList(Math.min(from - offset, length), Math.min(to - offset, length)));
    return length == limit;
  }

  /** A short page is taken for the end, so a cap below the standard would lose rows unseen. */
  private List<E> confirmEnd(List<E> page, int offset, int limit) {
    if (!goesOn(page, offset)) {
      return page;
    }
    // The row may have been appended just now.
    List<E> again = page(offset, limit);
    if (again.size() == page.size() && !(offset == 0 && countOrNone() == page.size())) {
      throw new IllegalStateException(
          ("The data provider returned too few items: %d of the %d asked for, though more follow."
                  + " It must fill Query.getLimit() unless it is at the end. If it caps its pages,"
                  + " call setPageSize with that cap.")
              .formatted(page.size(), limit));
    }
    return again;
  }

  private boolean goesOn(List<E> page, int offset) {
    List<E> next = fetchWithinCount(offset + page.size(), 1, 1);
    // More than one row, or a known one, comes from a provider that does not follow such a range.
    return next.size() == 1 && page.stream().map(ids).noneMatch(ids.apply(next.get(0))::equals);
  }

  /** Whether these are all rows of a provider that gives them whatever the offset. */
  private boolean repeats(List<E> first) {
    if (first.size() != PageSizes.STANDARD) {
      return false;
    }
    Object id = ids.apply(first.get(0));
    List<E> second = page(PageSizes.STANDARD, PageSizes.STANDARD);
    return !second.isEmpty()
        && (!Values.hasEquals(id) || id.equals(ids.apply(second.get(0))))
        && countOrNone() == first.size();
  }

  private List<E> page(int offset, int limit) {
    List<E> all = whole;
    if (all == null) {
      int most = Math.max(limit, PageSizes.LONGEST);
      List<E> page = fetchWithinCount(offset, limit, most);
      if (page.size() <= limit) {
        return page;
      }
      // A provider that the app pages by its own buttons gives all of its rows for any range, and
      // so may a tree in memory.
      int count = countOrNone();
      all = inMemory && page.size() > most && count > most ? fetch(offset, limit, count) : page;
      if (all.size() != count) {
        return checked(page, limit);
      }
      whole = all;
    }
    int from = Math.min(offset, all.size());
    return all.subList(from, from + Math.min(limit, all.size() - from));
  }

  /** Vaadin's grids stay within the count, and a provider may rely on that. */
  private List<E> fetchWithinCount(int offset, int limit, int most) {
    try {
      return fetch(offset, limit, most);
    } catch (RuntimeException e) {
      boolean cutsAList = e instanceof IndexOutOfBoundsException;
      int count = cutsAList || (counted && !isCancellation(e)) ? countOrNone() : -1;
      if (count >= 0 && offset >= count) {
        return List.of();
      }
      if (count < 0 || !cutsAList || count - offset >= limit) {
        throw e;
      }
      return fetch(offset, count - offset, most);
    }
  }

  private static boolean isCancellation(RuntimeException failure) {
    return failure instanceof CancellationException
        || Cancellation.current().isCancelled()
        || Thread.currentThread().isInterrupted();
  }

  /** Takes one entry more than {@code most}, which shows that there are too many. */
  private List<E> fetch(int offset, int limit, int most) {
    List<E> entries;
    try (Stream<E> stream = pages.apply(offset, limit)) {
      entries = stream.limit(most + 1L).toList();
    }
    if (entries.stream().anyMatch(Objects::isNull)) {
      throw new IllegalStateException("The data provider returned null as an item.");
    }
    return entries;
  }

  private List<E> checked(List<E> page, int limit) {
    if (page.size() > limit) {
      throw new IllegalStateException(
          "The data provider returned more than the "
              + limit
              + " items asked for. It must honour Query.getOffset() and getLimit().");
    }
    return page;
  }

  private int countOrNone() {
    try {
      return counter.getAsInt();
    } catch (RuntimeException uncounted) {
      return -1;
    }
  }
}
