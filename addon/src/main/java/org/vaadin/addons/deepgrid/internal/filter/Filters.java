package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.textfield.TextField;
import java.io.Serializable;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.event.FilterEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnDates;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.heading.Headings;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.state.SavedState;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** A grid's column filters and its search, which together make one filter on its rows. */
public final class Filters<T> implements Serializable {
  /** The longest text of a filter or a search. */
  public static final int MAX_LENGTH = 500;

  private static final long serialVersionUID = 1L;
  private static final String UNSUPPORTED =
      "The grid has filters, but its data provider cannot filter. Give it a collection, a jOOQ"
          + " provider, or a provider that implements FilteringProvider.";

  private final Core<T> core;
  private final Columns<T> columns;
  private final Map<ColumnModel<T>, FilterControl> controls = new LinkedHashMap<>();
  private final Search<T> search;
  private @Nullable FilterSummary summary;
  private @Nullable RowFilter applied;
  private boolean accentsIgnored;
  private boolean gathering;
  private boolean able = true;
  private boolean outerEnabled = true;

  private Filters(Columns<T> columns) {
    this.columns = columns;
    core = columns.core();
    search = new Search<>(columns, this);
    columns.onChange(this::refresh);
    columns.onRemove(
        column -> {
          controls.remove(column);
          apply(false);
        });
    core.texts().onChange(this::refresh);
    core.locale().onChange(this::localeChanged);
    core.items()
        .onChange(
            change -> {
              if (change == Items.Change.PROVIDER || change == Items.Change.SUCCESSOR) {
                if (change == Items.Change.PROVIDER) {
                  controls.values().forEach(FilterControl::itemsReplaced);
                }
                checkProvider();
                apply(false);
                checkTickLists();
              }
            });
    core.beforeQueries(Pipeline.BeforeQueries.FILTER_PROVIDER, this::checkProvider);
    core.beforeQueries(Pipeline.BeforeQueries.FILTERS_ENABLED, this::followEnabled);
    SavedState.of(core.component()).addPart(new SavedFilters<>(this, core));
  }

  /** The filters of the grid that implements a feature's interface. */
  public static <T> Filters<T> of(Object grid) {
    return Core.of(grid).features().get(Filters.class, () -> new Filters<T>(Columns.of(grid)));
  }

  /** Gives a column the filter for a type of values, or with null none. */
  public void setType(ColumnModel<T> column, @Nullable Class<?> type) {
    ColumnDates.noteFilterType(column, type);
    set(column, type == null ? null : FilterControl.forType(column, type));
  }

  public <V> void setChoices(
      ColumnModel<T> column,
      Collection<? extends @Nullable V> values,
      @Nullable ItemLabelGenerator<V> labels) {
    set(column, new ChoiceControl<>(column, values, labels));
  }

  /** Gives a column a tick list, or takes that away and leaves any other filter. */
  public void setByValues(ColumnModel<T> column, boolean byValues) {
    if (byValues == isByValues(column)) {
      return;
    }
    if (byValues) {
      Listability.check(column);
    }
    set(column, byValues ? new ValuesControl(column) : null);
  }

  public boolean isByValues(ColumnModel<T> column) {
    return controls.get(column) instanceof ValuesControl;
  }

  public boolean isFilterable(ColumnModel<T> column) {
    return controls.containsKey(column);
  }

  public void setText(ColumnModel<T> column, String text) {
    control(column, TypedControl.class, "typed").setTypedText(text, false);
  }

  public void setChosen(ColumnModel<T> column, Collection<?> values) {
    if (controls.get(column) instanceof ValuesControl ticks) {
      ticks.setChosen(values);
    } else {
      ChoiceControl<?> choices = control(column, ChoiceControl.class, "choice");
      choices.setChosen(values);
    }
  }

  public Optional<RowFilter> filterOf(ColumnModel<T> column) {
    return Optional.ofNullable(controls.get(column)).map(FilterControl::filter);
  }

  public void clear(ColumnModel<T> column) {
    FilterControl control = controls.get(column);
    if (control != null) {
      together(false, control::reset);
    }
  }

  public void clearAll() {
    together(false, this::resetAll);
  }

  public void setSearchable(ColumnModel<T> column, boolean searchable) {
    column.features().get(Search.Searchable.class, Search.Searchable::new).value = searchable;
    apply(false);
  }

  public boolean isSearchable(ColumnModel<T> column) {
    return search.isSearched(column);
  }

  public TextField searchField() {
    return search.field();
  }

  public Component summary() {
    if (summary == null) {
      summary = new FilterSummary(this, core.texts());
      summary.setEnabled(outerEnabled);
      summary.show(entries());
    }
    return summary;
  }

  public Optional<RowFilter> applied() {
    return Optional.ofNullable(applied);
  }

  public ZoneId timeZone() {
    return ColumnDates.zoneOf(core);
  }

  public void setTimeZone(ZoneId zone) {
    ColumnDates.setZone(columns, zone);
    apply(false);
  }

  public boolean isAccentsIgnored() {
    return accentsIgnored;
  }

  public void setAccentsIgnored(boolean ignored) {
    accentsIgnored = ignored;
    apply(false);
  }

