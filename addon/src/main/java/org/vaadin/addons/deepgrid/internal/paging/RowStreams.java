package org.vaadin.addons.deepgrid.internal.paging;

import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.StreamingProvider;

/** Reads all rows of a query in constant memory, under one filter from the first to the last. */
public final class RowStreams {
  private static final int PAGE_SIZE = 1000;

  /** Only a provider that makes its rows up has one here, past its count. */
  private static final int FAR_INDEX = 2_000_000_000;

  private RowStreams() {}

  /** Streams by the provider's own means, or else page by page. The caller closes the stream. */
  public static <T> Stream<T> of(RowQuery<T> query) {
    StreamingProvider<T> streaming = query.abilities().streaming();
    if (streaming != null) {
      return streaming.stream(query.toQuery());
    }
    Pages<T> pages = new Pages<>(query);
    return Stream.generate(pages::next)
        .takeWhile(page -> !page.isEmpty())
        .flatMap(List::stream)
        .onClose(pages::close);
  }

  /** What a stream throws when it can no longer tell that its rows belong together. */
  public static IllegalStateException rowsChanged() {
    return new IllegalStateException(
        "The data provider's filter or rows changed while all of them were being read, so the"
            + " result would mix two sets of rows. Try again.");
  }

  private static final class Pages<T> {
    private final RowQuery<T> query;
    private ProviderWatch watch;
    private List<Object> lastIds = List.of();
    private int read;

    /**
     * The count as it was after the first full page; -1 before, and the greatest int if of no use.
     */
    private int count = -1;

    Pages(RowQuery<T> query) {
      this.query = query;
      watch = new ProviderWatch(query.provider());
    }

    List<T> next() {
      if (read > 0 && lastIds.size() < PAGE_SIZE) {
        return List.of();
      }
      List<T> page = query.fetch(read, PAGE_SIZE);
      if (watch.sawRefresh()) {
        watch = new ProviderWatch(query.provider());
        // A refresh that left the page before as it was has brought no other filter.
        if (!idsOf(query.fetch(read - lastIds.size(), lastIds.size())).equals(lastIds)) {
          throw rowsChanged();
        }
        page = query.fetch(read, PAGE_SIZE);
      }
      page = withoutMadeUp(page);
      lastIds = idsOf(page);
      read += page.size();
      return page;
    }

    /**
     * A provider may fill every page and leave the end to its count, as Vaadin's Grid allows. A
     * count that is merely old or capped cuts nothing off.
     */
    private List<T> withoutMadeUp(List<T> page) {
      if (page.size() < PAGE_SIZE
          || !query.settings().counted()
          || query.abilities().servesAnyRange()) {
        return page;
      }
      if (count < 0) {
        count = AppCode.get(query::count, uncounted -> Integer.MAX_VALUE);
      }
      if (count - read >= PAGE_SIZE) {
        return page;
      }
      // A full page may be all rows once more, from a provider that ignores the range. A shorter
      // query shows that, even if the items have no ids to compare.
      if (read >= count && query.fetch(read, 1).isEmpty()) {
        return List.of();
      }
      if (AppCode.get(() -> query.fetch(FAR_INDEX, 1).isEmpty(), refused -> true)) {
        count = Integer.MAX_VALUE;
        return page;
      }
      return page.subList(0, count - read);
    }

    void close() {
      watch.close();
    }

    private List<Object> idsOf(List<T> items) {
      return items.stream().map(query::idOf).toList();
    }
  }
}
