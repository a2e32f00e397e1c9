package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;

/** The rows that the server holds for one element: its window, its section rows and the pinned. */
public final class RowWindow<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Map<Integer, HeldRow<T>> byKey = new HashMap<>();
  private List<HeldRow<T>> rows = List.of();
  private List<HeldRow<T>> sections = List.of();
  private Set<Integer> pinnedByElement = Set.of();
  private @Nullable Row<T> above;
  private int from;
  private int nextKey;
  private boolean warnedOfDuplicates;

  public int from() {
    return from;
  }

  public int to() {
    return from + rows.size();
  }

  public List<HeldRow<T>> rows() {
    return rows;
  }

  /** The rows of the window, and those held outside it. */
  public Collection<HeldRow<T>> all() {
    return Collections.unmodifiableCollection(byKey.values());
  }

  /** Null for a key that was never given out, or whose row has since been dropped. */
  public @Nullable HeldRow<T> byKey(int key) {
    return byKey.get(key);
  }

  /** Whether a call names a held row that has no item, as a group's has none. */
  public boolean namesItemless(int key) {
    HeldRow<T> row = byKey.get(key);
    return row != null && row.item() == null;
  }

  /** The row that a call names. It has an item. */
  public HeldRow<T> named(int key) {
    HeldRow<T> row = byKey.get(key);
    if (row == null && key < nextKey) {
      throw new LateCallException();
    }
    if (row == null || row.item() == null) {
      throw new BadInputException("the key names no item");
    }
    return row;
  }

  public @Nullable HeldRow<T> byId(Object id) {
    return all().stream().filter(held -> held.row().id().equals(id)).findFirst().orElse(null);
  }

  public @Nullable HeldRow<T> at(int index) {
    return index >= from && index < to() ? rows.get(index - from) : null;
  }

  /** Keeps a row and its key, wherever the window goes, until the registration is removed. */
  public Registration pin(HeldRow<T> row) {
    row.pins++;
    return Registration.once(() -> row.pins--);
  }

  List<HeldRow<T>> sections() {
    return sections;
  }

  @Nullable Row<T> rowAbove(int index) {
    return index > from ? rows.get(index - from - 1).row() : above;
  }

  void pinForElement(Collection<Integer> keys) {
    pinnedByElement = Set.copyOf(keys);
  }

  /** The window's rows, with the one above it. */
  Slice<T> slice() {
    List<Row<T>> all = new ArrayList<>();
    if (above != null) {
      all.add(above);
    }
    rows.forEach(held -> all.add(held.row()));
    return new Slice<>(to() - all.size(), all);
  }

  /**
   * Moves the window. Unless {@code renewed}, a row that stays at its index stays as it is; any
   * other takes over the key of a held row with the same id.
   */
  void set(int start, Slice<T> slice, List<Row<T>> sectionRows, boolean renewed) {
    List<HeldRow<T>> staying =
        renewed
            ? List.of()
            : rows.stream().filter(r -> r.index >= start && slice.has(r.index)).toList();
    Map<Object, HeldRow<T>> free = new HashMap<>();
    Set<HeldRow<T>> stays = new HashSet<>(staying);
    all().stream().filter(r -> !stays.contains(r)).forEach(r -> free.put(r.row().id(), r));

    List<HeldRow<T>> next = new ArrayList<>();
    for (int index = start; index < slice.to(); index++) {
      HeldRow<T> old = at(index);
      next.add(old != null && stays.contains(old) ? old : hold(slice.get(index), free, renewed));
    }
    sections = sectionRows.stream().map(row -> hold(row, free, renewed)).toList();
    all().forEach(held -> held.index = -1);
    for (int i = 0; i < next.size(); i++) {
      next.get(i).index = start + i;
    }
    rows = next;
    from = start;
    above = slice.has(start - 1) ? slice.get(start - 1) : null;
    dropUnused();
    warnOfDuplicates();
  }

  /** Gives the held rows with an id a newer item, and has them and the rows below sent again. */
  void refresh(Object id, T item) {
    if (above != null && above.id().equals(id)) {
      above = new Row<>(id, item, above.detail(), above.section());
      resend(from);
    }
    for (HeldRow<T> held : all()) {
      Row<T> row = held.row();
      if (row.id().equals(id)) {
        held.replace(new Row<>(id, item, row.detail(), row.section()));
        resend(held.index < 0 ? -1 : held.index + 1);
      }
    }
  }

  private void resend(int index) {
    HeldRow<T> held = at(index);
    if (held != null) {
      held.sent = false;
    }
  }

  private HeldRow<T> hold(Row<T> row, Map<Object, HeldRow<T>> free, boolean renewed) {
    HeldRow<T> held = free.remove(row.id());
    if (held == null) {
      held = new HeldRow<>(nextKey, row);
      nextKey = (nextKey + 1) & Integer.MAX_VALUE;
      byKey.put(held.key(), held);
    } else if (renewed || !held.row().equals(row)) {
      held.replace(row);
    }
    held.sent = false;
    return held;
  }

  private void dropUnused() {
    for (HeldRow<T> held : List.copyOf(all())) {
      boolean pinned = held.pins > 0 || pinnedByElement.contains(held.key());
      if (held.index < 0 && !pinned && !sections.contains(held)) {
        held.release(attachment -> true);
        byKey.remove(held.key());
      }
    }
  }

  private void warnOfDuplicates() {
    Set<Object> ids = new HashSet<>();
    for (HeldRow<T> held : warnedOfDuplicates ? List.<HeldRow<T>>of() : rows) {
      if (!ids.add(held.row().id())) {
        warnedOfDuplicates = true;
        LoggerFactory.getLogger(RowWindow.class)
            .warn(
                "The data provider gave duplicate ids: row {} has the id of an earlier row. Both are"
                    + " shown, but selecting, editing or refreshing one affects the other. Make"
                    + " DataProvider.getId unique, and end every sort order in a unique key.",
                held.index);
        return;
      }
    }
  }
}
