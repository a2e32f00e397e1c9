package org.vaadin.addons.deepgrid.internal.memory;

import com.vaadin.flow.function.ValueProvider;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.value.TotalKinds;

/** Tells the totals that fit a property in memory, whose class only its values show. */
final class SampledKinds {
  private static final int SAMPLE = 1_000;

  private SampledKinds() {}

  /** Those that fit each of the first values, or null if there is no value to judge by. */
  static <T> @Nullable Set<Total.Kind> of(ValueProvider<T, ?> property, Stream<T> items) {
    List<Object> values =
        items.<Object>map(property).filter(Objects::nonNull).limit(SAMPLE).toList();
    Set<Total.Kind> kinds = EnumSet.allOf(Total.Kind.class);
    values.stream()
        .map(Object::getClass)
        .distinct()
        .forEach(type -> kinds.retainAll(TotalKinds.of(type, false)));
    return values.isEmpty() ? null : kinds;
  }
}
