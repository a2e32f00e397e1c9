package org.vaadin.addons.deepgrid.jooq;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Select;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.seek.Anchor;
import org.vaadin.addons.deepgrid.internal.seek.Figures;
import org.vaadin.addons.deepgrid.internal.seek.Key;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;

/**
 * Makes landmarks with a PostgreSQL cursor that skips from each to the next. That costs little more
 * than an OFFSET of the same length, sees one snapshot, and sorts only once if there is no index.
 */
record LandmarkScan(OrderedRows ordered, Landmarks landmarks) {
  private static final int STEPS_PER_ROUND_TRIP = 64;

  /**
   * Passes rows from the anchor on. The caller has {@linkplain Landmarks#beginScan begun} the scan.
   *
   * @return false if the rows ended first
   */
  boolean run(Anchor from, boolean backward, long rows) {
    int stride = landmarks.stride();
    long steps = (rows + stride / 2) / stride;
    Order order = backward ? ordered.order().reversed() : ordered.order();
    Select<?> keys = ordered.ranges(new Seek(order, from.key(), false), steps * stride);
    try (ServerCursor cursor = ServerCursor.open(ordered.rows().database(), keys)) {
      return walk(cursor, from.position(), backward ? -stride : stride, steps);
    } finally {
      ordered.rows().engine().cache().trim();
    }
  }

  private boolean walk(ServerCursor cursor, int from, int step, long steps) {
    long position = from;
    boolean ended = false;
    for (long left = steps; left > 0 && !ended; left -= STEPS_PER_ROUND_TRIP) {
      int wanted = (int) Math.min(left, STEPS_PER_ROUND_TRIP);
      List<Key> keys =
          cursor.fetch("relative " + Math.abs(step), wanted, (dsl, statement) -> keys(statement));
      for (Key key : keys) {
        position += step;
        landmarks.add(Figures.clamp(position), key);
      }
      ended = keys.size() < wanted;
      landmarks.wakeWaiters();
    }
    if (ended && step > 0) {
      landmarks.exhaustedAt(Figures.clamp(position));
    }
    return !ended;
  }

  private List<Key> keys(Statement statement) throws SQLException {
    List<Key> keys = new ArrayList<>();
    do {
      ResultSet row = statement.getResultSet();
      if (row.next()) {
        keys.add(key(row));
      }
    } while (statement.getMoreResults());
    return keys;
  }

  private Key key(ResultSet row) throws SQLException {
    @Nullable Object[] texts = new Object[ordered.order().terms().size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = row.getString(i + 1);
    }
    return ordered.key(texts);
  }
}
