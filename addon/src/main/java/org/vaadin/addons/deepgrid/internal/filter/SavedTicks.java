package org.vaadin.addons.deepgrid.internal.filter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.value.SavedValues;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** A column's ticked values in a saved state. */
final class SavedTicks {
  private static final String TICKED = "ticked";

  /** What the column saved while it had a filter of choices. */
  private static final String CHOSEN = "values";

  /** The kind of a value that only its own text can stand for. */
  private static final String NAMED = "named";

  private SavedTicks() {}

  static Map<String, Object> write(Collection<@Nullable Object> values) {
    List<@Nullable Object> forms = new ArrayList<>();
    // In the user's alphabet, the same ticks would have another form after a change of locale.
    values.stream()
        .sorted(Comparator.nullsFirst(Values::compare))
        .forEach(value -> forms.add(value == null ? null : formOf(value)));
    return Json.object(TICKED, forms);
  }

  /**
   * Checks what was saved, and returns what gives its values, with null for the empty one. Those
   * that are none of the column's are left out.
   */
  static Supplier<List<@Nullable Object>> read(Payload saved, ValuesControl control) {
    String name = saved.has(TICKED) ? TICKED : CHOSEN;
    List<?> forms = saved.has(name) ? saved.list(name, ValuesControl.MAX_TICKED) : List.of();
    if (!forms.stream().allMatch(form -> form == null || SavedValues.isForm(form))) {
      throw new BadInputException("'" + name + "' must be a list of values");
    }
    return () -> valuesOf(forms, control, name.equals(CHOSEN));
  }

  private static List<@Nullable Object> valuesOf(
      List<?> forms, ValuesControl control, boolean chosen) {
    ColumnModel<?> column = control.column();
    List<@Nullable Object> values = new ArrayList<>();
    Set<Object> sought = new HashSet<>();
    for (Object form : forms) {
      // Every choice is saved as a text, so only the column's type can tell what it is.
      boolean named =
          chosen ? column.type() == null : form instanceof Map<?, ?> map && map.containsKey(NAMED);
      Optional<Object> value =
          form == null || named ? Optional.empty() : SavedValues.read(form, column.type());
      if (form == null || value.isPresent()) {
        values.add(value.orElse(null));
      } else if (named || chosen || column.type() == null) {
        sought.add(form);
      }
    }
    if (!chosen && !sought.isEmpty()) {
      // A value that is ticked now need not have any rows.
      control.values().stream()
          .filter(value -> value != null && sought.remove(formOf(value)))
          .forEach(values::add);
    }
    if (!sought.isEmpty() && Listability.obstacle(column) == null) {
      Predicate<Object> isSought =
          chosen
              ? value -> ChoiceControl.isNamedIn(sought, value)
              : value -> sought.remove(formOf(value));
      AppCode.run(() -> values.addAll(found(column, isSought)), column.core()::reportFailure);
    }
    return values;
  }

  /** A value of the app's own class cannot be made from its form, but the rows may have it. */
  private static List<Object> found(ColumnModel<?> column, Predicate<Object> isSought) {
    return ValueSource.of(column, null).scan().stream()
        .map(ValueCount::value)
        .filter(Objects::nonNull)
        .filter(isSought)
        .limit(ValuesControl.MAX_TICKED)
        .toList();
  }

  private static Object formOf(Object value) {
    return SavedValues.write(value).orElseGet(() -> Map.of(NAMED, nameOf(value)));
  }

  /** An object's own text may tell more than its cells do, such as what a hidden column holds. */
  private static String nameOf(Object value) {
    return SavedValues.digest(
        String.valueOf(value.getClass().isArray() ? Values.key(value) : value));
  }
}
