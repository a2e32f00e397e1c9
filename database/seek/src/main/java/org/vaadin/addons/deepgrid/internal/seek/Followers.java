package org.vaadin.addons.deepgrid.internal.seek;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The providers of a source, and the sources that were derived from it. They are held weakly, so
 * that a view which is closed, or never shown, needs no goodbye.
 */
final class Followers implements Follower {

  private final Set<Follower> followers = Collections.newSetFromMap(new WeakHashMap<>());

  /** Keeps a source in the middle of a chain alive, for the sake of those below it. */
  private final @Nullable SeekEngine parent;

  Followers(@Nullable SeekEngine parent) {
    this.parent = parent;
  }

  /** Has the owner of these followers follow the source that it was derived from. */
  void link(Follower owner) {
    if (parent != null) {
      parent.followers().add(owner);
    }
  }

  synchronized void add(Follower follower) {
    followers.add(follower);
  }

  @Override
  public void refresh(Predicate<Object> scopes) {
    snapshot().forEach(follower -> follower.refresh(scopes));
  }

  private synchronized List<Follower> snapshot() {
    return List.copyOf(followers);
  }
}
