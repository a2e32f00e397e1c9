package org.vaadin.addons.deepgrid.internal.seek;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the rows of one statement by the parents that it asked about.
 *
 * @param <A> the answer for one parent
 */
public final class ByParent<A> {
  private final List<? extends @Nullable Object> parents;
  private final Map<@Nullable Object, A> answers = new HashMap<>();
  private boolean certain = true;

  /** Takes the identities of the parents, and what makes the answer for one with no children. */
  public ByParent(List<? extends @Nullable Object> parents, Supplier<A> empty) {
    this.parents = parents;
    parents.forEach(parent -> answers.put(parent, empty.get()));
  }

  /** Adds a row to its parent's answer. */
  public void add(@Nullable Object parent, Consumer<A> adding) {
    A answer = answers.get(parent);
    if (answer == null) {
      // The database takes two ids for equal that Java does not.
      giveUp();
    } else {
      adding.accept(answer);
    }
  }

  public void giveUp() {
    certain = false;
  }

  /** The answers in the parents' order, or none if a row could not be placed. */
  public List<A> answers() {
    return certain
        ? parents.stream().<A>map(parent -> Objects.requireNonNull(answers.get(parent))).toList()
        : List.of();
  }
}
