package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;

/**
 * The rows that the server holds for one element: its window, its section rows and the pinned. Rows
 * that it takes away are remembered until the element has seen that, since the user may still be
 * acting on them.
 */
public final class RowWindow<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MIN_RETIRED = 256;

  private final Map<Integer, HeldRow<T>> byKey = new HashMap<>();

  /** By key, the oldest first. They have no attachments. */
  private final Map<Integer, HeldRow<T>> retired = new LinkedHashMap<>();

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

  /** Null for a key that was never given out, or whose row has since been forgotten. */
  public @Nullable HeldRow<T> byKey(int key) {
    return byKey.getOrDefault(key, retired.get(key));
  }

  /** Whether a call names a held row that has no item, as a group's has none. */
  public boolean namesItemless(int key) {
    HeldRow<T> row = byKey(key);
    return row != null && row.item() == null;
  }

  /** The row that a call names, though the app may have set other items since. It has an item. */
  public HeldRow<T> seen(int key) {
    HeldRow<T> row = byKey(key);
    if (row == null && key < nextKey) {
      throw new LateCallException();
    }
    if (row == null || row.item() == null) {
      throw new BadInputException("the key names no item");
    }
    return row;
  }

  /** The row that a call names. It has an item of the present provider. */
  public HeldRow<T> named(int key) {
    HeldRow<T> row = seen(key);
    if (row.standing() == HeldRow.Standing.REPLACED) {
      throw new LateCallException();
    }
    return row;
  }

  /** The row with an id, if it lies in the window. */
  public @Nullable HeldRow<T> shownById(Object id) {
    return rows.stream().filter(held -> held.row().id().equals(id)).findFirst().orElse(null);
  }

  public @Nullable HeldRow<T> byId(Object id) {
    return all().stream().filter(held -> held.row().id().equals(id)).findFirst().orElse(null);
  }

  public @Nullable HeldRow<T> at(int index) {
    return index >= from && index < to() ? rows.get(index - from) : null;
  }

  /** Keeps a row and its key, wherever the window goes, until the registration is removed. */
  public Registration pin(HeldRow<T> row) {
    revive(row.key());
    row.pins++;
    return Registration.once(() -> row.pins--);
  }

  /** Notes that the component has another provider. */
  public void disown() {
    known().forEach(row -> row.setStanding(HeldRow.Standing.REPLACED));
  }

  /** Notes that the rows are grouped in another way, so that a call for an old group is late. */
  public void disownGroups() {
    known()
        .filter(row -> row.row().item() == null)
        .forEach(row -> row.setStanding(HeldRow.Standing.REPLACED));
  }

  /** The section rows above the window that stick. */
  public List<HeldRow<T>> sections() {
    return sections;
  }

  @Nullable Row<T> rowAbove(int index) {
    return index > from ? rows.get(index - from - 1).row() : above;
  }

  /** If the element is {@code upToDate}, these are all the rows that it has beside the window. */
  void pinForElement(Collection<Integer> keys, boolean upToDate) {
    pinnedByElement = Set.copyOf(keys);
    keys.forEach(this::revive);
    if (upToDate) {
      retired.clear();
    }
  }

  /** Empties the window, for other rows. */
  void clear() {
    all().forEach(HeldRow::outdateAttachments);
    set(0, Slice.empty(), List.of(), true, (before, now) -> true);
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
   * other takes over the key of a known row with the same id.
   *
   * @param differ whether two states of an item need different components
   */
  void set(
      int start,
      Slice<T> slice,
      List<Row<T>> sectionRows,
      boolean renewed,
      BiPredicate<T, T> differ) {
    Set<HeldRow<T>> stays = new HashSet<>();
    if (!renewed) {
      rows.stream().filter(r -> r.index >= start && slice.has(r.index)).forEach(stays::add);
    }
    Map<Object, Deque<HeldRow<T>>> free = new HashMap<>();
    Stream.concat(rows.stream(), known().filter(r -> r.index < 0))
        .filter(r -> !stays.contains(r))
        .forEach(r -> free.computeIfAbsent(r.row().identity(), id -> new ArrayDeque<>(1)).add(r));

    List<HeldRow<T>> next = new ArrayList<>();
    for (int index = start; index < slice.to(); index++) {
      HeldRow<T> old = at(index);
      next.add(old != null && stays.contains(old) ? old : hold(slice.get(index), free, differ));
    }
    sections = sectionRows.stream().map(row -> hold(row, free, differ)).toList();
    int remembered = Math.max(MIN_RETIRED, 2 * Math.max(rows.size(), next.size()));

    all().forEach(held -> held.index = -1);
    for (int i = 0; i < next.size(); i++) {
      next.get(i).index = start + i;
    }
    rows = next;
    from = start;
    above = slice.has(start - 1) ? slice.get(start - 1) : null;
    retireUnused();
    if (!rows.isEmpty()) {
      forgetRetired(remembered);
    }
    warnOfDuplicates();
  }

  /** Gives the held rows with an id a newer item, and has them and the rows below sent again. */
  void refresh(Object id, T item) {
    if (above != null && above.id().equals(id)) {
      above = new Row<>(id, item, above.detail(), above.section());
      resend(from);
    }
    for (HeldRow<T> held : known().toList()) {
      Row<T> row = held.row();
      if (row.id().equals(id)) {
        held.replace(new Row<>(id, item, row.detail(), row.section()), (before, now) -> true);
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

  /** Every row that a call can still name: those that are held, and those that are remembered. */
  public Stream<HeldRow<T>> known() {
    return Stream.concat(all().stream(), retired.values().stream());
  }

  private HeldRow<T> hold(
      Row<T> row, Map<Object, Deque<HeldRow<T>>> free, BiPredicate<T, T> differ) {
    Deque<HeldRow<T>> namesakes = free.get(row.identity());
    HeldRow<T> held = namesakes == null ? null : namesakes.poll();
    if (held == null) {
      held = new HeldRow<>(nextKey, row);
      nextKey = (nextKey + 1) & Integer.MAX_VALUE;
      byKey.put(held.key(), held);
    } else {
      revive(held.key());
      held.replace(row, differ);
    }
    return held;
  }

  private void revive(int key) {
    HeldRow<T> row = retired.remove(key);
    if (row != null) {
      byKey.put(key, row);
    }
  }

  private void retireUnused() {
    for (HeldRow<T> held : List.copyOf(all())) {
      boolean pinned = held.pins > 0 || pinnedByElement.contains(held.key());
      if (held.index < 0 && !pinned && !sections.contains(held)) {
        held.release(attachment -> true);
        byKey.remove(held.key());
        retired.put(held.key(), held);
      }
    }
  }

  private void forgetRetired(int kept) {
    retired.keySet().stream()
        .limit(Math.max(0, retired.size() - kept))
        .toList()
        .forEach(retired::remove);
  }

  private void warnOfDuplicates() {
    Set<Object> ids = new HashSet<>();
    for (HeldRow<T> held : warnedOfDuplicates ? List.<HeldRow<T>>of() : rows) {
      if (held.row().closing() == null && !ids.add(held.row().identity())) {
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
