package org.vaadin.addons.deepgrid.internal.sort;

import com.vaadin.flow.function.ValueProvider;
import java.util.List;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** The ascending order of a key, in which texts go by their character codes. */
public record KeyOrder<T>(ValueProvider<T, ?> key) implements SteppedOrder<T> {
  @Override
  public int compare(T a, T b) {
    return Values.compare(key.apply(a), key.apply(b));
  }

  @Override
  public List<Criterion<T>> criteria() {
    return List.of(new Criterion.ByValue<>(key, null, false));
  }
}
