package org.vaadin.addons.deepgrid.internal.paging;

import java.util.List;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.data.StreamingProvider;

/** Reads all rows of a query in constant memory. */
public final class RowStreams {
  private static final int PAGE_SIZE = 1000;

  private RowStreams() {}

  /** Streams by the provider's own means, or else page by page. The caller closes the stream. */
  @SuppressWarnings("unchecked")
  public static <T> Stream<T> of(RowQuery<T> query) {
    if (query.provider() instanceof StreamingProvider<?> streaming) {
      return ((StreamingProvider<T>) streaming).stream(query.toQuery());
    }
    record Page<T>(int from, List<T> items) {}
    return Stream.iterate(
            new Page<>(0, query.fetch(0, PAGE_SIZE)),
            page -> !page.items().isEmpty(),
            page -> {
              int next = page.from() + page.items().size();
              boolean last = page.items().size() < PAGE_SIZE;
              return new Page<>(next, last ? List.<T>of() : query.fetch(next, PAGE_SIZE));
            })
        .flatMap(page -> page.items().stream());
  }
}
