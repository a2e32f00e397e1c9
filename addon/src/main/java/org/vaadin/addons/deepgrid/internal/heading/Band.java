package org.vaadin.addons.deepgrid.internal.heading;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FooterRow;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.HeadingCell;
import org.vaadin.addons.deepgrid.HeadingRow;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.wire.Bands;

/** A header or footer row. It holds only the cells that have been asked for. */
abstract class Band<C extends HeadingCell> implements HeadingRow<C> {
  private static final long serialVersionUID = 1L;

  static final class Header extends Band<HeaderRow.HeaderCell> implements HeaderRow {
    private static final long serialVersionUID = 1L;

    Header(Headings<?> owner, Bands.Kind kind) {
      super(owner, kind, HeaderCell.class);
    }
  }

  static final class Footer extends Band<FooterRow.FooterCell> implements FooterRow {
    private static final long serialVersionUID = 1L;

    Footer(Headings<?> owner, Bands.Kind kind) {
      super(owner, kind, FooterCell.class);
    }
  }

  final Columns<?> columns;
  final Bands.Kind kind;
  private final Headings<?> owner;
  private final Class<C> cellType;
  private final Map<ColumnModel<?>, BandCell> cells = new LinkedHashMap<>();

  private Band(Headings<?> owner, Bands.Kind kind, Class<C> cellType) {
    this.owner = owner;
    this.columns = owner.columns;
    this.kind = kind;
    this.cellType = cellType;
  }

  @Override
  public C getCell(DeepGrid.Column<?> column) {
    return cellType.cast(cell(columns.checked(ColumnModel.of(column))));
  }

  @Override
  public List<C> getCells() {
    return columns.all().stream().map(this::cell).distinct().map(cellType::cast).toList();
  }

  @Override
  public C join(DeepGrid.Column<?>... members) {
    if (followsGrid()) {
      // In Grid a column stands for the whole cell that covers it.
      return join(Arrays.stream(members).map(this::getCell).toList());
    }
    return join(Arrays.stream(members).map(ColumnModel::of));
  }

  @Override
  public C join(HeadingCell... members) {
    return join(Arrays.stream(members).flatMap(cell -> ((BandCell) cell).columns.stream()));
  }

  private C join(Stream<ColumnModel<?>> members) {
    if (kind == Bands.Kind.TITLE) {
      throw new UnsupportedOperationException(
          "The columns' own headers cannot be joined. Join cells of prependHeaderRow().");
    }
    Set<ColumnModel<?>> group = new LinkedHashSet<>();
    members.forEach(column -> group.add(columns.checked(column)));
    if (!JoinedColumns.isTogether(group, columns.all())) {
      throw new IllegalArgumentException("Only neighbouring columns, one or more, can be joined");
    }
    boolean cutsOwn = joined().anyMatch(cell -> JoinedColumns.cuts(group, cell.columns));
    if (cutsOwn || owner.joinedColumns().crosses(group)) {
      throw new IllegalArgumentException("The columns take in only a part of another group");
    }
    BandCell cell = new BandCell(this, group, true);
    group.forEach(column -> cells.put(column, cell));
    columns.changed();
    return cellType.cast(cell);
  }

  boolean followsGrid() {
    return owner.followsGrid();
  }

  boolean hasContent() {
    return shown().stream().anyMatch(BandCell::hasContent);
  }

  BandCell cell(ColumnModel<?> column) {
    return cells.computeIfAbsent(column, own -> new BandCell(this, List.of(own), false));
  }

  @Nullable BandCell find(ColumnModel<?> column) {
    return cells.get(column);
  }

  Stream<BandCell> joined() {
    return cells.values().stream().filter(cell -> cell.joined).distinct();
  }

  /** The cells that have a visible column. */
  List<BandCell> shown() {
    return cells.entrySet().stream()
        .filter(entry -> entry.getKey().isVisible())
        .map(Map.Entry::getValue)
        .distinct()
        .toList();
  }

  void forget(ColumnModel<?> column) {
    BandCell cell = cells.remove(column);
    if (cell != null) {
      cell.columns.remove(column);
    }
  }
}
