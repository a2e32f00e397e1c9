package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.data.provider.AbstractDataProvider;
import com.vaadin.flow.data.provider.Query;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.AnyRangeProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;

/**
 * The entries of a tick list, for one search and one state of the data. Some values stand first,
 * wherever they are in the order. The others are read in pages and never counted, so their number
 * does not matter.
 */
final class ValuePages extends AbstractDataProvider<ValueCount, Void> implements AnyRangeProvider {
  private static final long serialVersionUID = 1L;

  /** Without an index each page groups all rows, so a user who scrolls gets long ones. */
  private static final int READ_AHEAD = 200;

  private static final int LONGEST_READ = 10_000;

  /** When a value stands first. */
  enum Lead {
    ALWAYS,
    /** Null, which would be out of reach at the end of a long list. */
    WITH_ROWS,
    /** A value that was ticked in the open list. It keeps its place for as long as it has one. */
    WITHOUT_ROWS
  }

  record Leader(@Nullable Object value, Lead lead) implements Serializable {}

  /** Reads the values that the search leaves, in their order. */
  interface Reader extends Serializable {
    List<ValueCount> read(int from, int count);
  }

  private final ValueSource source;
  private final List<Leader> leaders;
  private final Reader reader;
  private transient @Nullable Progress progress;

  ValuePages(ValueSource source, List<Leader> leaders, Reader reader) {
    this.source = source;
    this.leaders = leaders;
    this.reader = reader;
  }

  @Override
  public boolean isInMemory() {
    return source.inMemory();
  }

  @Override
  public Object getId(ValueCount entry) {
    return entry.id();
  }

  @Override
  public int size(Query<ValueCount, Void> query) {
    throw new UnsupportedOperationException("A column's values are not counted");
  }

  @Override
  public Stream<ValueCount> fetch(Query<ValueCount, Void> query) {
    return read(query.getOffset(), query.getLimit()).stream();
  }

  /** The first values that have rows. */
  List<ValueCount> firstWithRows(int count) {
    return read(0, count + leaders.size()).stream()
        .filter(entry -> entry.rows() > 0)
        .limit(count)
        .toList();
  }

  private synchronized List<ValueCount> read(int from, int count) {
    if (progress == null) {
      progress = new Progress();
    }
    List<ValueCount> entries = new ArrayList<>();
    while (entries.size() < count) {
      ValueCount next = progress.at(from + entries.size(), count - entries.size());
      if (next == null) {
        break;
      }
      entries.add(next);
    }
    progress.shorten(from + entries.size());
    return entries;
  }

  /** What has been read so far. */
  private final class Progress {
    private final List<ValueCount> first = new ArrayList<>();
    private final Set<Object> firstKeys = new HashSet<>();

    /** How many of the first values the reader gives too. */
    private int repeated;

    /** For some indexes among the other values, the reader's offset. */
    private final NavigableMap<Integer, Integer> offsets = new TreeMap<>(Map.of(0, 0));

    private List<ValueCount> page = List.of();
    private int pageStart;
    private int end = Integer.MAX_VALUE;

    Progress() {
      Map<Object, Integer> counts = new HashMap<>();
      if (!leaders.isEmpty()) {
        RowFilter these =
            RowFilter.oneOf(source.property(), leaders.stream().map(Leader::value).toList());
        source
            .and(these)
            .read(0, leaders.size())
            .forEach(found -> counts.put(source.matchKey(found.value()), found.rows()));
      }
      for (Leader leader : leaders) {
        Object key = source.matchKey(leader.value());
        int rows = counts.getOrDefault(key, 0);
        if (leader.lead() == Lead.ALWAYS || (leader.lead() == Lead.WITH_ROWS) == (rows > 0)) {
          first.add(new ValueCount(leader.value(), rows));
          repeated += firstKeys.add(key) && rows > 0 ? 1 : 0;
        }
      }
    }

    /** The entry at an index, or null past the end. The next {@code wanted} are read with it. */
    @Nullable ValueCount at(int index, int wanted) {
      if (index < first.size()) {
        return first.get(index);
      }
      int at = index - first.size();
      while (at < end && (at < pageStart || at - pageStart >= page.size())) {
        readPage(at, at == 0 ? wanted : Math.max(wanted, READ_AHEAD));
      }
      return at < end ? page.get(at - pageStart) : null;
    }

    /** Keeps of a long page only what lies near an index. */
    void shorten(int index) {
      int from = Math.max(0, Math.min(page.size(), index - first.size() - pageStart) - READ_AHEAD);
      page = List.copyOf(page.subList(from, Math.min(page.size(), from + 2 * READ_AHEAD)));
      pageStart += from;
    }

    private void readPage(int at, int wanted) {
      if (repeated == 0) {
        offsets.putIfAbsent(at, at);
      }
      Map.Entry<Integer, Integer> known = Objects.requireNonNull(offsets.floorEntry(at));
      int offset = known.getValue();
      int toSkip = Math.max(0, repeated - (offset - known.getKey()));
      long needed = Math.min(LONGEST_READ, (long) at - known.getKey() + wanted) + toSkip;
      int limit = (int) Math.min(needed, Integer.MAX_VALUE - offset);
      List<ValueCount> read = reader.read(offset, limit);
      pageStart = known.getKey();
      page =
          read.stream()
              .filter(entry -> !firstKeys.contains(source.matchKey(entry.value())))
              .toList();
      if (read.size() < needed) {
        end = pageStart + page.size();
      } else {
        offsets.put(pageStart + page.size(), offset + read.size());
      }
    }
  }
}
