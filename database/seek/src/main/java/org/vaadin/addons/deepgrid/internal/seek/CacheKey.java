package org.vaadin.addons.deepgrid.internal.seek;

/**
 * Names something cached about a row set.
 *
 * @param audience a session's identity if all with that identity may have it, or else {@link
 *     Private}
 * @param detail the query or the order
 */
@SuppressWarnings("UnusedTypeParameter") // It gives the cache's answer its type.
public record CacheKey<E extends SharedCache.Entry>(
    RowsId rows, Object audience, Kind kind, Object detail) {

  /** What an entry holds. Each kind stands for one type of entry. */
  enum Kind {
    COUNT,
    AGGREGATE,
    LANDMARKS,
    KEYS
  }

  /** The audience of one provider, for as long as its session stays the same. */
  record Private(Viewer viewer, String identity, Session.View view) {}

  boolean isShared() {
    return audience instanceof String;
  }
}
