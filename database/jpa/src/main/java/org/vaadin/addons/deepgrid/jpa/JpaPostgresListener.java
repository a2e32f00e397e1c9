package org.vaadin.addons.deepgrid.jpa;

import java.util.Objects;
import javax.sql.DataSource;
import org.vaadin.addons.deepgrid.internal.seek.NotificationLoop;

/**
 * Refreshes {@link JpaSource}s when PostgreSQL sends a notification, so that a write through any
 * node or program reaches the open grids of this one. Make one for the application, and close it
 * when that stops.
 *
 * <p>It holds one connection and one daemon thread. After a lost connection it connects again and
 * refreshes all its sources. It is thread-safe.
 */
public final class JpaPostgresListener implements AutoCloseable {
  private final NotificationLoop loop;

  /**
   * Makes a listener, which connects at the first {@link #listen}.
   *
   * @param dataSource reaches the primary server, and not through a proxy that pools by transaction
   */
  public JpaPostgresListener(DataSource dataSource) {
    this.loop = new NotificationLoop(dataSource, JpaPostgresListener.class);
  }

  /**
   * Refreshes a source at each notification on a channel. An empty payload means {@link
   * JpaSource#refreshAll()}, and any other {@link JpaSource#refreshScope} for the scope whose
   * {@code toString()} it is.
   *
   * @return this listener
   * @throws IllegalArgumentException if PostgreSQL does not take that name for a channel
   * @throws IllegalStateException if the listener is closed
   */
  public JpaPostgresListener listen(String channel, JpaSource<?> source) {
    loop.listen(channel, Objects.requireNonNull(source, "source").handle());
    return this;
  }

  /** Stops listening, and gives the connection back. */
  @Override
  public void close() {
    loop.close();
  }
}
