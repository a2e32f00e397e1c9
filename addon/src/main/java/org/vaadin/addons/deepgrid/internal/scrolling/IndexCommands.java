package org.vaadin.addons.deepgrid.internal.scrolling;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.Command;

/**
 * Orders that name a row by its index. After a refresh the index counts in the new rows, so such an
 * order waits until the element gets those.
 */
public final class IndexCommands implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final class Waiting<V extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Command<V> command;
    private final V payload;

    /** That of the response which it was given for. Later refreshes do not hold it back. */
    private @Nullable Integer edition;

    Waiting(Command<V> command, V payload) {
      this.command = command;
      this.payload = payload;
    }

    boolean trySending(Core<?> core) {
      edition = Objects.requireNonNullElse(edition, core.pager().edition());
      boolean due = core.pager().hasCaughtUpWith(edition);
      if (due) {
        core.channel().command(command, payload);
      }
      return due;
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

  boolean isWaiting() {
    return waiting.containsKey(Command.SCROLL) || waiting.containsKey(Command.FOCUS_INDEX);
  }

  void withdraw(Command<?> command) {
    waiting.remove(command);
  }

  private void release() {
    waiting.values().removeIf(order -> order.trySending(core));
  }
}
