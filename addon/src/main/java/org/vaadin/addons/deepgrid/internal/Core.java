package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.internal.StateTree;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.DeepComponent;
import org.vaadin.addons.deepgrid.event.DataErrorEvent;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.Cells;
import org.vaadin.addons.deepgrid.internal.paging.Hooks;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.ProviderRows;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.paging.RowWindow;
import org.vaadin.addons.deepgrid.internal.paging.TileWriter;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Channel;
import org.vaadin.addons.deepgrid.internal.wire.Message;
import org.vaadin.addons.deepgrid.internal.wire.State;
import org.vaadin.addons.deepgrid.internal.wire.WindowUpdate;

/** The parts of one grid or list, as its features see them, and the making of each response. */
public final class Core<T> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(Core.class);

  /** Results may lead to more queries; past this many rounds the rest waits for a poll. */
  private static final int MAX_ROUNDS = 12;

  /** Where the component's part of the next response stands. */
  private enum Response {
    NONE,
    SCHEDULED,
    BEING_MADE
  }

  private final DeepComponent<T> component;
  private final Features features = new Features();
  private final Items<T> items = new Items<>();
  private final RowWindow<T> window = new RowWindow<>();
  private final Background background = new Background(this::requestResponse);
  private final Channel channel;
  private final Scripts scripts;
  private final Slots slots;
  private final FocusedControl<T> control;
  private final Texts texts;
  private final UserLocale locale;
  private final TileWriter<T> tiles;
  private final Pager<T> pager;
  private final Hooks<Pipeline.BeforeQueries, SerializableRunnable> beforeQueries =
      new Hooks<>(Pipeline.BeforeQueries.class);
  private final Hooks<Pipeline.AfterQueries, SerializableRunnable> afterQueries =
      new Hooks<>(Pipeline.AfterQueries.class);
  private final Set<String> reported = new HashSet<>();
  private final Hooks<Pipeline.Layer, SerializableFunction<RowSource<T>, RowSource<T>>> wrappers =
      new Hooks<>(Pipeline.Layer.class);

  private SerializableFunction<RowQuery<T>, RowSource<T>> rowSources = ProviderRows::new;
  private boolean flat = true;

  /** What the browser keeps the position under, while the component is detached. */
  private String id = UUID.randomUUID().toString();

  private @Nullable UI ui;
  private Response response = Response.NONE;
  private boolean greet;
  private boolean wasAttached;
  private boolean appLoading;
  private int serial;

  public Core(DeepComponent<T> component, Function<Core<T>, Cells<T>> cells) {
    this.component = component;
    ComponentUtil.setData(component, Core.class.getName(), this);
    channel = new Channel(component.getElement(), this::requestResponse);
    scripts = new Scripts(channel);
    slots = new Slots(component.getElement());
    texts = new Texts(channel);
    locale = new UserLocale(component.getElement());
    tiles =
        new TileWriter<>(
            window, cells.apply(this), e -> reportCellFailure("A row", e), this::requestResponse);
    pager =
        new Pager<>(
            background,
            window,
            tiles,
            this::newRowSource,
            this::reportFailure,
            () -> items.provider().refreshAll());
    control = new FocusedControl<>(channel, window, tiles);
    items.onIncomplete(pager::complete);
    items.setUncounted(pager::isSizeUnknown);
    listen();
  }

  /** The core of the component that implements a feature's interface. */
  @SuppressWarnings("unchecked")
  public static <T> Core<T> of(Object component) {
    return (Core<T>) ComponentUtil.getData((Component) component, Core.class.getName());
  }

  public DeepComponent<T> component() {
    return component;
  }

  public Element element() {
    return component.getElement();
  }

  public Channel channel() {
    return channel;
  }

  public Items<T> items() {
    return items;
  }

  public RowWindow<T> window() {
    return window;
  }

  public TileWriter<T> tiles() {
    return tiles;
  }

  public Pager<T> pager() {
    return pager;
  }

  public Background background() {
    return background;
  }

  public Scripts scripts() {
    return scripts;
  }

  public Slots slots() {
    return slots;
  }

  public Texts texts() {
    return texts;
  }

  public UserLocale locale() {
    return locale;
  }

  public Features features() {
    return features;
  }

  /** Puts other rows than the provider's plain ones on the screen; null goes back to those. */
  public void setRowSource(@Nullable SerializableFunction<RowQuery<T>, RowSource<T>> factory) {
    rowSources = factory == null ? ProviderRows::new : factory;
    flat = factory == null;
    pager.restart(false);
    requestResponse();
  }

  /** Whether the rows are the provider's own, and no tree or groups. */
  public boolean isFlat() {
    return flat;
  }

  /** Puts a layer over each generation's row source, whichever that is. */
  public Registration wrapRowSource(
      Pipeline.Layer layer, SerializableFunction<RowSource<T>, RowSource<T>> wrapper) {
    Registration added = wrappers.add(layer, wrapper);
    renew();
    return () -> {
      added.remove();
      renew();
    };
  }

  /** Starts a generation with a new row source over the same data, and keeps the rows in place. */
  public void renew() {
    pager.renew();
    requestResponse();
  }

  /** Runs before each response of this component, ahead of its queries. */
  public void beforeQueries(Pipeline.BeforeQueries step, SerializableRunnable action) {
    requestResponse();
    beforeQueries.add(step, action);
  }

  /** Runs before each response, once the results that it will carry are in. */
  public Registration afterQueries(Pipeline.AfterQueries step, SerializableRunnable action) {
    return afterQueries.add(step, action);
  }

  /** Applies the changes that wait for the next response. */
  public void prepare() {
    locale.catchUp();
    items.catchUp();
    beforeQueries.forEach(this::runGuarded);
  }

  /** Makes sure that the next response prepares this component. */
  public void requestResponse() {
    if (ui != null && response == Response.NONE) {
      response = Response.SCHEDULED;
      ui.beforeClientResponse(component, context -> respond());
    }
  }

  public void setLoading(boolean loading) {
    appLoading = loading;
    requestResponse();
  }

  public boolean isLoading() {
    return appLoading;
  }

  /** Logs a failed query and tells the app's listeners. The browser learns nothing of the cause. */
  public void reportFailure(RuntimeException e) {
    LOG.error("A query of {} failed: {}", component.getClass().getSimpleName(), e.toString(), e);
    tellListeners(e);
  }

  /** The same for the app's code that makes cells, once for each culprit until the data changes. */
  public void reportCellFailure(String culprit, RuntimeException e) {
    if (reported.add(culprit)) {
      LOG.error("{} could not be shown: {}", culprit, e.toString(), e);
      tellListeners(e);
    }
  }

  /** Tells the user that a gesture has had no effect. */
  public void tooLate() {
    Notices.show(this, "tooLate");
  }

  public <E extends ComponentEvent<?>> void fire(E event) {
    runGuarded(() -> ComponentUtil.fireEvent(component, event));
  }

  /**
   * Runs code that reaches the app's. A failure goes to the caller, except while a response is
   * made: Flow would end the page, so it is reported.
   */
  public void runGuarded(Runnable code) {
    if (response == Response.BEING_MADE) {
      AppCode.run(
          code,
          e -> {
            LOG.error(
                "A listener or callback of {} failed: {}",
                component.getClass().getSimpleName(),
                e.toString(),
                e);
            tellListeners(e);
          });
    } else {
      code.run();
    }
  }

  /** Adds a listener for an event class that may be generic. */
  @SuppressWarnings("unchecked")
  public <E extends ComponentEvent<?>> Registration listen(
      Class<? super E> type, ComponentEventListener<E> listener) {
    Objects.requireNonNull(listener, "listener");
    return ComponentUtil.addListener(component, (Class<E>) type, listener);
  }

  FocusedControl<T> control() {
    return control;
  }

  int nextSerial() {
    return serial++;
  }

  private void tellListeners(RuntimeException e) {
    AppCode.run(
        () -> ComponentUtil.fireEvent(component, new DataErrorEvent(component, e)),
        failure -> LOG.error("An error listener failed", failure));
  }

  private void listen() {
    channel.onRead(Call.WINDOW, request -> handle(() -> pager.request(request)));
    channel.onRead(Call.POSITION, call -> pager.report(call.generation(), call.position()));
    channel.onRead(Call.POLL, call -> background.polled());
    channel.onRead(Call.RETRY, call -> handle(pager::retry));
    channel.onRead(Call.NOTICE, call -> Notices.show(this, call.about().textKey()));
    items.onChange(this::itemsChanged);
    locale.onChange(tiles::repaint);
    items.onItemRefresh(
        event -> handle(() -> pager.refreshItem(items.idOf(event.getItem()), event.getItem())));
    element().addAttachListener(event -> attached());
    element().addDetachListener(event -> detached());
  }

  private void handle(Runnable action) {
    action.run();
    requestResponse();
  }

  private void itemsChanged(Items.Change change) {
    reported.clear();
    if (change == Items.Change.PROVIDER) {
      window.disown();
    }
    if (change == Items.Change.SAVE) {
      pager.renew();
    } else if (change.rereads()) {
      pager.refresh();
    } else {
      pager.restart(change == Items.Change.SORT);
      id = ui == null ? UUID.randomUUID().toString() : id;
    }
    requestResponse();
  }

  private RowSource<T> newRowSource() {
    RowSource<T> source = rowSources.apply(items.query());
    for (var wrapper : wrappers) {
      source = wrapper.apply(source);
    }
    return source;
  }

  private void attached() {
    ui = ((StateTree) element().getNode().getOwner()).getUI();
    response = Response.NONE;
    greet = true;
    boolean again = wasAttached;
    wasAttached = true;
    channel.reset();
    pager.resend();
    items.attach(ui, again);
    locale.follow(ui.getLocale());
  }

  private void detached() {
    ui = null;
    items.detach();
    control.release();
    background.cancelAll();
  }

  private void respond() {
    UI current = ui;
    if (current == null) {
      return;
    }
    response = Response.BEING_MADE;
    try {
      background.beginResponse();
      int rounds = 0;
      do {
        prepare();
        pager.plan();
      } while (++rounds < MAX_ROUNDS && background.advance(current, items.provider().isInMemory()));
      afterQueries.forEach(this::runGuarded);
      scripts.addTo(current, component);
      send();
    } finally {
      response = Response.NONE;
    }
  }

  private void send() {
    WindowUpdate update = pager.update();
    var attached = greet ? new Message.Attached(id, pager.viewpoint().toWire()) : null;
    greet = false;
    channel.setState(State.LOADING, appLoading || background.isBusy());
    channel.setState(State.FAILED, pager.isFailing());
    channel.setState(State.SIZE_UNKNOWN, pager.isSizeUnknown());
    channel.send(attached, update, background.isBusy());
  }
}
