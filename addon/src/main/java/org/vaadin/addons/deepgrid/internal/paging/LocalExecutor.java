package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.function.SerializableSupplier;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Holds an executor until the session is serialised; queries then run on the request's thread. */
public final class LocalExecutor implements SerializableSupplier<@Nullable Executor> {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Executor executor;

  public LocalExecutor(Executor executor) {
    this.executor = executor;
  }

  @Override
  public @Nullable Executor get() {
    return executor;
  }
}
