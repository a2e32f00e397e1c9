package org.vaadin.addons.deepgrid.internal.column;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import java.io.Serializable;
import org.vaadin.addons.deepgrid.SortIndicatorPosition;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;

/**
 * A setting of a column's looks or content, which is null until it is set.
 *
 * @param <V> the type of its value
 */
@SuppressWarnings("UnusedTypeParameter") // It types the column's methods.
public record ColumnOption<V extends Serializable>(String name) implements Serializable {
  public static final Defaulted<String> HEADER = new Defaulted<>("header", "");
  public static final ColumnOption<String> ID = new ColumnOption<>("id");
  public static final Defaulted<Boolean> ROW_HEADER = new Defaulted<>("rowHeader", false);
  public static final ColumnOption<String> WIDTH = new ColumnOption<>("width");
  public static final ColumnOption<String> MIN_WIDTH = new ColumnOption<>("minWidth");
  public static final ColumnOption<String> MAX_WIDTH = new ColumnOption<>("maxWidth");
  public static final Defaulted<Integer> FLEX_GROW = new Defaulted<>("flexGrow", 1);
  public static final Defaulted<Boolean> AUTO_WIDTH = new Defaulted<>("autoWidth", false);
  public static final Defaulted<Integer> AUTO_ROWS = new Defaulted<>("autoRows", 50);
  public static final ColumnOption<String> AUTO_MIN = new ColumnOption<>("autoMin");
  public static final ColumnOption<String> AUTO_MAX = new ColumnOption<>("autoMax");
  public static final Defaulted<ColumnTextAlign> ALIGN =
      new Defaulted<>("align", ColumnTextAlign.START);
  public static final ColumnOption<SortIndicatorPosition> SORT_MARK =
      new ColumnOption<>("sortMark");
  public static final ColumnOption<ColumnDefinition.Side> FROZEN = new ColumnOption<>("frozen");
  public static final ColumnOption<Total.Kind> TOTAL = new ColumnOption<>("total");
  public static final ColumnOption<ColumnDefinition.Editor> EDITOR = new ColumnOption<>("editor");
  public static final Defaulted<Boolean> MERGED = new Defaulted<>("merged", false);
  public static final Defaulted<Boolean> SUBTOTALS = new Defaulted<>("subtotals", false);
  public static final Defaulted<Boolean> SPANS = new Defaulted<>("spans", false);
  public static final Defaulted<Boolean> DEFERRED = new Defaulted<>("deferred", false);
  public static final Defaulted<Boolean> HIERARCHY = new Defaulted<>("hierarchy", false);
  public static final Defaulted<Boolean> CHECKBOXES = new Defaulted<>("checkboxes", false);

  /** A setting that always has a value. */
  public record Defaulted<V extends Serializable>(String name, V byDefault)
      implements Serializable {}
}
