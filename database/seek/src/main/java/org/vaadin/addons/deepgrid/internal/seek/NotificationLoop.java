package org.vaadin.addons.deepgrid.internal.seek;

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

/** A thread that turns PostgreSQL's notifications into refreshes, and connects again if it must. */
public final class NotificationLoop implements AutoCloseable {

  private static final int LONGEST_NAME_BYTES = 63;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(5);
  private static final Duration STOP_TIMEOUT = Duration.ofSeconds(5);

  private final DataSource dataSource;
  private final Logger log;
  private final Map<String, Set<SourceHandle<?>>> channels = new ConcurrentHashMap<>();
  private final CountDownLatch closed = new CountDownLatch(1);
  private @Nullable Thread thread;

  /** Takes the class in whose name it logs. */
  public NotificationLoop(DataSource dataSource, Class<?> owner) {
    this.log = LoggerFactory.getLogger(owner);
    this.dataSource = Objects.requireNonNull(dataSource, "dataSource");
  }

  /** An empty payload refreshes every scope, and any other the one whose text it is. */
  public synchronized void listen(String channel, SourceHandle<?> source) {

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
            log.info("Listening to PostgreSQL again");
            failures = 0;
          }
        }
      } catch (SQLException | RuntimeException e) {
        if (failures == 0 && !isClosed()) {
          log.warn("Grids are not refreshed by PostgreSQL until the connection is back", e);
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
    for (SourceHandle<?> source : channels.getOrDefault(channel, Set.of())) {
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
      log.debug("The listener was woken in order to stop", e);
    }
  }
}
