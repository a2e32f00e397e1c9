package org.vaadin.addons.deepgrid.internal.rows;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.vaadin.addons.deepgrid.ItemState;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.ItemSet;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;

/** Keeps an {@link ItemState}. */
public final class ItemValues<T, S> implements ItemState<T, S> {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final S initial;

  /** The items whose value is not the initial one. */
  private final ItemSet<T> changed;

  public ItemValues(Core<T> core, S initial) {
    this.core = core;
    this.initial = initial;
    changed = new ItemSet<>(core.items());
    core.items()
        .onChange(
            change -> {
              if (change == Items.Change.PROVIDER) {
                changed.clear();
              } else {
                changed.reindex();
              }
            });
  }

  @Override
  @SuppressWarnings("unchecked") // Only values of this type are noted.
  public S get(T item) {
    Object value = changed.noteOf(Objects.requireNonNull(item, "item"));
    return value == null ? initial : (S) value;
  }

  @Override
  public void set(T item, S value) {
    store(item, value);
    render(sameAs(item));
  }

  @Override
  public void remember(T item, S value) {
    store(item, value);
    // A looping list can show an item several times, and only one of those has the value.
    if (rowsWith(sameAs(item)).size() > 1) {
      render(sameAs(item));
    }
  }

  @Override
  public void clear() {
    render(changed::contains);
    changed.clear();
  }

  private void store(T item, S value) {
    Objects.requireNonNull(item, "item");
    if (initial.equals(Objects.requireNonNull(value, "value"))) {
      changed.remove(item);
    } else {
      changed.add(item, value);
    }
  }

  private Predicate<T> sameAs(T item) {
    Object id = core.items().idOf(item);
    return other -> id.equals(core.items().idOf(other));
  }

  private List<HeldRow<T>> rowsWith(Predicate<T> test) {
    return core.window().all().stream()
        .filter(row -> row.item() != null && test.test(row.item()))
        .toList();
  }

  private void render(Predicate<T> test) {
    for (HeldRow<T> row : rowsWith(test)) {
      row.outdateAttachments();
      core.tiles().repaint(row);
    }
  }
}
