package org.vaadin.addons.deepgrid.internal.seek;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One provider as the cache knows it. Entries that are not shared have it in their key. */
public final class Viewer {

  /** The scope of the provider's latest query, and its session if that has been asked for. */
  private record Seen(@Nullable Object scope, @Nullable Session session) {}

  private volatile long openedNanos = System.nanoTime();
  private volatile @Nullable Seen seen;
  private final ShownTotals totals = new ShownTotals();

  /** From now on, figures must be no older than this moment. */
  void open() {
    openedNanos = System.nanoTime();
    Seen last = seen;
    seen = last == null ? null : new Seen(last.scope(), null);
  }

  public ShownTotals totals() {
    return totals;
  }

  long openedNanos() {
    return openedNanos;
  }

  /** Notes the scope in which the calling thread queries, and returns it. */
  public @Nullable Object enter(SeekEngine engine) {
    Object scope = engine.scope();
    Seen last = seen;
    if (last == null || !Objects.equals(last.scope(), scope)) {
      seen = new Seen(scope, null);
    }
    return scope;
  }

  /** Whether its latest figure came from another database, schema, role or tenant. */
  public boolean hasSeenOtherThan(Session session) {
    Seen last = seen;
    Session known = last == null ? null : last.session();
    return known != null && !known.identity().equals(session.identity());
  }

  void note(@Nullable Object scope, Session session) {
    seen = new Seen(scope, session);
  }

  /** The scope of its latest query; null if there was none, or it had none. */
  @Nullable Object scope() {
    Seen last = seen;
    return last == null ? null : last.scope();
  }

  @Nullable Session session(@Nullable Object scope) {
    Seen last = seen;
    return last != null && Objects.equals(last.scope(), scope) ? last.session() : null;
  }
}
