package org.vaadin.addons.deepgrid.feature;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.grid.ColumnTextAlign;
import com.vaadin.flow.component.icon.Icon;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.SortIndicatorPosition;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnOption;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.heading.HeaderPopover;
import org.vaadin.addons.deepgrid.internal.heading.Headings;
import org.vaadin.addons.deepgrid.internal.heading.TotalChoices;
import org.vaadin.addons.deepgrid.internal.heading.Totals;

/**
 * A column's header and footer, and what the user may do to the column from there.
 *
 * @param <T> the item type
 */
public interface ColumnHeading<T> extends Serializable {

  /** Sets the header's text, in place of any component; null for none. */
  default DeepGrid.Column<T> setHeader(@Nullable String text) {
    ColumnModel<T> model = ColumnModel.of(this);
    Headings.around(model).writtenTitle(model).setText(text);
    return model.column();
  }

  /**
   * Shows a component in the header; null goes back to the text. A text set before still names the
   * column in the chooser and in exports.
   */
  default DeepGrid.Column<T> setHeader(@Nullable Component component) {
    ColumnModel<T> model = ColumnModel.of(this);
    Headings.around(model).writtenTitle(model).setComponent(component);
    return model.column();
  }

  /** Returns the header's text, which is empty if none was set. */
  default String getHeaderText() {
    return ColumnModel.of(this).header();
  }

  /** Returns the header's component, or null. */
  default @Nullable Component getHeaderComponent() {
    ColumnModel<T> model = ColumnModel.of(this);
    return Headings.around(model).title(model).getComponent();
  }

  /** Sets the header's CSS part names, separated by spaces; null for none. */
  default DeepGrid.Column<T> setHeaderPartName(@Nullable String partName) {
    ColumnModel<T> model = ColumnModel.of(this);
    Headings.around(model).title(model).setPartName(partName);
    return model.column();
  }

  /** Returns the header's part names, or null. */
  default @Nullable String getHeaderPartName() {
    ColumnModel<T> model = ColumnModel.of(this);
    return Headings.around(model).title(model).getPartName();
  }

  /** Aligns the header apart from the cells; with null, the default, it follows them. */
  default DeepGrid.Column<T> setHeaderTextAlign(@Nullable ColumnTextAlign align) {
    ColumnModel<T> model = ColumnModel.of(this);
    Headings.around(model).title(model).setTextAlign(align);
    return model.column();
  }

  /**
   * Puts the sort mark on a side of the label. With null, the default, it stands after the label,
   * or before one that is aligned to the end.
   */
  default DeepGrid.Column<T> setSortIndicatorPosition(@Nullable SortIndicatorPosition position) {
    return ColumnModel.<T>of(this).set(ColumnOption.SORT_MARK, position);
  }

  /** Gives the header an info button that opens the content in a popover; null removes it. */
  default DeepGrid.Column<T> setHeaderPopover(@Nullable Component content) {
    Icon icon = VaadinIcon.INFO_CIRCLE_O.create();
    icon.setSize("1em");
    icon.getStyle().set("padding", "0");
    return setHeaderPopover(content, icon);
  }

  /** Gives the header a button with an icon that opens the content in a popover. */
  default DeepGrid.Column<T> setHeaderPopover(@Nullable Component content, Component icon) {
    ColumnModel<T> model = ColumnModel.of(this);
    HeaderPopover.set(model, content, Objects.requireNonNull(icon, "icon"));
    return model.column();
  }

  /**
   * Opens the header's popover, with the column scrolled into view, or closes it.
   *
   * @throws IllegalStateException if it is to open, and the column has none or is hidden
   */
  default DeepGrid.Column<T> setHeaderPopoverOpened(boolean opened) {
    ColumnModel<T> model = ColumnModel.of(this);
    HeaderPopover.setOpened(model, opened);
    return model.column();
  }

  /** Returns whether the header's popover is open. */
  default boolean isHeaderPopoverOpened() {
    return HeaderPopover.isOpened(ColumnModel.of(this));
  }

  /** Sets the footer's text, in place of any component; null for none. It labels a total. */
  default DeepGrid.Column<T> setFooter(@Nullable String text) {
    ColumnModel<T> model = ColumnModel.of(this);
    Headings.around(model).writtenFooter(model).setText(text);
    return model.column();
  }

  /** Shows a component in the footer; null goes back to the text. */
  default DeepGrid.Column<T> setFooter(@Nullable Component component) {
    ColumnModel<T> model = ColumnModel.of(this);
    Headings.around(model).writtenFooter(model).setComponent(component);
    return model.column();
  }

