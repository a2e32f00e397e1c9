package org.vaadin.addons.deepgrid.internal.wire;

import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The component's end of the wire: states and commands to the element, and calls from it. */
public final class Channel implements Serializable {
  /** The longest call that is read at all, in characters. */
  public static final int MAX_CALL_LENGTH = 200_000;

  private static final long serialVersionUID = 1L;

  private record Handler<P>(
      Call<P> call,
      boolean changes,
      SerializableConsumer<P> action,
      @Nullable SerializableRunnable dropped)
      implements Serializable {
    void handle(String json) {
      action.accept(call.reader().read(Payload.parse(json)));
    }

    void drop() {
      if (dropped != null) {
        dropped.run();
      }
    }
  }

  private final Element element;
  private final SerializableRunnable changed;
  private final Map<String, Handler<?>> handlers = new HashMap<>();
  private final Map<String, String> states = new LinkedHashMap<>();
  private final Set<String> unsent = new LinkedHashSet<>();
  private final Map<String, String> commands = new LinkedHashMap<>();

  public Channel(Element element, SerializableRunnable changed) {
    this.element = element;
    this.changed = changed;
  }

  /** Handles a call that only reads, and so works when disabled or behind a modal dialog. */
  public <P> void onRead(Call<P> call, SerializableConsumer<P> action) {
    handlers.put(call.name(), new Handler<>(call, false, action, null));
  }

  /** Handles a call that changes something, and so is refused when disabled or inert. */
  public <P> void onChange(Call<P> call, SerializableConsumer<P> action) {
    onChange(call, action, null);
  }

  /**
   * The same for a gesture, which {@code dropped} ends if the call is refused or comes too late.
   */
  public <P> void onChange(
      Call<P> call, SerializableConsumer<P> action, @Nullable SerializableRunnable dropped) {
    handlers.put(call.name(), new Handler<>(call, true, action, dropped));
  }

  /** Sets a value that the element gets when it differs, and again after each attach. */
  public <V extends @Nullable Object> void setState(State<V> state, @Nullable V value) {
    setState(state.with(value));
  }

  public void setState(State.Written written) {
    if (!written.json().equals(states.put(written.state().name(), written.json()))) {
      resend(written.state());
    }
  }

  /** Sends a state though it is the same, to undo what the element assumed. */
  public void resend(State<?> state) {
    if (states.containsKey(state.name())) {
      unsent.add(state.name());
      changed.run();
    }
  }

  /** Sends a one-off order. It replaces an unsent one of the same name. */
  public <V extends @Nullable Object> void command(Command<V> command, @Nullable V payload) {
    commands.remove(command.name());
    commands.put(command.name(), Json.write(payload));
    changed.run();
  }

  /** Checks a call from the browser and hands it to its handler, or refuses it. */
  public void receive(@Nullable String name, @Nullable String json) {
    Handler<?> handler = handlers.get(name);
    try {
      if (handler == null) {
        throw new BadInputException("the component takes no such call");
      }
      if (json == null || json.length() > MAX_CALL_LENGTH) {
        throw new BadInputException("a call has at most " + MAX_CALL_LENGTH + " characters");
      }
      if (handler.changes() && (!element.isEnabled() || element.getNode().isInert())) {
        throw new BadInputException("the component is disabled or behind a modal dialog");
      }
      handler.handle(json);
      return;
    } catch (LateCallException e) {
      LoggerFactory.getLogger(Channel.class).debug("Dropped the call '{}'", name, e);
    } catch (BadInputException e) {
      // An unknown name is the browser's own text, which has no place in a log.
      String call = handler == null ? "a call" : "the call '" + name + "'";
      String reason = "Refused " + call + " from the browser: " + e.getMessage();
      LoggerFactory.getLogger(Channel.class).warn(reason);
      command(Command.REFUSED, reason);
    }
    if (handler != null) {
      handler.drop();
    }
  }

  /** Has all states sent again, for a new element. */
  public void reset() {
    unsent.addAll(states.keySet());
  }

  /** Sends these with the unsent states and commands, unless there is nothing to say. */
  public void send(
      Message.@Nullable Attached attached, @Nullable WindowUpdate window, boolean pending) {
    if (attached == null && window == null && !pending && unsent.isEmpty() && commands.isEmpty()) {
      return;
    }
    Map<String, Json.Raw> values = new LinkedHashMap<>();
    unsent.forEach(name -> values.put(name, new Json.Raw(states.getOrDefault(name, "null"))));
    unsent.clear();
    List<Message.Order> orders = new ArrayList<>();
    commands.forEach((name, json) -> orders.add(new Message.Order(name, new Json.Raw(json))));
    commands.clear();
    var message =
        new Message(
            attached,
            values.isEmpty() ? null : values,
            window,
            orders.isEmpty() ? null : orders,
            pending);
    FlowMethods.executeJs(
        element,
        "this._receive?this._receive($0):(this._inbox??=[]).push($0)",
        Json.write(message));
  }
}
