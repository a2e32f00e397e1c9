package org.vaadin.addons.deepgrid.jooq;

import com.vaadin.flow.shared.Registration;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import org.jooq.DSLContext;
import org.jooq.exception.DataAccessException;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Cancellation;

/**
 * Makes landmarks with a PostgreSQL cursor that skips from each to the next. That costs little more
 * than an OFFSET of the same length, sees one snapshot, and sorts only once if there is no index.
 */
record LandmarkScan(OrderedRows ordered, Landmarks landmarks) {
  private static final int STEPS_PER_ROUND_TRIP = 64;
  private static final String CURSOR = "deep_grid_landmarks";

  /**
   * Passes rows from the anchor on. The caller has {@linkplain Landmarks#beginScan begun} the scan.
   *
   * @return false if the rows ended first
   */
  boolean run(Anchor from, boolean backward, long rows) {
    Database database = ordered.rows().database();
    try (Transaction transaction = database.begin()) {
      return database.run(dsl -> run(transaction, from, backward, rows));
    } finally {
      ordered.rows().cache().trim();
    }
  }

  private boolean run(Transaction transaction, Anchor from, boolean backward, long rows) {
    int stride = landmarks.stride();
    long steps = (rows + stride / 2) / stride;
    Order order = backward ? ordered.order().reversed() : ordered.order();
    DSLContext dsl = transaction.dsl();
    dsl.execute(
        "declare " + CURSOR + " no scroll cursor for {0}",
        ordered.ranges(new Seek(order, from.key(), false), steps * stride));
    // On failure the cursor stays for the rollback to close: the transaction accepts nothing else.
    long position = from.position();
    boolean ended = false;
    while (steps > 0 && !ended && !Cancellation.current().isCancelled()) {
      int wanted = (int) Math.min(steps, STEPS_PER_ROUND_TRIP);
      List<Key> keys = step(transaction, stride, wanted);
      for (Key key : keys) {
        position += backward ? -stride : stride;
        landmarks.add(RowSet.clamp(position), key);
      }
      steps -= wanted;
      ended = keys.size() < wanted;
      landmarks.wakeWaiters();
    }
    if (ended && !backward) {
      landmarks.exhaustedAt(RowSet.clamp(position));
    }
    close(transaction);
    Database.checkCancelled();
    return !ended;
  }

  private List<Key> step(Transaction transaction, int stride, int times) {
    List<Key> keys = new ArrayList<>();
    // A plain statement receives text, which is the form that a key has.
    try (Statement statement = transaction.connection().createStatement()) {
      Registration guard = ordered.rows().database().guard(statement);
      try {
        String fetch = "fetch relative " + stride + " from " + CURSOR + ";";
        for (boolean more = statement.execute(fetch.repeat(times));
            more;
            more = statement.getMoreResults()) {
          ResultSet row = statement.getResultSet();
          if (row.next()) {
            keys.add(key(row));
          }
        }
      } finally {
        guard.remove();
      }
    } catch (SQLException e) {
      throw new DataAccessException("The scan for landmarks failed: " + e.getMessage(), e);
    }
    return keys;
  }

  private static void close(Transaction transaction) {
    try (Statement statement = transaction.connection().createStatement()) {
      statement.execute("close " + CURSOR);
    } catch (SQLException e) {
      throw new DataAccessException("The cursor for landmarks could not be closed", e);
    }
  }

  private Key key(ResultSet row) throws SQLException {
    @Nullable Object[] texts = new Object[ordered.order().terms().size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = row.getString(i + 1);
    }
    return ordered.key(texts);
  }
}
