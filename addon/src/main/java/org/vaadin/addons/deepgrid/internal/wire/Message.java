package org.vaadin.addons.deepgrid.internal.wire;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that one response has for one element.
 *
 * @param states by the name of each {@link State} that has changed
 * @param pending more is to come; without server push, the element must ask for it
 */
public record Message(
    @Nullable Attached attached,
    @Nullable Map<String, Json.Raw> states,
    @Nullable WindowUpdate window,
    @Nullable List<Order> commands,
    @Flag boolean pending)
    implements Struct {
  /** Comes first after each attach, with the component's identity and last known position. */
  public record Attached(String id, Position position) implements Struct {}

  /** A {@link Command} with its payload. */
  record Order(String name, Json.Raw payload) implements Tuple {}
}
