package org.vaadin.addons.deepgrid.internal.filter;

import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.column.ColumnCells;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.Alphabet;
import org.vaadin.addons.deepgrid.internal.format.LocalFormat;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** Filters by the values that are ticked in a list of the column's own. It owns the ticks. */
final class ValuesControl extends FilterControl {
  /** Each ticked value is a parameter of every query. */
  static final int MAX_TICKED = 1_000;

  private static final long serialVersionUID = 1L;

  /** More values than this are described by their number. */
  private static final int MAX_NAMED = 3;

  private final ValuesButton button = new ValuesButton();

  /** The values by their {@linkplain ValueCount#idOf ids}. */
  private Map<Object, @Nullable Object> ticked = Map.of();

  /** There is one only while it is open. */
  private @Nullable ValuesPopover popover;

  /** The queries for "Tick all" that may still be running. */
  private transient @Nullable List<Background.Task> tickingAll;

  ValuesControl(ColumnModel<?> column) {
    super(column);
    button.addClickListener(event -> toggle());
    addDetachListener(event -> close());
    add(button);
  }

  /** The ticked values in ascending order, after the empty one. */
  List<@Nullable Object> values() {
    List<@Nullable Object> values = new ArrayList<>(ticked.values());
    values.sort(Comparator.nullsFirst(Alphabet.of(locale())::compareValues));
    return values;
  }

  int count() {
    return ticked.size();
  }

  /** Ticks values for the app. */
  void setChosen(Collection<?> values) {
    Map<Object, @Nullable Object> next = byId(values);
    if (next.size() > MAX_TICKED) {
      throw new IllegalArgumentException(
          "The filter of column '%s' takes at most %d values, not %d"
              .formatted(column().name(), MAX_TICKED, next.size()));
    }
    values.forEach(this::checkType);
    replace(next);
    filters().apply(false);
  }

  /** Makes these the ticked values for the user, or leaves all as it is if they are too many. */
  void tick(Collection<?> values) {
    Map<Object, @Nullable Object> next = byId(values);
    boolean tooMany = next.size() > MAX_TICKED;
    if (!tooMany && isInReach()) {
      ticked = next;
      relabel();
    }
    if (popover != null) {
      popover.showTicks(tooMany);
    } else if (tooMany) {
      Notices.show(column().core(), "filterTooManyTicked", MAX_TICKED);
    }
    filters().apply(true);
  }

  /** Ticks all of a list's values too. That goes on if the user closes the list meanwhile. */
  void tickAll(ValuePages pages) {
    if (tickingAll == null) {
      tickingAll = new ArrayList<>();
    }
    tickingAll.removeIf(task -> !task.isPending());
    tickingAll.add(
        column()
            .core()
            .background()
            .submit(
                () -> pages.firstWithRows(MAX_TICKED + 1),
                found -> {
                  List<@Nullable Object> all = new ArrayList<>(ticked.values());
                  found.forEach(entry -> all.add(entry.value()));
                  tick(all);
                },
                this::failed));
  }

  void untickAll() {
    stopTickingAll();
    tick(List.of());
  }

  private void failed(RuntimeException e) {
    column().core().reportFailure(e);
    if (popover != null) {
      popover.showProblem(text("filterValuesFailed"));
    }
  }

  /** Whether the user may see the values and tick them. */
  boolean isInReach() {
    return column().isVisible() && isAttached() && getElement().isEnabled();
  }

  /** A value as the column's cells show it, or a word for one that they leave empty. */
  String labelOf(@Nullable Object value) {
    if (value == null) {
      return text("filterEmpty");
    }
    String label =
        AppCode.get(
            () -> format(value),
            e -> {
              column().core().reportCellFailure("A value of column '" + column().name() + "'", e);
              return text("cellError");
            });
    return label.isBlank() ? text("filterBlank") : ColumnCells.cut(label);
  }

  String number(int number) {
    return NumberFormat.getIntegerInstance(locale()).format(number);
  }

  void close() {
    ValuesPopover open = popover;
    popover = null;
    if (open != null) {
      open.dispose();
    }
  }

  @Override
  @Nullable RowFilter filter() {
    return ticked.isEmpty() ? null : RowFilter.oneOf(column().property(), ticked.values());
  }

  @Override
  String describe() {
    return count() > MAX_NAMED || !column().isVisible()
        ? text("filterTicked", number(count()))
        : values().stream().map(this::labelOf).collect(Collectors.joining(", "));
  }

  @Override
  void reset() {
    replace(Map.of());
  }

  @Override
  void relabel() {
    String shown = ticked.isEmpty() ? text("filterAny") : describe();
    button.show(shown, text("filterEntry", text("filterLabel", title()), shown), count() > 0);
    if (popover != null) {
      popover.relabel();
    }
  }

  @Override
  void itemsReplaced() {
    stopTickingAll();
  }

  @Override
  Map<String, Object> save() {
    return SavedTicks.write(ticked.values());
  }

  @Override
  Runnable read(Payload saved) {
    var values = SavedTicks.read(saved, this);
    return () -> replace(byId(values.get()));
  }

  private void replace(Map<Object, @Nullable Object> next) {
    stopTickingAll();
    ticked = next;
    relabel();
    if (popover != null) {
      popover.startOver();
    }
  }

  private void stopTickingAll() {
    if (tickingAll != null) {
      tickingAll.forEach(Background.Task::cancel);
      tickingAll = null;
    }
  }

  private void toggle() {
    if (popover != null) {
      close();
    } else if (isInReach()) {
      popover = new ValuesPopover(this, button);
    }
  }

  private String format(Object value) {
    ColumnContent<?> content = column().content();
    if (value instanceof Boolean yes
        && (content.formatter() == null || content.formatter() instanceof LocalFormat)) {
      return text(yes ? "filterYes" : "filterNo");
    }
    try {
      return content.format(value);
    } catch (ClassCastException e) {
      // The column shows something else than its property, as an entity for its name.
      return value.toString();
    }
  }

  /** Numbers compare by value. The class of another library's values may be a mere stand-in. */
  private void checkType(@Nullable Object value) {
    Class<?> type = column().type();
    if (value != null
        && type != null
        && (type.isEnum() || type.getName().startsWith("java."))
        && !(Number.class.isAssignableFrom(type) ? Number.class : type).isInstance(value)) {
      throw new IllegalArgumentException(
          "Column '%s' holds %s, so it cannot be filtered by a %s"
              .formatted(column().name(), type.getSimpleName(), value.getClass().getSimpleName()));
    }
  }

  private static Map<Object, @Nullable Object> byId(Collection<?> values) {
    Map<Object, @Nullable Object> byId = new LinkedHashMap<>();
    values.forEach(value -> byId.putIfAbsent(ValueCount.idOf(value), value));
    return byId;
  }
}
