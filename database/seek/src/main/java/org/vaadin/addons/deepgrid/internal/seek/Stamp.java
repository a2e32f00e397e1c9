package org.vaadin.addons.deepgrid.internal.seek;

import org.jspecify.annotations.Nullable;

/**
 * The moment at which a caller reads.
 *
 * @param version equal for two moments only if the rows are the same at both; null if unknown
 */
record Stamp(long nanos, Session session, @Nullable String version) {
  /** Whether the caller sees what has been committed, and nothing else. */
  boolean seesLatest() {
    return session.view() == Session.View.LATEST;
  }

  /** Whether it is proven that the rows have not changed since an earlier moment. */
  boolean isUnchangedSince(Stamp earlier) {
    return version != null && version.equals(earlier.version);
  }
}
