package org.vaadin.addons.deepgrid.internal;

import java.io.Serializable;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Items in the order in which they were added. Each is known by its id and by its instance, so one
 * that is changed in place is not lost, though its id or hash code changes with it.
 */
public final class ItemSet<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final class Entry<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    T item;
    @Nullable Object note;

    Entry(T item) {
      this.item = item;
    }
  }

  private record Index<T>(Map<Object, Entry<T>> byId, IdentityHashMap<T, Entry<T>> byInstance) {}

  private final Items<T> items;
  private final Set<Entry<T>> entries = new LinkedHashSet<>();
  private transient @Nullable Index<T> index;

  public ItemSet(Items<T> items) {
    this.items = items;
  }

  public int size() {
    return entries.size();
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  public List<T> toList() {
    return entries.stream().map(entry -> entry.item).toList();
  }

  public boolean contains(T item) {
    return find(item) != null;
  }

  /** Adds an item, or takes its newer instance. Returns whether it was missing. */
  public boolean add(T item) {
    if (update(item)) {
      return false;
    }
    Entry<T> entry = new Entry<>(item);
    enter(entry, index());
    return entries.add(entry);
  }

  /** Adds an item with a value of the owner's, in place of any that it had. */
  public void add(T item, Object note) {
    add(item);
    Objects.requireNonNull(find(item)).note = note;
  }

  public @Nullable Object noteOf(T item) {
    Entry<T> entry = find(item);
    return entry == null ? null : entry.note;
  }

  /** Takes the newer instance of an item, and returns whether the item is there. */
  public boolean update(T item) {
    Entry<T> entry = find(item);
    if (entry != null && entry.item != item) {
      leave(entry);
      entry.item = item;
      enter(entry, index());
    }
    return entry != null;
  }

  public boolean remove(T item) {
    Entry<T> entry = find(item);
    if (entry != null) {
      leave(entry);
    }
    return entry != null && entries.remove(entry);
  }

  public void clear() {
    entries.clear();
    index = null;
  }

  /** Takes the items' ids anew, so that another instance of a changed item is known too. */
  public void reindex() {
    index = null;
  }

  private @Nullable Entry<T> find(T item) {
    if (entries.isEmpty()) {
      return null;
    }
    Entry<T> byId = index().byId().get(items.idOf(item));
    Entry<T> own = index().byInstance().get(item);
    if (own != null && byId == null) {
      reindex();
    }
    return own != null ? own : byId != null && entries.contains(byId) ? byId : null;
  }

  private Index<T> index() {
    Index<T> current = index;
    if (current == null) {
      current = new Index<>(new HashMap<>(), new IdentityHashMap<>(4));
      for (Entry<T> entry : entries) {
        enter(entry, current);
      }
      index = current;
    }
    return current;
  }

  private void enter(Entry<T> entry, Index<T> into) {
    into.byId().put(items.idOf(entry.item), entry);
    into.byInstance().put(entry.item, entry);
  }

  private void leave(Entry<T> entry) {
    index().byId().remove(items.idOf(entry.item), entry);
    index().byInstance().remove(entry.item);
  }
}
