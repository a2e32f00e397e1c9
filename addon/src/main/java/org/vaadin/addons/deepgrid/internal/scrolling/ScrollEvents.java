package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.event.EndReachedEvent;
import org.vaadin.addons.deepgrid.event.ScrollEvent;
import org.vaadin.addons.deepgrid.event.StartReachedEvent;
import org.vaadin.addons.deepgrid.event.VisibleRangeEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.State;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;

/** Tells the element what is listened for, and turns its reports into events. */
public final class ScrollEvents<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private enum Kind {
    RANGE,
    SCROLL,
    REST,
    START,
    END
  }

  private record Range(int from, int to) implements Serializable {}

  private record Motion(ScrollPosition position, boolean scrolling) implements Serializable {}

  /** A listener, and the state of the view that it last heard of. */
  private static final class Watcher implements Serializable {
    private static final long serialVersionUID = 1L;

    final Kind kind;
    final int threshold;
    final Delivery delivery;
    @Nullable Serializable heard;

    Watcher(Kind kind, int threshold, Delivery delivery) {
      this.kind = kind;
      this.threshold = threshold;
      this.delivery = delivery;
    }
  }

  private interface Delivery extends Serializable {
    void deliver(WindowCalls.View view);
  }

  private final Core<T> core;
  private final List<Watcher> watchers = new ArrayList<>();

  private ScrollEvents(Core<T> core) {
    this.core = core;
    core.channel().onRead(Call.VIEW, this::report);
  }

  public static <T> ScrollEvents<T> of(Object component) {
    Core<T> core = Core.of(component);
    return core.features().get(ScrollEvents.class, () -> new ScrollEvents<>(core));
  }

  public Registration onRange(ComponentEventListener<VisibleRangeEvent> listener) {
    Objects.requireNonNull(listener, "listener");
    return watch(
        Kind.RANGE,
        0,
        view ->
            listener.onComponentEvent(
                new VisibleRangeEvent(
                    core.component(),
                    Looping.itemAt(core, view.from()),
                    Looping.itemAt(core, view.to() - 1))));
  }

  public Registration onScroll(ComponentEventListener<ScrollEvent> listener) {
    Objects.requireNonNull(listener, "listener");
    return watch(
        Kind.SCROLL,
        0,
        view ->
            listener.onComponentEvent(
                new ScrollEvent(core.component(), Looping.positionOf(core), view.scrolling())));
  }

  /** Runs when the view has come to rest, which costs no request on its way. */
  public Registration onRest(SerializableRunnable listener) {
    return watch(Kind.REST, 0, view -> listener.run());
  }

  public Registration onStart(int threshold, ComponentEventListener<StartReachedEvent> listener) {
    Objects.requireNonNull(listener, "listener");
    return watch(
        Kind.START,
        threshold,
        view -> listener.onComponentEvent(new StartReachedEvent(core.component())));
  }

  public Registration onEnd(int threshold, ComponentEventListener<EndReachedEvent> listener) {
    Objects.requireNonNull(listener, "listener");
    return watch(
        Kind.END,
        threshold,
        view -> listener.onComponentEvent(new EndReachedEvent(core.component())));
  }

  private Registration watch(Kind kind, int threshold, Delivery delivery) {
    if (threshold < 0) {
      throw new IllegalArgumentException("A threshold is zero or more rows, not " + threshold);
    }
    Watcher watcher = new Watcher(kind, threshold, delivery);
    watchers.add(watcher);
    publish();
    // A new listener hears the present state, though the element has told it before.
    core.channel().resend(State.WATCH);
    return () -> {
      watchers.remove(watcher);
      publish();
    };
  }

  private void publish() {
    var watch =
        new State.Watch(
            !thresholds(Kind.RANGE).isEmpty(),
            !thresholds(Kind.SCROLL).isEmpty(),
            !thresholds(Kind.REST).isEmpty(),
            thresholds(Kind.START),
            thresholds(Kind.END));
    core.channel().setState(State.WATCH, watchers.isEmpty() ? null : watch);
  }

  private List<Integer> thresholds(Kind kind) {
    return watchers.stream().filter(w -> w.kind == kind).map(w -> w.threshold).distinct().toList();
  }

  private void report(WindowCalls.View view) {
    core.pager().report(view.generation(), view.position());
    // The rows have become fewer since, and the element will report again.
    if (core.pager().isExact() && view.to() > core.pager().size()) {
      return;
    }
    for (Watcher watcher : List.copyOf(watchers)) {
      Serializable state = stateOf(watcher, view);
      boolean news = state != null && (watcher.kind == Kind.REST || !state.equals(watcher.heard));
      watcher.heard = state;
      if (news && watchers.contains(watcher)) {
        watcher.delivery.deliver(view);
      }
    }
  }

  /** What a listener is told of when it changes, or null while there is nothing to tell it. */
  private @Nullable Serializable stateOf(Watcher watcher, WindowCalls.View view) {
    if (view.away() && watcher.kind != Kind.SCROLL && watcher.kind != Kind.REST) {
      return watcher.kind == Kind.RANGE ? watcher.heard : null;
    }
    return switch (watcher.kind) {
      case RANGE -> new Range(view.from(), view.to());
      case SCROLL -> new Motion(core.pager().position(), view.scrolling());
      case REST -> view.scrolling() ? null : core.pager().position();
      case START -> view.from() > watcher.threshold ? null : atEdge(watcher, view);
      case END -> view.size() - view.to() > watcher.threshold ? null : atEdge(watcher, view);
    };
  }

  /** A listener at an edge hears again when rows have come and the edge is still near. */
  private @Nullable Serializable atEdge(Watcher watcher, WindowCalls.View view) {
    if (!view.loaded()) {
      return watcher.heard;
    }
    if (watcher.kind == Kind.START) {
      // A view that follows the start never leaves it, so prepending would go on for ever.
      boolean repeats = !ScrollSettings.of(core.component()).is(State.FOLLOW_START, true);
      if (!repeats || (!view.exact() && core.pager().isSizeUnknown())) {
        return watcher.heard == null ? Integer.valueOf(-1) : watcher.heard;
      }
    }
    return view.exact() ? Integer.valueOf(view.size()) : watcher.heard;
  }
}
