package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.FooterRow;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.HeadingCell;
import org.vaadin.addons.deepgrid.HeadingRow;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.Bands;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** The rows of a grid's header and footer, and the components in them. */
public final class Headings<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** What the app has done about the row of the columns' own headers. */
  private enum TitleRow {
    BY_DEFAULT,
    ADDED,
    REMOVED
  }

  final Columns<T> columns;
  private final Band.Header titles;
  private final Band.Header filters;
  private final List<Band.Header> header = new ArrayList<>();
  private final List<Band.Footer> footer = new ArrayList<>();

  /** It is among the footer's rows only once it is needed. */
  private Band.Footer totals;

  /** What the totals cover, in a row under them. */
  private @Nullable String totalsNote;

  private TitleRow titleRow = TitleRow.BY_DEFAULT;
  private Map<Component, String> slots = Map.of();
  private int nextSlot;
  private boolean headerVisible = true;
  private boolean movable;
  private boolean menus;

  private Headings(Columns<T> columns) {
    this.columns = columns;
    titles = new Band.Header(this, Bands.Kind.TITLE);
    filters = new Band.Header(this, Bands.Kind.FILTER);
    totals = new Band.Footer(this, Bands.Kind.TOTAL);
    header.add(titles);
    GridDefaults.of(columns.core()).onSwitch(columns::changed);
    columns.onChange(this::send);
    columns.onRemove(this::forget);
  }

  public static <T> Headings<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(Headings.class, () -> new Headings<>(columns));
  }

  public static <T> Headings<T> around(ColumnModel<T> column) {
    return of(column.core().component());
  }

  public HeaderRow titles() {
    setTitleRow(TitleRow.ADDED);
    return titles;
  }

  public List<HeaderRow> headerRows() {
    return new ArrayList<>(hasTitleRow() ? header : List.of());
  }

  public List<FooterRow> footerRows() {
    return new ArrayList<>(footer);
  }

  public HeaderRow addHeaderRow(boolean first) {
    if (!hasTitleRow()) {
      return titles();
    }
    setTitleRow(TitleRow.ADDED);
    Band.Header row = new Band.Header(this, Bands.Kind.EXTRA);
    header.add(first ? 0 : header.size(), row);
    return row;
  }

  /** The first footer row to be made has the columns' own footers and totals. */
  public FooterRow addFooterRow(boolean first) {
    Band.Footer row = footer.contains(totals) ? new Band.Footer(this, Bands.Kind.EXTRA) : totals;
    footer.add(first ? 0 : footer.size(), row);
    columns.changed();
    return row;
  }

  public void remove(HeadingRow<?> row) {
    if (titles.equals(row) && hasTitleRow()) {
      if (header.size() > 1) {
        throw new UnsupportedOperationException(
            "The row of the columns' own headers cannot be removed while there are others");
      }
      removeHeaderRows();
    } else if (titles.equals(row)
        || (!header.removeIf(row::equals) && !footer.removeIf(row::equals))) {
      String message = "The row is not in this grid";
      throw followsGrid()
          ? new NoSuchElementException(message)
          : new IllegalArgumentException(message);
    } else if (totals.equals(row)) {
      totals = new Band.Footer(this, Bands.Kind.TOTAL);
    }
    columns.changed();
  }

  public void removeHeaderRows() {
    header.retainAll(List.of(titles));
    columns.all().forEach(column -> titles.cell(column).setText(null));
    titleRow = TitleRow.REMOVED;
    columns.changed();
  }

  public boolean isHeaderVisible() {
    return headerVisible;
  }

  public void setHeaderVisible(boolean visible) {
    headerVisible = visible;
    columns.changed();
  }

  /** Tells whether the user can move columns by their headers. */
  public void setMovable(boolean movable) {
    this.movable = movable;
    columns.changed();
  }

  /** Tells whether the headers have menus. */
  void setMenus(boolean menus) {
    this.menus = menus;
    columns.changed();
  }

  /** A column's own header cell, whether the grid has its row or not. */
  public HeadingCell title(ColumnModel<T> column) {
    return titles.cell(column);
  }

  /** The same for setting its content, which adds the row unless the column is the checkboxes'. */
  public HeadingCell writtenTitle(ColumnModel<T> column) {
    if (!column.get(ColumnOption.CHECKBOXES)) {
      setTitleRow(TitleRow.ADDED);
    }
    return title(column);
  }

  /** A column's own footer cell, whether the grid has its row or not. */
  public HeadingCell footer(ColumnModel<T> column) {
    return footerRowOf(column).cell(column);
  }

  /** The same for setting its content, which adds the row. */
  public HeadingCell writtenFooter(ColumnModel<T> column) {
    if (!footer.contains(footerRowOf(column))) {
      addFooterRow(true);
    }
    return footer(column);
  }

  /** Puts a component in the row under the titles; null removes it. */
  public void setFilterControl(ColumnModel<T> column, @Nullable Component control) {
    filters.cell(column).setComponent(control);
  }

  /** Puts a component after a column's title; null removes it. */
  void setControl(ColumnModel<T> column, @Nullable Component control) {
    titles.cell(column).control = control;
    columns.changed();
  }

  /** The texts of the groups above a column, outermost first. */
  public List<String> groupTexts(ColumnModel<T> column) {
    return header.subList(0, header.indexOf(titles)).stream()
        .map(row -> row.find(column))
        .filter(Objects::nonNull)
        .map(BandCell::getText)
        .filter(text -> !text.isEmpty())
        .toList();
  }

  public JoinedColumns joinedColumns() {
    return new JoinedColumns(bands().flatMap(Band::joined).map(cell -> cell.columns).toList());
  }

  /** The columns of the joined cell over a column, in the drawn header row with this index. */
  public Set<ColumnModel<?>> joinedAt(int row, ColumnModel<T> column) {
    List<Band<?>> rows = drawnHeader();
    BandCell cell = row < rows.size() ? rows.get(row).find(column) : null;
    return cell == null ? Set.of(column) : Set.copyOf(cell.columns);
  }

  /** Says under the totals what they cover; null for nothing. */
  void setTotalsNote(@Nullable String note) {
    if (!Objects.equals(note, totalsNote)) {
      totalsNote = note;
      send();
    }
  }

  /** A joined cell has no place for the total of each of its columns. */
  boolean hasJoinedTotalCell(ColumnModel<?> column) {
    BandCell cell = totals.find(column);
    return cell != null && cell.columns.size() > 1;
  }

  boolean followsGrid() {
    return GridDefaults.of(columns.core()).isOn();
  }

  private boolean hasTitleRow() {
    return titleRow == TitleRow.ADDED
        || (titleRow == TitleRow.BY_DEFAULT && !followsGrid())
        || columns.all().stream().anyMatch(column -> !column.header().isEmpty());
  }

  private void setTitleRow(TitleRow state) {
    if (titleRow != state) {
      titleRow = state;
      columns.changed();
    }
  }

  /** In Grid a column's own footer is in the top row. A total keeps its label beside it. */
  private Band.Footer footerRowOf(ColumnModel<T> column) {
    boolean top = followsGrid() && !footer.isEmpty() && ColumnTotal.of(column).own == null;
    return top ? footer.get(0) : totals;
  }

  private Stream<Band<?>> bands() {
    return Stream.of(header, List.of(filters, totals), footer)
        .<Band<?>>flatMap(List::stream)
        .distinct();
  }

  private List<Band<?>> drawnHeader() {
    List<Band<?>> rows = new ArrayList<>(header);
    rows.add(header.indexOf(titles) + 1, filters);
    return rows.stream().filter(row -> headerVisible && isDrawn(row)).toList();
  }

  private boolean isDrawn(Band<?> row) {
    if (row.kind == Bands.Kind.TITLE && followsGrid() && !hasTitleRow()) {
      // In Grid the select-all checkbox alone makes no header.
      return isOperable();
    }
    if (row.hasContent()) {
      return true;
    }
    List<ColumnModel<T>> visible = columns.visible();
    return switch (row.kind) {
      case TITLE -> visible.stream().anyMatch(column -> !column.header().isEmpty()) || isOperable();
      case TOTAL -> hasTotals();
      case FILTER, EXTRA -> false;
    };
  }

  private boolean hasTotals() {
    return columns.visible().stream().anyMatch(column -> column.get(ColumnOption.TOTAL) != null);
  }

  /** Whether the user can do something with the columns' own headers, even if they are blank. */
  private boolean isOperable() {
    Predicate<ColumnPermission> offered =
        permission -> columns.visible().stream().anyMatch(column -> column.allows(permission));
    if (menus && titleRow != TitleRow.REMOVED && offered.test(ColumnPermission.OPEN_MENU)) {
      return true;
    }
    return hasTitleRow()
        && (offered.test(ColumnPermission.SORT)
            || offered.test(ColumnPermission.RESIZE)
            || (movable && offered.test(ColumnPermission.REORDER)));
  }

  private void forget(ColumnModel<T> column) {
    bands().forEach(row -> row.forget(column));
  }

  /** Sends the rows, and attaches just the components that they show. */
  private void send() {
    if (hasTotals() && !footer.contains(totals)) {
      addFooterRow(true);
    }
    Map<Component, String> used = new LinkedHashMap<>();
    Function<Component, String> slotOf =
        component ->
            used.computeIfAbsent(
                component,
                own -> slots.containsKey(own) ? slots.get(own) : "heading-" + nextSlot++);
    Bands state =
        new Bands(
            drawnHeader().stream().map(row -> definition(row, slotOf)).toList(),
            drawnFooter(slotOf));
    Core<T> core = columns.core();
    core.channel().setState(State.HEADINGS, state);
    Map<Component, String> before = slots;
    slots = used;
    before.forEach(
        (component, slot) -> {
          if (!used.containsKey(component)) {
            core.slots().set(slot, null);
          }
        });
    used.forEach(
        (component, slot) -> {
          if (!before.containsKey(component)) {
            core.slots().set(slot, component);
          }
        });
  }

  private List<Bands.Line> drawnFooter(Function<Component, String> slotOf) {
    List<Bands.Line> lines = new ArrayList<>();
    for (Band<?> row : footer) {
      if (isDrawn(row)) {
        lines.add(definition(row, slotOf));
      }
      if (row.kind == Bands.Kind.TOTAL && totalsNote != null && hasTotals()) {
        lines.add(TotalCoverage.line(totalsNote, columns.visible()));
      }
    }
    return lines;
  }

  private Bands.Line definition(Band<?> row, Function<Component, String> slotOf) {
    return new Bands.Line(
        row.kind,
        row.shown().stream()
            .map(cell -> cell.definition(slotOf))
            .filter(cell -> !cell.isBlank())
            .toList());
  }
}
