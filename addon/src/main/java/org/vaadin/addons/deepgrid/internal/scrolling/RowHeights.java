package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Tells the element where the heights of rows come from. Each way replaces the one before. */
public final class RowHeights<T> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LEAST = 10;
  private static final int MOST = 100_000;

  private final Core<T> core;
  private @Nullable Registration decorator;

  private RowHeights(Core<T> core) {
    this.core = core;
  }

  public static <T> RowHeights<T> of(Object component) {
    Core<T> core = Core.of(component);
    return core.features().get(RowHeights.class, () -> new RowHeights<>(core));
  }

  /** All rows have this height, or the theme's for null. */
  public void fix(@Nullable Integer pixels) {
    set(State.RowHeight.Mode.FIXED, pixels);
  }

  public void measure(@Nullable Integer estimate) {
    set(State.RowHeight.Mode.MEASURED, estimate);
  }

  public void generate(SerializableFunction<T, @Nullable Integer> generator) {
    set(State.RowHeight.Mode.GIVEN, null);
    decorator =
        core.tiles()
            .addDecorator(
                Pipeline.RowStep.HEIGHT,
                (row, extras) -> {
                  T item = row.item();
                  Integer height = item == null ? null : generator.apply(item);
                  if (height != null && !extras.measured) {
                    extras.height = checked(height);
                  }
                });
  }

  private void set(State.RowHeight.Mode mode, @Nullable Integer pixels) {
    Integer height = pixels == null ? null : checked(pixels);
    if (decorator != null) {
      decorator.remove();
      decorator = null;
    }
    core.channel().setState(State.ROW_HEIGHT, new State.RowHeight(mode, height));
  }

  private static int checked(int pixels) {
    if (pixels < LEAST || pixels > MOST) {
      throw new IllegalArgumentException(
          "A row is " + LEAST + " to " + MOST + " pixels high, not " + pixels);
    }
    return pixels;
  }
}
