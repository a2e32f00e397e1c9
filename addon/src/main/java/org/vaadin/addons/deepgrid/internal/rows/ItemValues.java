package org.vaadin.addons.deepgrid.internal.rows;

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
    remember(item, value);
    Object id = core.items().idOf(item);
    render(other -> id.equals(core.items().idOf(other)));
  }

  @Override
  public void remember(T item, S value) {
    Objects.requireNonNull(item, "item");
    if (initial.equals(Objects.requireNonNull(value, "value"))) {
      changed.remove(item);
    } else {
      changed.add(item, value);
    }
  }

  @Override
  public void clear() {
    render(changed::contains);
    changed.clear();
  }

  private void render(Predicate<T> test) {
    for (HeldRow<T> row : core.window().all()) {
      T item = row.item();
      if (item != null && test.test(item)) {
        row.outdateAttachments();
        core.tiles().repaint(row);
      }
    }
  }
}
