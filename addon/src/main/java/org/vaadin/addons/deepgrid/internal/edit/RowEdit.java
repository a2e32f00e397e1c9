package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.data.binder.Setter;
import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** One edit of one item in all of a binder's fields. */
final class RowEdit<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Binder<T> binder;

  /** Whether the item is the binder's bean, which gets each valid value at once. */
  private final boolean direct;

  /** The binder forgets its changed bindings with a write, also with one that is undone. */
  private final Set<Binding<T, ?>> changed = new LinkedHashSet<>();

  private T item;

  /** Whether the item has values that its row does not show yet. */
  private boolean unshown;

  RowEdit(Binder<T> binder, T item, boolean buffered) {
    this.binder = binder;
    this.item = item;
    direct = !buffered && !isRecord();
  }

  T item() {
    return item;
  }

  /** Whether a value that was meant for an earlier edit does the same in this one. */
  @SuppressWarnings("ReferenceEquality") // The value goes into an instance.
  boolean continues(RowEdit<T> earlier) {
    return direct && earlier.direct && binder == earlier.binder && item == earlier.item;
  }

  /** Shows the item's values in the fields. */
  void read() {
    if (direct) {
      binder.setBean(item);
    } else {
      binder.readBean(item);
    }
  }

  /** Whether the fields write to the item, as they do even after the edit has ended. */
  @SuppressWarnings("ReferenceEquality")
  boolean isBound() {
    return direct && binder.getBean() == item;
  }

  /** Takes the item off the binder, unless the next edit puts its own in its place. */
  void makeWayFor(@Nullable RowEdit<T> next) {
    if (isBound() && !(next != null && next.direct && next.binder == binder)) {
      binder.removeBean();
    }
  }

  void valueChanged() {
    unshown |= direct;
  }

  boolean takeUnshown() {
    boolean was = unshown;
    unshown = false;
    return was;
  }

  /**
   * While one field is invalid, a binder also holds back the later values of an unbuffered row. It
   * does not know whether the app has made a new record of the values.
   */
  boolean hasUnsaved() {
    return !isRecord() && (binder.hasChanges() || !changed.isEmpty());
  }

  /** Aims the next attempt at a newer state of the same item. */
  void rebase(T current) {
    item = current;
  }

  /**
   * Validates the fields, writes them to the item and runs {@code save}. If a setter or that
   * throws, the item gets its old values back.
   *
   * @return false if the fields or the item are not valid
   */
  boolean write(Runnable save) {
    boolean fieldsValid = binder.validate().isOk();
    changed.addAll(binder.getChangedBindings());
    List<Runnable> undo = changed.stream().map(this::restorer).toList();
    // A record's binder refuses to write. A save listener makes a new record of its values.
    boolean writes = !isRecord() || changed.stream().anyMatch(each -> each.getSetter() != null);
    boolean validatorsDisabled = binder.isValidatorsDisabled();
    return AppCode.get(
        () -> {
          if (!(writes ? binder.writeBeanIfValid(item) : fieldsValid)) {
            return false;
          }
          unshown = !isRecord();
          save.run();
          changed.clear();
          return true;
        },
        failure -> {
          // Binder turns its validators off around a setter, and leaves them off if that throws.
          binder.setValidatorsDisabled(validatorsDisabled);
          undo.forEach(step -> AppCode.run(step, failure::addSuppressed));
          unshown = false;
          throw failure;
        });
  }

  private <V> Runnable restorer(Binding<T, V> binding) {
    Setter<T, V> setter = binding.getSetter();
    V old = binding.getGetter().apply(item);
    return () -> {
      if (setter != null) {
        setter.accept(item, old);
      }
    };
  }

  private boolean isRecord() {
    return item.getClass().isRecord();
  }
}
