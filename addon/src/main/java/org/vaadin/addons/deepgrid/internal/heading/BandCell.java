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
    if (isTitle()) {
      columns.forEach(column -> column.set(ColumnOption.HEADER, Objects.toString(text, "")));
    } else {
      this.text = Objects.toString(text, "");
    }
    setComponent(null);
  }

  @Override
  public @Nullable Component getComponent() {
    return component;
  }

  @Override
  public void setComponent(@Nullable Component component) {
    this.component = component;
    band.columns.changed();
  }

  @Override
  public void setTextAlign(@Nullable ColumnTextAlign align) {
    this.align = align;
    band.columns.changed();
  }

  boolean hasContent() {
    return component != null || !text.isEmpty();
  }

  /** Its form on the wire, with its visible columns. The function names a slot for a component. */
  Bands.Content definition(Function<Component, String> slots) {
    return new Bands.Content(
        columns.stream().filter(ColumnModel::isVisible).map(ColumnModel::id).toList(),
        joined,
        text.isEmpty() ? null : text,
        component == null ? null : slots.apply(component),
        control == null ? null : slots.apply(control),
        align);
  }

  private boolean isTitle() {
    return band.kind == Bands.Kind.TITLE && !columns.isEmpty();
  }
}
