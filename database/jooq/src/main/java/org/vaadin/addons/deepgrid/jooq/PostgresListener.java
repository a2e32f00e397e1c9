package org.vaadin.addons.deepgrid.jooq;

import java.util.Objects;
import javax.sql.DataSource;
import org.vaadin.addons.deepgrid.internal.seek.NotificationLoop;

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
  private final NotificationLoop loop;

  /**
   * Makes a listener, which connects at the first {@link #listen}.
   *
   * @param dataSource gives connections of PostgreSQL's own driver to the primary server, and not
   *     through a proxy that pools by transaction
   */
  public PostgresListener(DataSource dataSource) {
    this.loop = new NotificationLoop(dataSource, PostgresListener.class);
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
  public PostgresListener listen(String channel, JooqSource<?> source) {
    loop.listen(channel, Objects.requireNonNull(source, "source").handle());
    return this;
  }

  /** Stops listening, and gives the connection back. */
  @Override
  public void close() {
    loop.close();
  }
}