  /** Returns the footer's text, which is empty if none was set. */
  default String getFooterText() {
    ColumnModel<T> model = ColumnModel.of(this);
    return Headings.around(model).footer(model).getText();
  }

  /** Returns the footer's component, or null. */
  default @Nullable Component getFooterComponent() {
    ColumnModel<T> model = ColumnModel.of(this);
    return Headings.around(model).footer(model).getComponent();
  }

  /** Sets the footer's CSS part names, separated by spaces; null for none. */
  default DeepGrid.Column<T> setFooterPartName(@Nullable String partName) {
    ColumnModel<T> model = ColumnModel.of(this);
    Headings.around(model).footer(model).setPartName(partName);
    return model.column();
  }

  /** Returns the footer's part names, or null. */
  default @Nullable String getFooterPartName() {
    ColumnModel<T> model = ColumnModel.of(this);
    return Headings.around(model).footer(model).getPartName();
  }

  /**
   * Shows a total of the column's property in the footer, over all rows that match the filter; null
   * removes it. It is written as the cells are if the column's formatter takes it, and else as a
   * number in the user's locale. The items must be a collection or come from a {@link
   * TotalsProvider}; otherwise the grid reports an error. It replaces what the user has picked.
   */
  default DeepGrid.Column<T> setTotal(Total.@Nullable Kind kind) {
    ColumnModel<T> model = ColumnModel.of(this);
    Totals.set(model, kind, null);
    return model.column();
  }

  /**
   * Shows a total with a formatter of its own. That gets the type that {@link Total.Kind} tells,
   * and never null. It is not used for another kind that the user picks.
   */
  default DeepGrid.Column<T> setTotal(
      Total.Kind kind, SerializableFunction<Object, String> formatter) {
    ColumnModel<T> model = ColumnModel.of(this);
    Totals.set(
        model,
        Objects.requireNonNull(kind, "kind"),
        Objects.requireNonNull(formatter, "formatter"));
    return model.column();
  }

  /** Returns the kind of the total, which may be one that the user has picked, or null. */
  default Total.@Nullable Kind getTotal() {
    return Totals.kindOf(ColumnModel.of(this));
  }

  /**
   * Lists the totals that the user can pick if the grid {@linkplain
   * HasTotalChoice#setTotalChoiceAllowed allows that}. The column's own total and "None" are
   * offered beside them. With no arguments, the user cannot change the column's total. By default
   * the choices are those that fit the column's type and that the provider can compute.
   */
  default DeepGrid.Column<T> setTotalChoices(Total.Kind... kinds) {
    ColumnModel<T> model = ColumnModel.of(this);
    TotalChoices.setChoices(model, List.of(kinds));
    return model.column();
  }

  /**
   * Returns the totals that the user can pick if the grid allows that, in the order of the menu.
   * There are none while the provider computes no totals.
   */
  default List<Total.Kind> getTotalChoices() {
    return TotalChoices.choicesOf(ColumnModel.of(this));
  }

  /** With false, the column has no menu though the grid's headers have. The default is true. */
  default DeepGrid.Column<T> setHeaderMenuEnabled(boolean enabled) {
    return ColumnModel.<T>of(this).allow(ColumnPermission.OPEN_MENU, enabled);
  }

  /** Returns whether the column has a menu when the grid's headers have. */
  default boolean isHeaderMenuEnabled() {
    return ColumnModel.of(this).allows(ColumnPermission.OPEN_MENU);
  }

  /** With false, the user can move neither this column nor others past it. The default is true. */
  default DeepGrid.Column<T> setReorderable(boolean reorderable) {
    return ColumnModel.<T>of(this).allow(ColumnPermission.REORDER, reorderable);
  }

  /** Returns whether the user can move the column when the grid allows reordering. */
  default boolean isReorderable() {
    return ColumnModel.of(this).allows(ColumnPermission.REORDER);
  }

  /**
   * Sets whether the user can hide and show the column. By default they can, unless the app has
   * hidden it with {@code setVisible(false)}.
   */
  default DeepGrid.Column<T> setHideable(boolean hideable) {
    ColumnModel<T> model = ColumnModel.of(this);
    model.setHideable(hideable);
    return model.column();
  }

  /** Returns whether the user can hide and show the column. */
  default boolean isHideable() {
    return ColumnModel.of(this).isHideable();
  }

  /** Sets whether the user can freeze the column and let it go. The default is true. */
  default DeepGrid.Column<T> setFreezable(boolean freezable) {
    return ColumnModel.<T>of(this).allow(ColumnPermission.FREEZE, freezable);
  }

  /** Returns whether the user can freeze the column and let it go. */
  default boolean isFreezable() {
    return ColumnModel.of(this).allows(ColumnPermission.FREEZE);
  }
}
