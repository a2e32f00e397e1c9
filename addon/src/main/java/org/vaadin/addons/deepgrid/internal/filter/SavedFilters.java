package org.vaadin.addons.deepgrid.internal.filter;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.state.SavedState;
import org.vaadin.addons.deepgrid.internal.state.Setting;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The filters' part of a grid's saved state. A control's setting is its saved form, as JSON. */
final class SavedFilters<T> implements SavedState.Part {
  private static final long serialVersionUID = 1L;
  private static final String NO_FILTER = "{}";

  /** A default outlasts its control, which the app replaces each time that it sets the choices. */
  private record Slot(ColumnModel<?> column, Class<?> kind) implements Serializable {
    static Slot of(FilterControl control) {
      return new Slot(control.column(), control.getClass());
    }
  }

  private final Filters<T> filters;
  private final Core<T> core;
  private final Map<Slot, Setting<String>> settings = new HashMap<>();
  private @Nullable Setting<String> search;

  SavedFilters(Filters<T> filters, Core<T> core) {
    this.filters = filters;
    this.core = core;
  }

  @Override
  public void noteDefaults(boolean anew) {
    if (search == null) {
      // A grid that was shown before it had a search field searched for nothing.
      search = new Setting<>(anew ? filters.search().words() : "");
    }
    Collection<FilterControl> controls = filters.controls().values();
    controls.forEach(this::settingOf);
    if (settings.size() > controls.size()) {
      settings.keySet().retainAll(controls.stream().map(Slot::of).collect(Collectors.toSet()));
    }
  }

  @Override
  public void save(Map<String, Object> state, boolean whole) {
    Map<String, Object> byColumn = new LinkedHashMap<>();
    controls()
        .forEach(
            (name, control) -> {
              String form = formOf(control);
              if (isChosen(settings.get(Slot.of(control)), form, NO_FILTER)) {
                byColumn.put(name, new Json.Raw(form));
              }
            });
    String words = filters.search().words();
    Map<String, Object> saved =
        Json.object(
            "search", isChosen(search, words, "") ? words : null,
            "columns", byColumn.isEmpty() ? null : byColumn);
    if (!saved.isEmpty()) {
      state.put("filters", saved);
    }
  }

  @Override
  public Runnable read(Payload state, boolean whole) {
    Payload saved = objectIn(state, "filters");
    String words = saved.has("search") ? saved.text("search", Filters.MAX_LENGTH) : null;
    if (words != null && Search.isTooLong(words)) {
      throw new BadInputException("'search' has too many words");
    }
    Payload byColumn = objectIn(saved, "columns");
    List<Runnable> steps = new ArrayList<>();
    controls().forEach((name, control) -> steps.add(read(control, byColumn, name, whole)));
    steps.add(() -> restoreSearch(words, whole));
    return () -> {
      if (core.items().canFilter()) {
        filters.together(false, () -> steps.forEach(Runnable::run));
      }
    };
  }

  private Runnable read(FilterControl control, Payload byColumn, String name, boolean whole) {
    Runnable apply = byColumn.has(name) ? control.read(byColumn.object(name)) : control::reset;
    return () -> {
      Setting<String> setting = settingOf(control);
      if (whole || byColumn.has(name)) {
        apply.run();
      } else if (setting.byDefault().equals(NO_FILTER)) {
        control.reset();
      } else if (!setting.byDefault().equals(formOf(control))) {
        control.read(Payload.parse(setting.byDefault())).run();
      }
      setting.restored(!whole && byColumn.has(name) ? formOf(control) : null);
    };
  }

  private void restoreSearch(@Nullable String words, boolean whole) {
    Setting<String> setting = Objects.requireNonNull(search);
    setting.restored(whole ? null : words);
    filters
        .searchField()
        .setValue(Objects.requireNonNullElse(words, whole ? "" : setting.byDefault()));
  }

  private Setting<String> settingOf(FilterControl control) {
    return settings.computeIfAbsent(Slot.of(control), unknown -> new Setting<>(formOf(control)));
  }

  /** The controls by the names under which their columns are saved. */
  private Map<String, FilterControl> controls() {
    Map<String, FilterControl> named = new LinkedHashMap<>();
    SavedState.<T>of(core.component())
        .columns()
        .forEach((name, column) -> named.put(name, filters.controls().get(column)));
    named.values().removeIf(Objects::isNull);
    return named;
  }

  private static boolean isChosen(@Nullable Setting<String> setting, String now, String none) {
    return setting == null ? !now.equals(none) : setting.isChosen(now);
  }

  private static String formOf(FilterControl control) {
    return control.filter() == null ? NO_FILTER : Json.write(control.save());
  }

  private static Payload objectIn(Payload parent, String name) {
    return parent.has(name) ? parent.object(name) : Payload.parse("{}");
  }
}
