package org.vaadin.addons.deepgrid.internal.wire;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A value that travels as a JSON object with one member for each of its fields. A field that is
 * null is left out. The element declares the same shape, and {@code WireShapeTest} compares the
 * two.
 */
public interface Struct {
  /** Marks a boolean field that is left out when it is false. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  @interface Flag {}

  /** A record that travels as the array of its components, as it is sent with each row. */
  interface Tuple {}
}
