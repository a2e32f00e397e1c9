package org.vaadin.addons.deepgrid.internal.seek;

import org.jspecify.annotations.Nullable;

/**
 * What decides whether the calling thread sees the rows that others see.
 *
 * @param identity the server, database, schemas, table, role and time zone
 * @param publicTable whether the source is a stored table with no row-level security for this role
 * @param version is the same twice only if no write has committed in between
 */
public record Session(String identity, boolean publicTable, @Nullable String version, View view) {

  /** Which writes a session sees. */
  public enum View {
    /** All that have committed. */
    LATEST,
    /** Those that had committed when its transaction began. */
    FROZEN,
    /** Its own too, which may yet be rolled back. */
    OWN
  }
}
