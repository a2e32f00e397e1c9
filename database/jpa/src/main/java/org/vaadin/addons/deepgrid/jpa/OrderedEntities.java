package org.vaadin.addons.deepgrid.jpa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.KeySampler;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;
import org.vaadin.addons.deepgrid.internal.seek.Ordering;
import org.vaadin.addons.deepgrid.internal.seek.Page;
import org.vaadin.addons.deepgrid.internal.seek.Start;

/** Reads entities in one order: their keys from the index, and then the entities by id. */
record OrderedEntities<T>(EntityRows<T> rows, EntityOrder order) implements Ordering<T> {
  /** A longer page is read by one statement, which needs no list of ids. */
  private static final int LONGEST_LISTED = 2_000;

  @Override
  public Figures figures() {
    return rows.figures();
  }

  @Override
  public Object orderId() {
    return order;
  }

  /** Filters, tenants and restrictions of the mapping cannot be seen. */
  @Override
  public boolean isPure() {
    return false;
  }

  @Override
  public boolean canSeek() {
    return true;
  }

  /** JPA does not tell. {@link KeyScan} and {@link KeyCosts} go by the time that a step takes. */
  @Override
  public boolean isIndexed() {
    return true;
  }

  @Override
  public boolean canScan() {
    return true;
  }

  @Override
  public @Nullable EntityKeys<T> keyReader() {
    KeyCosts costs = costs();
    return costs != null
            && costs.isUnindexed(
                rows.engine().isLarge(), () -> keys(new Start(false, null, true), 0, 1))
        ? new EntityKeys<>(this)
        : null;
  }

  /** Null until a page has been slow. */
  private @Nullable KeyCosts costs() {
    Landmarks known = knownLandmarks();
    return known != null && known.cost() instanceof KeyCosts costs ? costs : null;
  }

  @Override
  public @Nullable KeySampler sampler() {
    return keyReader();
  }

  @Override
  public Page<T> read(Start start, long skip, int limit) {
    var keysNanos = new AtomicLong();
    var slowFrom = new AtomicLong();
    Page<T> read =
        rows.engine()
            .run(
                session -> {
                  var walk = new KeyWalk<>(session, this, start);
                  if (limit > LONGEST_LISTED) {
                    return walk.pageAtOnce(skip, limit);
                  }
                  long since = System.nanoTime();
                  List<Key> keys = walk.keys(skip, limit);
                  long keysRead = System.nanoTime();
                  Page<T> page = load(session, keys);
                  keysNanos.set(keysRead - since);
                  slowFrom.set(KeyCosts.slowFrom(System.nanoTime() - keysRead));
                  return page == null ? walk.pageAtOnce(skip, limit) : page;
                });
    // A long skip is slow with an index too, and a short page has nothing to be measured against.
    if (skip <= 2L * Landmarks.FIRST_STRIDE
        && limit <= LONGEST_LISTED
        && read.keys().size() == limit) {
      KeyCosts known = costs();
      if (keysNanos.get() >= slowFrom.get() && KeyCosts.canList(read.keys())) {
        KeyCosts.of(landmarks()).noteSlow(slowFrom.get());
      } else if (known != null) {
        known.noteQuick();
      }
    }
    return read;
  }

  /** The entities of some keys, or null if one has moved or gone since its key was read. */
  @Nullable Page<T> load(EntitySession session, List<Key> keys) {
    if (keys.isEmpty()) {
      return Page.empty();
    }
    List<List<Object>> ids = keys.stream().map(key -> order.idIn(key, rows.model())).toList();
    if (!rows.model().vendor.fetchesBesideColumns()) {
      rows.readAll(session, ids);
    }
    EntitySelect<T> select = rows.select(session);
    select.where(Clause.<T>ids(ids).at(select.at()));
    Map<Key, @Nullable Object[]> found = new HashMap<>();
    session
        .list(select.entity(rows.plan(), order.operands(select.at())))
        .forEach(row -> found.put(KeyWalk.keyBeforeEntity(row), row));
    List<@Nullable Object[]> inOrder = new ArrayList<>();
    for (Key key : keys) {
      @Nullable Object[] row = found.remove(key);
      if (row == null) {
        // The entities that were read are older than those of the next statement.
        session.clear();
        return null;
      }
      inOrder.add(row);
    }
    return new Page<>(rows.entities(inOrder), keys);
  }

  @Override
  public List<Key> keys(Start start, long skip, int limit) {
    return rows.engine().run(session -> new KeyWalk<>(session, this, start).keys(skip, limit));
  }

  @Override
  public boolean scan(Landmarks landmarks, Anchor from, boolean backward, long length) {
    try {
      return rows.engine()
          .run(session -> new KeyScan<>(session, this, landmarks).run(from, backward, length));
    } finally {
      rows.engine().cache().trim();
    }
  }

  /** Puts items in this order. Those that are gone are left out. */
  List<T> sort(List<T> items) {
    EntityModel<T> model = rows.model();
    List<List<Object>> ids = items.stream().map(model::storedId).toList();
    Set<Object> wanted = ids.stream().map(EntityRows::hashKey).collect(Collectors.toSet());
    return rows.engine()
        .run(
            session -> {
              EntitySelect<T> select = rows.select(session);
              // More ids than a statement takes are picked from all.
              if (ids.size() <= EntityRows.MAX_IDS) {
                select.where(Clause.<T>ids(ids).at(select.at()));
              }
              List<List<Object>> sorted;
              try (Stream<List<Object>> all = ids(session, select)) {
                sorted =
                    all.filter(id -> wanted.contains(EntityRows.hashKey(id)))
                        .limit(wanted.size())
                        .toList();
              }
              return rows.readAll(session, sorted);
            });
  }

  /** The stored ids of a select's rows in this order, from a cursor. */
  Stream<List<Object>> ids(EntitySession session, EntitySelect<T> select) {
    CriteriaRoot<T> at = select.at();
    return session
        .cursor(
            select
                .orderBy(order.sort(at, 0))
                .columns(rows.model().id().stream().map(at::operand).toList()))
        .map(EntityRows::id);
  }
}
