package org.vaadin.addons.deepgrid.jooq;

/**
 * Names something cached about a row set.
 *
 * @param audience a session's identity if all with that identity may have it, or else one viewer
 * @param detail the query or the order
 */
record CacheKey<E extends SharedCache.Entry>(
    RowSet.Id rows, Object audience, Kind kind, Object detail) {

  /** What an entry holds. Each kind stands for one type of entry. */
  enum Kind {
    COUNT,
    AGGREGATE,
    LANDMARKS
  }

  boolean isShared() {
    return !(audience instanceof Viewer);
  }
}
