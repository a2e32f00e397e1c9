package org.vaadin.addons.deepgrid.internal.seek;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the pages of one order. Where each statement has to pass the whole table, it reads a list
 * of keys once, and the rows of later pages by key.
 *
 * @param fromTop whether the first page reads ahead too. Most of a tree's nodes have no other
 */
record ListedPages<R>(Ordering<R> ordering, KeyLists lists, boolean fromTop) {
  Page<R> read(Start start, long skip, int limit) {
    boolean top = start.from() == null && !start.backward() && skip == 0;
    if (top && !fromTop) {
      return ordering.read(start, skip, limit);
    }
    KeyReader<R> reader = ordering.keyReader();
    if (reader == null || skip + limit > reader.capacity()) {
      return top ? readFirst(start, limit) : ordering.read(start, skip, limit);
    }
    KeyList list = lists.find(ordering);
    Page<R> page = list == null ? null : fromList(reader, list, list.part(start, skip, limit));
    if (page == null && (list == null || start.from() == null)) {
      page = reader.nearby(start, skip, limit);
    }
    if (page == null) {
      page = fromNewList(reader, start, (int) skip, limit);
    }
    // A row has moved between its key and its values. One statement reads both at one moment.
    return page == null ? ordering.read(start, skip, limit) : page;
  }

  /** Whether the list reaches from a row that was served to a request. */
  boolean reaches(Anchor from, int offset, int end) {
    KeyList list = lists.find(ordering);
    int index = list == null || from.key() == null ? -1 : list.keys().indexOf(from.key());
    long origin = (long) from.position() - index;
    return list != null && index >= 0 && offset >= origin && end <= origin + list.keys().size();
  }

  /** The keys of all rows, if a statement has listed them lately. */
  @Nullable List<Key> allKeys() {
    KeyList list = lists.find(ordering);
    return list != null
            && list.isWhole()
            && list.countsAt(now(), ordering.figures().viewer().openedNanos())
        ? list.keys()
        : null;
  }

  Stamp now() {
    return ordering.figures().stamp(ordering::isPure);
  }

  /** A short first page has all rows, which spares their count and totals a search of their own. */
  private Page<R> readFirst(Start start, int limit) {
    Consumer<KeyList> keep = lists.prepare(ordering);
    long since = System.nanoTime();
    Page<R> page = ordering.read(start, 0, limit);
    if (page.size() < Math.min(limit, KeyReader.MAX_KEYS)
        && ordering.canSeek()
        && ordering.figures().costly().test(System.nanoTime() - since)) {
      var read = new Stamp(since, now().session(), null);
      keep.accept(KeyList.of(start, new KeyReader.Batch(page.keys(), true), read));
    } else {
      lists.drop(ordering);
    }
    return page;
  }

  private @Nullable Page<R> fromList(
      KeyReader<R> reader, KeyList list, KeyList.@Nullable Part part) {
    return part != null && serves(list, part.atEnd()) ? rowsOf(reader, part.keys()) : null;
  }

  private boolean serves(KeyList list, boolean exactly) {
    return list.servesAt(now(), exactly, ordering.figures().viewer().openedNanos());
  }

  private @Nullable Page<R> fromNewList(KeyReader<R> reader, Start start, int skip, int limit) {
    Consumer<KeyList> keep = lists.prepare(ordering);
    Stamp read = now();
    KeyReader.Batch batch = reader.keysFrom(start, skip + limit);
    KeyList list = KeyList.of(start, batch, read);
    int size = batch.keys().size();
    Page<R> page =
        rowsOf(reader, batch.keys().subList(Math.min(size, skip), Math.min(size, skip + limit)));
    if (page != null) {
      keep.accept(list);
    }
    return page;
  }

  private @Nullable Page<R> rowsOf(KeyReader<R> reader, List<Key> keys) {
    return keys.isEmpty() ? Page.empty() : reader.rowsOf(List.copyOf(keys));
  }
}