  Map<ColumnModel<T>, FilterControl> controls() {
    return controls;
  }

  Search<T> search() {
    return search;
  }

  /** Whether the user may change the grid, for the controls that stand outside it. */
  boolean takesInput() {
    return core.element().isEnabled() && !core.element().getNode().isInert();
  }

  /** Makes several changes with one query and one event. */
  void together(boolean fromClient, Runnable changes) {
    gathering = true;
    try {
      changes.run();
    } finally {
      gathering = false;
    }
    apply(fromClient);
  }

  void resetAll() {
    controls.values().forEach(FilterControl::reset);
    search.field().clear();
  }

  /** What the search and the controls say, but for one of them. */
  @Nullable RowFilter without(@Nullable FilterControl left) {
    return Stream.concat(
            controls.values().stream()
                .filter(control -> !control.equals(left))
                .map(FilterControl::filter),
            Stream.ofNullable(search.filter()))
        .filter(Objects::nonNull)
        .reduce(RowFilter::and)
        .map(all -> accentsIgnored ? all.ignoringAccents() : all)
        .orElse(null);
  }

  /** Hands what the controls say to the provider, if it has changed. */
  void apply(boolean fromClient) {
    if (gathering) {
      return;
    }
    RowFilter filter = without(null);
    if (filter != null && !core.items().canFilter()) {
      clearAll();
      throw new IllegalStateException(unsupported());
    }
    core.channel().setState(State.FILTER_NOTICE, refusalNotice());
    if (summary != null) {
      summary.show(entries());
    }
    if (!Objects.equals(filter, applied)) {
      applied = filter;
      core.items().setFilter("filters", filter);
      core.fire(new FilterEvent<>((DeepGrid<T>) core.component(), fromClient, filter));
    }
  }

  private void set(ColumnModel<T> column, @Nullable FilterControl control) {
    if (control == null) {
      controls.remove(column);
    } else {
      controls.put(column, control);
      control.setEnabled(able);
      control.relabel();
    }
    Headings.<T>of(core.component()).setFilterControl(column, control);
    apply(false);
  }

  private <C> C control(ColumnModel<T> column, Class<C> kind, String name) {
    FilterControl control = controls.get(column);
    if (!kind.isInstance(control)) {
      throw new IllegalStateException("Column '" + column.name() + "' has no " + name + " filter");
    }
    return kind.cast(control);
  }

  private void refresh() {
    controls.values().forEach(FilterControl::relabel);
    search.relabel();
    apply(false);
  }

  private void localeChanged() {
    controls.values().forEach(FilterControl::localeChanged);
    refresh();
  }

  /** Names the filters that hold unreadable text, as their fields may be out of sight. */
  private @Nullable String refusalNotice() {
    List<String> titles = new ArrayList<>();
    if (search.isRefused()) {
      titles.add(core.texts().get("search"));
    }
    controls.values().stream()
        .filter(FilterControl::isRefused)
        .map(FilterControl::title)
        .forEach(titles::add);
    return titles.isEmpty() ? null : core.texts().get("filterRefused", String.join(", ", titles));
  }

  private String unsupported() {
    return UNSUPPORTED + core.items().abilities().whyMissing(FilteringProvider.class);
  }

  /** A control that could change nothing is disabled, and not left to look as if it worked. */
  private void checkProvider() {
    boolean unused = controls.isEmpty() && search.field().getParent().isEmpty() && applied == null;
    if (able == (core.items().canFilter() || unused)) {
      return;
    }
    able = !able;
    controls.values().forEach(control -> control.setEnabled(able));
    followEnabled();
    if (!able) {
      LoggerFactory.getLogger(Filters.class).warn(unsupported());
      clearAll();
    }
  }

  /** The provider has been set all the same, so the lists that it cannot fill are disabled. */
  private void checkTickLists() {
    List<ColumnModel<T>> listed = controls.keySet().stream().filter(this::isByValues).toList();
    for (ColumnModel<T> column : listed) {
      Objects.requireNonNull(controls.get(column))
          .setEnabled(able && Listability.obstacle(column) == null);
    }
    listed.forEach(Listability::check);
  }

  /**
   * Flow disables only what is inside the grid. An app's own setting holds until the next change.
   */
  private void followEnabled() {
    if (outerEnabled != (able && core.element().isEnabled())) {
      outerEnabled = !outerEnabled;
      search.field().setEnabled(outerEnabled);
      if (summary != null) {
        summary.setEnabled(outerEnabled);
      }
    }
  }

  private List<FilterSummary.Entry> entries() {
    List<FilterSummary.Entry> entries = new ArrayList<>();
    if (!search.words().isEmpty()) {
      entries.add(
          new FilterSummary.Entry(
              core.texts().get("search"), search.words(), search.field()::clear));
    }
    for (ColumnModel<T> column : columns.all()) {
      FilterControl control = controls.get(column);
      if (control != null && control.filter() != null) {
        entries.add(new FilterSummary.Entry(control.title(), control.describe(), control::reset));
      } else if (control != null && control.isRefused()) {
        entries.add(
            new FilterSummary.Entry(
                control.title(), core.texts().get("filterNotApplied"), control::reset));
      }
    }
    return entries;
  }
}
