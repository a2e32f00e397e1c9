package org.vaadin.addons.deepgrid.internal.filter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.state.SavedState;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The filters' part of a grid's saved state. */
final class SavedFilters<T> implements SavedState.Part {
  private static final long serialVersionUID = 1L;

  private final Filters<T> filters;
  private final Core<T> core;

  SavedFilters(Filters<T> filters, Core<T> core) {
    this.filters = filters;
    this.core = core;
  }

  @Override
  public @Nullable Object save() {
    Map<String, Object> byColumn = new LinkedHashMap<>();
    controls()
        .forEach(
            (name, control) -> {
              if (control.filter() != null) {
                byColumn.put(name, control.save());
              }
            });
    String words = filters.search().words();
    return words.isEmpty() && byColumn.isEmpty()
        ? null
        : Json.object("search", words, "columns", byColumn);
  }

  @Override
  public Runnable read(@Nullable Payload saved) {
    String words = saved == null ? "" : saved.text("search", Filters.MAX_LENGTH);
    if (Search.isTooLong(words)) {
      throw new BadInputException("'search' has too many words");
    }
    Payload byColumn = saved == null ? Payload.parse("{}") : saved.object("columns");
    List<Runnable> steps = new ArrayList<>();
    controls()
        .forEach(
            (name, control) ->
                steps.add(
                    byColumn.has(name) ? control.read(byColumn.object(name)) : control::reset));
    steps.add(() -> filters.searchField().setValue(words));
    return () -> {
      if (core.items().canFilter()) {
        filters.together(false, () -> steps.forEach(Runnable::run));
      }
    };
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
}
