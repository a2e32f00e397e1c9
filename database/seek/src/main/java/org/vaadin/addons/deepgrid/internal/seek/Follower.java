package org.vaadin.addons.deepgrid.internal.seek;

import java.util.function.Predicate;

/** Hears that a source's rows have changed. */
public interface Follower {
  /** Takes a test for the scopes that are concerned. Whatever has no scope always is. */
  void refresh(Predicate<Object> scopes);
}
