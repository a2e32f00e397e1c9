package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.function.ValueProvider;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Core;

/** What a null on the way to a column's value means in one grid. */
public final class NestedNulls implements Serializable {
  private static final long serialVersionUID = 1L;

  private volatile Grid.NestedNullBehavior behavior = Grid.NestedNullBehavior.THROW;

  private NestedNulls() {}

  public static NestedNulls of(Core<?> core) {
    return core.features().get(NestedNulls.class, NestedNulls::new);
  }

  public Grid.NestedNullBehavior behavior() {
    return behavior;
  }

  public void setBehavior(Grid.NestedNullBehavior behavior) {
    this.behavior = behavior;
  }

  /** The same values, under whichever behaviour is set when they are read. */
  @SuppressWarnings("NullAway") // A column's value may be null.
  public <T> ValueProvider<T, ?> guard(ValueProvider<T, ?> value) {
    return item -> {
      try {
        return value.apply(item);
      } catch (NullPointerException e) {
        if (behavior == Grid.NestedNullBehavior.THROW) {
          throw e;
        }
        return null;
      }
    };
  }
}
