package org.vaadin.addons.deepgrid.internal.state;

import java.io.Serializable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The default of something that the user can change, and the choice that a state last made for it.
 * That choice stays in the state though the default has come to equal it, and so outlasts a later
 * default.
 *
 * @param <V> the type of the value, which is immutable and serialisable
 */
public final class Setting<V> implements Serializable {
  private static final long serialVersionUID = 1L;

  private V byDefault;
  private @Nullable V restored;

  public Setting(V byDefault) {
    this.byDefault = byDefault;
  }

  public V byDefault() {
    return byDefault;
  }

  /** Whether a present value belongs in the state. */
  public boolean isChosen(V now) {
    return !now.equals(byDefault) || now.equals(restored);
  }

  /** Notes the choice of a restored state, or with null that it has made none. */
  public void restored(@Nullable V choice) {
    restored = choice;
  }

  /** Adapts the default and the choice to columns that have come or gone. */
  void adapt(UnaryOperator<V> change) {
    byDefault = change.apply(byDefault);
    restored = restored == null ? null : change.apply(restored);
  }
}
