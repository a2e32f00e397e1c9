package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.component.ItemLabelGenerator;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.value.Values;

/** Some options of a field, by the field's label and by the column's text. */
final class Labels<V> {
  private final List<V> items;
  private final Options<V> options;
  private final @Nullable ItemLabelGenerator<V> generator;
  private final Map<String, Map<Object, V>> exact = new HashMap<>();
  private final Map<String, Map<Object, V>> folded = new HashMap<>();
  private final Map<Object, Map<Object, V>> byValue = new HashMap<>();

  Labels(List<V> items, Options<V> options, Target target) {
    this.items = items;
    this.options = options;
    generator = options.labels().get();
    for (V item : items) {
      add(generator == null ? String.valueOf(item) : generator.apply(item), item);
      add(target.printed(item), item);
      if (item instanceof Number || item instanceof Temporal) {
        add(byValue, Objects.requireNonNull(Values.key(item)), item);
      }
    }
  }

  /** The options with a label, or failing that with one that differs in case and spaces alone. */
  Collection<V> named(String text) {
    Map<Object, V> found = exact.get(text);
    return (found != null ? found : folded.getOrDefault(Target.folded(text), Map.of())).values();
  }

  /** The options that are this number, day or time. */
  Collection<V> sameAs(Object value) {
    return byValue.getOrDefault(Values.key(value), Map.of()).values();
  }

  /** Whether these are the labels of the very same items, from the field's present generator. */
  @SuppressWarnings("ReferenceEquality") // An equal item may have another label.
  boolean areOf(List<V> others) {
    if (others.size() != items.size() || options.labels().get() != generator) {
      return false;
    }
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i) != others.get(i)) {
        return false;
      }
    }
    return true;
  }

  private void add(@Nullable String label, V item) {
    if (label != null) {
      add(exact, label, item);
      add(folded, Target.folded(label), item);
    }
  }

  private <K> void add(Map<K, Map<Object, V>> index, K key, V item) {
    index.computeIfAbsent(key, absent -> new HashMap<>(2)).putIfAbsent(options.idOf(item), item);
  }
}
