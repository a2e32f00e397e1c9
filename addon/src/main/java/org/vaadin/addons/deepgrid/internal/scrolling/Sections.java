package org.vaadin.addons.deepgrid.internal.scrolling;

import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializablePredicate;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Holds the app's choice of sticky section rows. */
public final class Sections<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private @Nullable Registration wrapper;

  private Sections(Core<T> core) {
    this.core = core;
  }

  public static <T> Sections<T> of(Object component) {
    Core<T> core = Core.of(component);
    return core.features().get(Sections.class, () -> new Sections<>(core));
  }

  public void set(
      SerializablePredicate<T> isSection, SerializableFunction<T, @Nullable T> sectionOf) {
    clear();
    core.channel().setState(State.SECTION_ROWS, true);
    wrapper =
        core.wrapRowSource(
            Pipeline.Layer.SECTIONS,
            rows -> new SectionedRows<>(rows, isSection, sectionOf, core.items().query()::idOf));
  }

  public void clear() {
    if (wrapper != null) {
      wrapper.remove();
      wrapper = null;
      core.channel().setState(State.SECTION_ROWS, false);
    }
  }
}
