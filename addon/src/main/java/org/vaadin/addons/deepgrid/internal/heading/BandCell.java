package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.FooterRow;
import org.vaadin.addons.deepgrid.HeaderRow;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.wire.Bands;

/** A cell of a header or footer row, over one column or a group of them. */
final class BandCell implements HeaderRow.HeaderCell, FooterRow.FooterCell {
  private static final long serialVersionUID = 1L;

  final Band<?> band;
  final Set<ColumnModel<?>> columns;
  final boolean joined;
  @Nullable Component control;
  private String text = "";
  private @Nullable Component component;
  private @Nullable ColumnTextAlign align;
  private @Nullable String part;

  BandCell(Band<?> band, Collection<? extends ColumnModel<?>> columns, boolean joined) {
    this.band = band;
    this.columns = new LinkedHashSet<>(columns);
    this.joined = joined;
  }

  @Override
  public String getText() {
    return isTitle() ? columns.iterator().next().header() : text;
  }

  @Override
  public void setText(@Nullable String text) {
    write(Objects.toString(text, ""));
    show(null);
  }

  @Override
  public @Nullable Component getComponent() {
    return component;
  }

  @Override
  public void setComponent(@Nullable Component component) {
    if (component == null && band.followsGrid()) {
      write("");
    }
    show(component);
  }

  @Override
  public void setTextAlign(@Nullable ColumnTextAlign align) {
    this.align = align;
    band.columns.changed();
  }

  @Override
  public void setPartName(@Nullable String partName) {
    part = partName;
    band.columns.changed();
  }

  @Override
  public @Nullable String getPartName() {
    return part;
  }

  boolean hasContent() {
    return !isDisplaced() && (component != null || control != null || !getText().isEmpty());
  }

  /** Its form on the wire, with its visible columns. The function names a slot for a component. */
  Bands.Content definition(Function<Component, String> slots) {
    return new Bands.Content(
        columns.stream().filter(ColumnModel::isVisible).map(ColumnModel::id).toList(),
        joined,
        text.isEmpty() || isDisplaced() ? null : text,
        component == null || isDisplaced() ? null : slots.apply(component),
        control == null ? null : slots.apply(control),
        align == null && joined && band.followsGrid() ? ColumnTextAlign.START : align,
        part);
  }

  private void write(String text) {
    if (isTitle()) {
      columns.forEach(column -> column.set(ColumnOption.HEADER, text));
    } else if (!text.equals(this.text)) {
      this.text = text;
      band.columns.changed();
    }
  }

  private void show(@Nullable Component component) {
    if (!Objects.equals(component, this.component)) {
      this.component = component;
      band.columns.changed();
    }
  }

  /** The app's footer labels the app's total, so it must not stand beside the user's choice. */
  private boolean isDisplaced() {
    return band.kind == Bands.Kind.TOTAL && columns.stream().anyMatch(ColumnTotal::isReplaced);
  }

  private boolean isTitle() {
    return band.kind == Bands.Kind.TITLE && !columns.isEmpty();
  }
}
