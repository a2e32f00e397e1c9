package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.data.provider.DataChangeEvent;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataProviderListener;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.wire.FlowMethods;

/**
 * Tells a provider's listeners, from any thread, that someone else has changed its rows.
 *
 * <p>A listener of a UI hears it in a request that the browser is asked to make. Its queries so run
 * with its own user's tenant and rights, and never with the caller's. All changes until that
 * request count as one.
 */
public final class LiveListeners<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How long the browser waits for further changes. */
  private static final int PAUSE_MILLIS = 100;

  /** After this long, the browser is taken to have missed the question. */
  private static final long PATIENCE_MILLIS = 60_000;

  private static final long NOT_ASKED = 0;

  /** The same query may have other rows now. Unlike a refresh, that never means a new filter. */
  public static final class Event<T> extends DataChangeEvent<T> {
    private static final long serialVersionUID = 1L;

    private final Registration registration;

    private Event(DataProvider<T, ?> provider, Registration registration) {
      super(provider);
      this.registration = registration;
    }

    @Override
    public void unregisterListener() {
      registration.remove();
    }
  }

  private final DataProvider<T, ?> provider;
  private final List<Subscriber> subscribers = new CopyOnWriteArrayList<>();

  public LiveListeners(DataProvider<T, ?> provider) {
    this.provider = provider;
  }

  /** Adds a listener. The result also ends its registration for the provider's own events. */
  public Registration add(DataProviderListener<T> listener, Registration toProvider) {
    // A watch must keep no view alive, and runs no query.
    UI ui = listener instanceof ProviderWatch.Listener ? null : UI.getCurrent();
    var subscriber = new Subscriber(listener, ui, toProvider);
    subscribers.add(subscriber);
    return subscriber;
  }

  public void tell() {
    for (Subscriber subscriber : subscribers) {
      AppCode.run(
          subscriber::tell,
          e -> LoggerFactory.getLogger(LiveListeners.class).warn("A view missed a refresh", e));
    }
  }

  private final class Subscriber implements Registration {
    private static final long serialVersionUID = 1L;

    private final DataProviderListener<T> listener;
    private final @Nullable UI ui;
    private final Registration toProvider;
    private final AtomicLong askedAt = new AtomicLong(NOT_ASKED);

    Subscriber(DataProviderListener<T> listener, @Nullable UI ui, Registration toProvider) {
      this.listener = listener;
      this.ui = ui;
      this.toProvider = toProvider;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The session's error handler hears of a failure.
    void tell() {
      UI owner = ui;
      if (owner == null) {
        deliver();
        return;
      }
      long now = System.currentTimeMillis();
      long asked = askedAt.get();
      if (now - asked > PATIENCE_MILLIS && askedAt.compareAndSet(asked, now)) {
        try {
          owner.access(() -> ask(owner));
        } catch (UIDetachedException closed) {
          subscribers.remove(this);
        }
      }
    }

    private void ask(UI owner) {
      FlowMethods.executeJs(
              owner.getPage(),
              "return new Promise((done) => setTimeout(done, $0, true))",
              PAUSE_MILLIS)
          .then(Boolean.class, done -> deliver());
    }

    private void deliver() {
      askedAt.set(NOT_ASKED);
      if (subscribers.contains(this)) {
        listener.onDataChange(new Event<>(provider, this));
      }
    }

    @Override
    public void remove() {
      subscribers.remove(this);
      toProvider.remove();
    }
  }
}
