package org.vaadin.addons.deepgrid.internal.scrolling;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;

/**
 * Orders that name a row by its index. After a refresh the index counts in the new rows, so such an
 * order waits until the element gets those.
 */
public final class IndexCommands implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<?> core;
  private final Map<String, Object> waiting = new LinkedHashMap<>();

  private IndexCommands(Core<?> core) {
    this.core = core;
    core.afterQueries(Pipeline.AfterQueries.INDEX_COMMANDS, this::release);
  }

  public static IndexCommands of(Core<?> core) {
    return core.features().get(IndexCommands.class, () -> new IndexCommands(core));
  }

  /** Sends an order, in place of a waiting one of the same name. */
  public void command(String name, Object payload) {
    withdraw(name);
    waiting.put(name, payload);
    core.requestResponse();
  }

  void withdraw(String name) {
    waiting.remove(name);
  }

  private void release() {
    if (!core.pager().isRefreshing()) {
      waiting.forEach(core.channel()::command);
      waiting.clear();
    }
  }
}
