package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.column.ColumnCells;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.LiveQuery;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.paging.RowQuery;
import org.vaadin.addons.deepgrid.internal.provider.Abilities;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * Asks the provider for the visible columns' totals, all in one query, whenever they may differ.
 */
public final class Totals<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Columns<T> columns;
  private final Core<T> core;
  private Map<ColumnModel<T>, Total> wanted = Map.of();

  /** The totals on the screen, which are printed again in a new locale. */
  private transient @Nullable Map<ColumnModel<T>, @Nullable Object> figures;

  /** What the totals of a filtered tree cover; otherwise null. */
  private @Nullable TotalScope coverage;

  private boolean stale;
  private boolean rowsFailing;

  /** The edition whose rows the totals wait for, or -1. */
  private int awaited = -1;

  private final LiveQuery task = new LiveQuery();

  private Totals(Columns<T> columns) {
    this.columns = columns;
    core = columns.core();
    columns.onChange(this::columnsChanged);
    core.locale().onChange(this::print);
    core.items().onChange(this::itemsChanged);
    core.items().onItemRefresh(event -> dataChanged());
    core.beforeQueries(Pipeline.BeforeQueries.TOTALS, this::ask);
  }

  /** Sets or removes a column's total. A null formatter stands for the default. */
  public static <T> void set(
      ColumnModel<T> column,
      Total.@Nullable Kind kind,
      @Nullable SerializableFunction<Object, String> formatter) {
    ColumnTotal state = ColumnTotal.of(column);
    state.own = kind;
    state.formatter = formatter;
    state.chosen = null;
    repaintSummaries(column.core());
    show(column, kind);
    of(column.owner()).outdate();
  }

  /** Gives a column the total that the app or the user wants. */
  static <T> void show(ColumnModel<T> column, Total.@Nullable Kind kind) {
    if (kind != kindOf(column)) {
      Totals<T> totals = of(column.owner());
      // At once, since an answer may arrive before the columns' listeners are told.
      totals.keepOnly(other -> !other.equals(column));
      totals.outdate();
      column.set(ColumnOption.TOTAL, kind);
      repaintSummaries(column.core());
    }
  }

  /** Has the figures written again, in the footer and in group and subtotal rows. */
  static void reprint(Core<?> core) {
    Totals<?> totals = core.features().find(Totals.class);
    if (totals != null) {
      totals.print();
      repaintSummaries(core);
    }
  }

  /** Group and subtotal rows must not keep a figure of another kind, or in another format. */
  private static void repaintSummaries(Core<?> core) {
    if (core.window().all().stream().anyMatch(row -> row.item() == null)) {
      core.tiles().repaint();
    }
  }

  private static <T> Totals<T> of(Columns<T> columns) {
    return columns.core().features().get(Totals.class, () -> new Totals<>(columns));
  }

  public static Total.@Nullable Kind kindOf(ColumnModel<?> column) {
    return column.get(ColumnOption.TOTAL);
  }

  /** What a provider is asked for a column, or null if it has no total. */
  public static @Nullable Total totalOf(ColumnModel<?> column) {
    Total.Kind kind = kindOf(column);
    return kind == null ? null : new Total(column.property(), kind);
  }

  /** The same for some columns, with each total once. */
  public static List<Total> totalsOf(List<? extends ColumnModel<?>> columns) {
    return columns.stream().map(Totals::totalOf).filter(Objects::nonNull).distinct().toList();
  }

  /** The text of a column's total. */
  public static <T> String format(ColumnModel<T> column, @Nullable Object value) {
    return value == null ? "" : TotalTexts.figure(column, value);
  }

  private void columnsChanged() {
    Map<ColumnModel<T>, Total> now = new LinkedHashMap<>();
    for (ColumnModel<T> column : columns.visible()) {
      Total total = totalOf(column);
      if (total != null) {
        now.put(column, total);
      }
    }
    if (!now.equals(wanted)) {
      Map<ColumnModel<T>, Total> before = wanted;
      wanted = now;
      keepOnly(column -> Objects.equals(before.get(column), now.get(column)));
      outdate();
    }
  }

  /** A figure must not stand under another total's label, or outlast its column on the screen. */
  private void keepOnly(Predicate<ColumnModel<T>> unchanged) {
    if (figures == null) {
      show(Map.of());
    } else {
      figures.keySet().removeIf(unchanged.negate());
      print();
    }
  }

  private void followCoverage() {
    TotalScope now = wanted.isEmpty() ? null : TotalCoverage.now(core);
    if (now != coverage) {
      coverage = now;
      show(Map.of());
      outdate();
    }
    Headings.of(core.component())
        .setTotalsNote(now == null ? null : TotalCoverage.describe(core, now));
  }

  private void itemsChanged(Items.Change change) {
    if (change == Items.Change.PROVIDER || change == Items.Change.FILTER) {
      // Totals of other rows must not stand under these.
      show(Map.of());
    }
    if (change == Items.Change.REFRESH || change == Items.Change.LIVE) {
      dataChanged();
    } else if (change != Items.Change.SORT) {
      outdate();
    }
  }

  private void dataChanged() {
    task.outdate();
    stale = true;
    core.requestResponse();
  }

  private void outdate() {
    task.cancel();
    stale = true;
    core.requestResponse();
  }

  private void ask() {
    followCoverage();
    // What stopped the rows is likely to have stopped the totals, so they are retried together.
    if (rowsFailing && !core.pager().isFailing()) {
      show(Map.of());
      outdate();
    }
    rowsFailing = core.pager().isFailing();
    if (!stale || task.isPending()) {
      return;
    }
    if (!wanted.isEmpty() && waitsForRows()) {
      return;
    }
    List<ColumnModel<T>> asked = List.copyOf(wanted.keySet());
    List<Total> totals = List.copyOf(wanted.values());
    RowQuery<T> query = core.items().query();
    Abilities<T> given = core.items().abilities();
    boolean matchesOnly = coverage == TotalScope.MATCHES;
    if (asked.isEmpty()) {
      stale = false;
      show(Map.of());
    } else {
      task.start(
          core.background()
              .submitLater(
                  () -> fetch(query, given, totals, matchesOnly),
                  values -> arrived(asked, values),
                  this::failed));
    }
  }

  /**
   * The query for groups can find the totals too, and one for filtered rows may find them all. So
   * there the rows go first, but only those of one edition: newer ones may never stop coming.
   */
  private boolean waitsForRows() {
    Pager<T> pager = core.pager();
    awaited = awaited < 0 ? pager.edition() : awaited;
    boolean waits =
        pager.awaitsRows(awaited) && (!core.isFlat() || core.items().query().isFiltered());
    awaited = waits ? awaited : -1;
    return waits;
  }

  private static List<@Nullable Object> fetch(
      RowQuery<?> query, Abilities<?> given, List<Total> totals, boolean matchesOnly) {
    TotalsProvider provider = query.abilities().totals();
    if (provider == null) {
      throw new IllegalStateException(
          "A column has a total, but the data provider is no TotalsProvider: "
              + Wrapping.innermost(given.provider()).getClass().getName()
              + "."
              + given.whyMissing(TotalsProvider.class));
    }
    List<@Nullable Object> values =
        matchesOnly
            ? Objects.requireNonNull(query.abilities().treeMatches())
                .fetchTotalsOfMatches(totals, query.filter())
            : provider.fetchTotals(totals, query.filter());
    if (values.size() != totals.size()) {
      throw new IllegalStateException(
          "The data provider gave " + values.size() + " values for " + totals.size() + " totals");
    }
    return values;
  }

  private void arrived(List<ColumnModel<T>> asked, List<@Nullable Object> values) {
    stale = !task.answered();
    figures = new LinkedHashMap<>();
    for (int i = 0; i < asked.size(); i++) {
      figures.put(asked.get(i), values.get(i));
    }
    print();
  }

  private void print() {
    if (figures == null) {
      outdate();
      return;
    }
    Map<Integer, @Nullable String> texts = new LinkedHashMap<>();
    figures.forEach(
        (column, value) -> {
          texts.put(column.id(), null);
          AppCode.run(
              () -> texts.put(column.id(), ColumnCells.cut(format(column, value))),
              e -> core.reportCellFailure("The total of column '" + column.name() + "'", e));
        });
    core.channel().setState(State.TOTALS, texts);
  }

  private void failed(RuntimeException e) {
    stale = !task.answered();
    Map<Integer, @Nullable String> texts = new HashMap<>();
    wanted.keySet().forEach(column -> texts.put(column.id(), null));
    show(texts);
    core.reportFailure(e);
  }

  /** Shows texts that stand for no figures. */
  private void show(Map<Integer, @Nullable String> texts) {
    figures = null;
    core.channel().setState(State.TOTALS, texts);
  }
}
