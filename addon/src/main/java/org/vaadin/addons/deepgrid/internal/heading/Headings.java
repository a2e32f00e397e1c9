package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.FooterRow;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.HeadingCell;
import org.vaadin.addons.deepgrid.HeadingRow;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.Bands;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** The rows of a grid's header and footer, and the components in them. */
public final class Headings<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  final Columns<T> columns;
  private final Band.Header titles;
  private final Band.Header filters;
  private final List<Band.Header> header = new ArrayList<>();
  private final List<Band.Footer> footer = new ArrayList<>();
  private Map<Component, String> slots = Map.of();
  private int nextSlot;
  private boolean headerVisible = true;

  private Headings(Columns<T> columns) {
    this.columns = columns;
    titles = new Band.Header(this, Bands.Kind.TITLE);
    filters = new Band.Header(this, Bands.Kind.FILTER);
    header.add(titles);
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
    return titles;
  }

  public List<HeaderRow> headerRows() {
    return List.copyOf(header);
  }

  public List<FooterRow> footerRows() {
    return List.copyOf(footer);
  }

  public HeaderRow addHeaderRow(boolean first) {
    Band.Header row = new Band.Header(this, Bands.Kind.EXTRA);
    header.add(first ? 0 : header.size(), row);
    return row;
  }

  /** The first footer row to be made has the columns' own footers and totals. */
  public FooterRow addFooterRow(boolean first) {
    Band.Footer row = new Band.Footer(this, totals() == null ? Bands.Kind.TOTAL : Bands.Kind.EXTRA);
    footer.add(first ? 0 : footer.size(), row);
    return row;
  }

  public void remove(HeadingRow<?> row) {
    if (titles.equals(row)) {
      throw new UnsupportedOperationException(
          "The row of the columns' own headers cannot be removed. Call setHeaderVisible(false).");
    }
    if (!header.removeIf(row::equals) && !footer.removeIf(row::equals)) {
      throw new IllegalArgumentException("The row is not in this grid");
    }
    columns.changed();
  }

  public boolean isHeaderVisible() {
    return headerVisible;
  }

  public void setHeaderVisible(boolean visible) {
    headerVisible = visible;
    columns.changed();
  }

  /** A column's own header cell, made if it is not there. */
  public HeadingCell title(ColumnModel<T> column) {
    return titles.cell(column);
  }

  public @Nullable Component titleComponent(ColumnModel<T> column) {
    BandCell cell = titles.find(column);
    return cell == null ? null : cell.getComponent();
  }

  /** A column's own footer cell, made with its row if it is not there. */
  public HeadingCell footer(ColumnModel<T> column) {
    if (totals() == null) {
      addFooterRow(true);
    }
    return Objects.requireNonNull(totals()).cell(column);
  }

  public @Nullable HeadingCell findFooter(ColumnModel<T> column) {
    Band.Footer row = totals();
    return row == null ? null : row.find(column);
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

  private Band.@Nullable Footer totals() {
    return footer.stream().filter(row -> row.kind == Bands.Kind.TOTAL).findFirst().orElse(null);
  }

  private Stream<Band<?>> bands() {
    return Stream.of(header, List.of(filters), footer).flatMap(List::stream);
  }

  private List<Band<?>> drawnHeader() {
    List<Band<?>> rows = new ArrayList<>(header);
    rows.add(header.indexOf(titles) + 1, filters);
    return rows.stream().filter(row -> headerVisible && isDrawn(row)).toList();
  }

  private boolean isDrawn(Band<?> row) {
    return row.kind == Bands.Kind.TITLE
        || row.shown().stream().anyMatch(BandCell::hasContent)
        || (row.kind == Bands.Kind.TOTAL
            && columns.visible().stream()
                .anyMatch(column -> column.get(ColumnOption.TOTAL) != null));
  }

  private void forget(ColumnModel<T> column) {
    bands().forEach(row -> row.forget(column));
  }

  /** Sends the rows, and attaches just the components that they show. */
  private void send() {
    columns.visible().stream()
        .filter(column -> column.get(ColumnOption.TOTAL) != null)
        .findFirst()
        .ifPresent(this::footer);
    Map<Component, String> used = new LinkedHashMap<>();
    Function<Component, String> slotOf =
        component ->
            used.computeIfAbsent(
                component,
                own -> slots.containsKey(own) ? slots.get(own) : "heading-" + nextSlot++);
    Bands state =
        new Bands(
            drawnHeader().stream().map(row -> definition(row, slotOf)).toList(),
            footer.stream().filter(this::isDrawn).map(row -> definition(row, slotOf)).toList());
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

  private Bands.Line definition(Band<?> row, Function<Component, String> slotOf) {
    return new Bands.Line(
        row.kind,
        row.shown().stream()
            .map(cell -> cell.definition(slotOf))
            .filter(cell -> !cell.isBlank())
            .toList());
  }
}
