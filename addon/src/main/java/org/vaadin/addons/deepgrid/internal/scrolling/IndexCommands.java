package org.vaadin.addons.deepgrid.internal.scrolling;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.Channel;
import org.vaadin.addons.deepgrid.internal.wire.Command;

/**
 * Orders that name a row by its index. After a refresh the index counts in the new rows, so such an
 * order waits until the element gets those.
 */
public final class IndexCommands implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Waiting<V extends Serializable>(Command<V> command, V payload)
      implements Serializable {
    void sendBy(Channel channel) {
      channel.command(command, payload);
    }
  }

  private final Core<?> core;
  private final Map<Command<?>, Waiting<?>> waiting = new LinkedHashMap<>();

  private IndexCommands(Core<?> core) {
    this.core = core;
    core.afterQueries(Pipeline.AfterQueries.INDEX_COMMANDS, this::release);
  }

  public static IndexCommands of(Core<?> core) {
    return core.features().get(IndexCommands.class, () -> new IndexCommands(core));
  }

  /** Sends an order, in place of a waiting one of the same name. */
  public <V extends Serializable> void command(Command<V> command, V payload) {
    withdraw(command);
    waiting.put(command, new Waiting<>(command, payload));
    core.requestResponse();
  }

  void withdraw(Command<?> command) {
    waiting.remove(command);
  }

  private void release() {
    if (!core.pager().isRefreshing()) {
      waiting.values().forEach(order -> order.sendBy(core.channel()));
      waiting.clear();
    }
  }
}
