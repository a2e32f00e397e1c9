package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Notes a provider's events, from any thread, for someone who cannot act on them when they come. It
 * refers to no component, so a shared provider keeps no view alive through it.
 */
public final class ProviderWatch implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Lets a provider tell a watch from the listeners of a view. */
  interface Listener<T> extends DataProviderListener<T> {}

  private final AtomicBoolean rowsChanged = new AtomicBoolean();
  private final AtomicBoolean itemChanged = new AtomicBoolean();
  private volatile @Nullable Registration registration;

  public <T> ProviderWatch(DataProvider<T, ?> provider) {
    registration = provider.addDataProviderListener((Listener<T>) this::note);
  }

  /** Whether {@code refreshAll} was called, as it is for a new filter. That ends the watch. */
  public boolean sawRefresh() {
    return rowsChanged.get();
  }

  /** Whether an item was refreshed, or someone else wrote, since this was last asked. */
  public boolean takeItemRefresh() {
    return itemChanged.getAndSet(false);
  }

  public void close() {
    Registration listening = registration;
    registration = null;
    if (listening != null) {
      listening.remove();
    }
  }

  private void note(DataChangeEvent<?> event) {
    if (event instanceof DataChangeEvent.DataRefreshEvent || event instanceof LiveListeners.Event) {
      itemChanged.set(true);
    } else {
      rowsChanged.set(true);
      close();
    }
  }
}
