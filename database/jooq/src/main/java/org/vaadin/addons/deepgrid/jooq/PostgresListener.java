package org.vaadin.addons.deepgrid.jooq;

import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Refreshes sources when PostgreSQL sends a notification, so that a write through any node, or by
 * any other program, reaches the open grids of this one. Make one for the application, and close it
 * when that stops. As a Spring bean it is closed by Spring.
 *
 * <pre>{@code
 * new PostgresListener(dataSource).listen("orders", orders);
 * }</pre>
 *
 * <p>It holds one connection and one daemon thread. When the connection is lost it connects again,
 * and then refreshes all its sources, since notifications may have been missed. It is thread-safe.
 */
public final class PostgresListener implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PostgresListener.class);
  private static final int LONGEST_NAME_BYTES = 63;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

  private final DataSource dataSource;
  private final Map<String, Set<JooqSource<?>>> channels = new ConcurrentHashMap<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable Thread thread;

  /**
   * Makes a listener, which connects at the first {@link #listen}.
   *
   * @param dataSource gives connections of PostgreSQL's own driver to the primary server, and not
   *     through a proxy that pools by transaction
   */
  public PostgresListener(DataSource dataSource) {
    this.dataSource = Objects.requireNonNull(dataSource, "dataSource");
  }

  /**
   * Refreshes a source at each notification on a channel. An empty payload means {@link
   * JooqSource#refreshAll()}, and any other {@link JooqSource#refreshScope} for the scope whose
   * {@code toString()} it is. A channel can have several sources, and a source several channels.
   * This does not wait for the database.
   *
   * @param channel the name as {@code pg_notify} takes it, in which letter case counts
   * @return this listener
   * @throws IllegalArgumentException if PostgreSQL does not take that name
   * @throws IllegalStateException if the listener is closed
   */
  public synchronized PostgresListener listen(String channel, JooqSource<?> source) {
    Objects.requireNonNull(source, "source");
    int bytes = channel.getBytes(StandardCharsets.UTF_8).length;
    if (bytes == 0 || bytes > LONGEST_NAME_BYTES || channel.indexOf('\0') >= 0) {
      throw new IllegalArgumentException(
          "A channel's name has 1 to 63 bytes and no NUL, unlike '" + channel + "'.");
    }
    if (isClosed()) {
      throw new IllegalStateException("The listener is closed");
    }
    channels
        .computeIfAbsent(channel, absent -> new CopyOnWriteArraySet<>(List.of(source)))
        .add(source);
    if (thread == null) {
      thread = new Thread(null, this::run, "deep-grid-listener", 0, false);
      thread.setDaemon(true);
      thread.start();
    }
    return this;
  }

  /** Stops listening, and gives the connection back. */
  @Override
  public void close() {
    Thread running;
    synchronized (this) {
      closed.countDown();
      running = thread;
    }
    if (running != null) {
      // It may be waiting for a pool that has no connection to give.
      running.interrupt();
      try {
        running.join(STOP_TIMEOUT.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private boolean isClosed() {
    return closed.getCount() == 0;
  }

  private void run() {
    int failures = 0;
    while (!isClosed()) {
      try (Notifications connection = new Notifications(dataSource)) {
        Set<String> joined = new HashSet<>();
        while (!isClosed()) {
          relay(connection, joined);
          if (failures > 0) {
            LOG.info("Listening to PostgreSQL again");
            failures = 0;
          }
        }
      } catch (SQLException | RuntimeException e) {
        if (failures == 0 && !isClosed()) {
          LOG.warn("Grids are not refreshed by PostgreSQL until the connection is back", e);
        }
        pause(failures++);
      }
    }
  }

  private void relay(Notifications connection, Set<String> joined) throws SQLException {
    for (String channel : channels.keySet()) {
      if (joined.add(channel)) {
        connection.listen(channel);
        refresh(channel, Set.of(""));
      }
    }
    connection.receive().forEach(this::refresh);
  }

  private void refresh(String channel, Set<String> payloads) {
    for (JooqSource<?> source : channels.getOrDefault(channel, Set.of())) {
      source
          .engine()
          .refresh(scope -> payloads.contains("") || payloads.contains(scope.toString()));
    }
  }

  private void pause(int failures) {
    long millis =
        Math.min(LONGEST_PAUSE.toMillis(), FIRST_PAUSE.toMillis() << Math.min(failures, 8));
    try {
      closed.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      LOG.debug("The listener was woken in order to stop", e);
    }
  }
}
