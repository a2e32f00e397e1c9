package org.vaadin.addons.deepgrid;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasEnabled;
import com.vaadin.flow.component.HasSize;
import com.vaadin.flow.component.HasTheme;
import com.vaadin.flow.component.internal.AllowInert;
import com.vaadin.flow.dom.DisabledUpdateMode;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.feature.HasDataStates;
import org.vaadin.addons.deepgrid.feature.HasItemEvents;
import org.vaadin.addons.deepgrid.feature.HasLazyItems;
import org.vaadin.addons.deepgrid.feature.HasScrollEvents;
import org.vaadin.addons.deepgrid.feature.HasScrolling;
import org.vaadin.addons.deepgrid.feature.HasSelection;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Cells;
import org.vaadin.addons.deepgrid.internal.scrolling.Whereabouts;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * What {@link DeepGrid} and {@code DeepList} share: lazy items, scrolling, and the empty, loading
 * and error states. It is 400 pixels high unless its size is set.
 *
 * @param <T> the item type
 */
public abstract class DeepComponent<T> extends Component
    implements HasSize,
        HasTheme,
        HasEnabled,
        HasLazyItems<T>,
        HasDataStates,
        HasScrolling<T>,
        HasSelection<T>,
        HasItemEvents<T>,
        HasScrollEvents {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private @Nullable String ariaLabel;

  DeepComponent(Function<Core<T>, Cells<T>> cells) {
    core = new Core<>(this, cells);
    Whereabouts.install(core);
  }

  /** Sets the name that screen readers announce; null removes it. */
  public void setAriaLabel(@Nullable String label) {
    ariaLabel = label;
    core.channel().setState(State.LABEL, label);
  }

  /** Returns the name that screen readers announce, if one was set. */
  public Optional<String> getAriaLabel() {
    return Optional.ofNullable(ariaLabel);
  }

  /** Translates the built-in texts. Later changes to the argument have no effect. */
  public void setI18n(DeepGridI18n i18n) {
    core.texts().setTranslations(i18n.getTexts());
  }

  /** Returns a copy of the translations in use. */
  public DeepGridI18n getI18n() {
    DeepGridI18n i18n = new DeepGridI18n();
    core.texts().translations().forEach(i18n::set);
    return i18n;
  }

  @Override
  public void onEnabledStateChanged(boolean enabled) {
    super.onEnabledStateChanged(enabled);
    core.requestResponse();
  }

  // Reading rows works when disabled or inert; the channel refuses the calls that change anything.
  @SuppressWarnings("UnusedMethod")
  @AllowInert
  @ClientCallable(DisabledUpdateMode.ALWAYS)
  private void receive(String name, String json) {
    core.channel().receive(name, json);
  }
}
