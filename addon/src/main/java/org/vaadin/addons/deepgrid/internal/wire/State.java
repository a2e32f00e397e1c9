package org.vaadin.addons.deepgrid.internal.wire;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.provider.SortDirection;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollAlignment;

/**
 * A setting that the element gets when it changes, and again after each attach.
 *
 * @param <V> the type of its value
 */
@SuppressWarnings("UnusedTypeParameter") // It types the channel's methods.
public record State<V extends @Nullable Object>(String name) implements Serializable {
  public static final State<List<Script>> SCRIPTS = new State<>("scripts");
  public static final State<Map<String, String>> TEXTS = new State<>("texts");
  public static final State<@Nullable String> LABEL = new State<>("label");
  public static final State<Boolean> LOADING = new State<>("loading");
  public static final State<Boolean> FAILED = new State<>("failed");
  public static final State<@Nullable String> EMPTY_TEXT = new State<>("emptyText");
  public static final State<Boolean> SIZE_UNKNOWN = new State<>("sizeUnknown");
  public static final State<Boolean> GRID_DEFAULTS = new State<>("gridDefaults");

  public static final State<List<ColumnDefinition>> COLUMNS = new State<>("columns");
  public static final State<List<Sort>> SORT = new State<>("sort");
  public static final State<Double> FROZEN_SHARE = new State<>("frozenShare");
  public static final State<Boolean> REORDERING = new State<>("reordering");
  public static final State<Boolean> HEADER_MENU = new State<>("headerMenu");
  public static final State<Bands> HEADINGS = new State<>("headings");

  /** By column id: the longest texts in the first rows. */
  public static final State<Map<Integer, List<String>>> SAMPLES = new State<>("samples");

  /** By column id: the text, or null if it failed. One that is on its way is left out. */
  public static final State<Map<Integer, @Nullable String>> TOTALS = new State<>("totals");

  public static final State<@Nullable String> FILTER_NOTICE = new State<>("filterNotice");
  public static final State<RowHeight> ROW_HEIGHT = new State<>("rowHeight");
  public static final State<Boolean> FOLLOW_START = new State<>("followStart");
  public static final State<Boolean> FOLLOW_END = new State<>("followEnd");
  public static final State<@Nullable Integer> OVERSCAN = new State<>("overscan");
  public static final State<Boolean> VIRTUALIZED = new State<>("virtualized");
  public static final State<Boolean> PAGE_SCROLL = new State<>("pageScroll");
  public static final State<@Nullable String> STICKY_OFFSET = new State<>("stickyOffset");
  public static final State<Boolean> SECTION_ROWS = new State<>("sectionRows");
  public static final State<@Nullable Watch> WATCH = new State<>("watch");
  public static final State<Boolean> REPORTS_FINISH = new State<>("reportsFinish");

  public static final State<Selecting> SELECTION = new State<>("selection");
  public static final State<Boolean> CELL_SELECTION = new State<>("cellSelection");
  public static final State<List<ItemGesture>> ITEM_EVENTS = new State<>("itemEvents");
  public static final State<String> TOOLTIP_POSITION = new State<>("tooltipPosition");
  public static final State<@Nullable DetailsRenderer> DETAILS = new State<>("details");
  public static final State<@Nullable Tree> TREE = new State<>("tree");
  public static final State<@Nullable Edit> EDIT = new State<>("edit");

  public static final State<Lanes> LIST_LAYOUT = new State<>("listLayout");
  public static final State<@Nullable String> ITEM_RENDERER = new State<>("itemRenderer");
  public static final State<Integer> ITEM_PLACEHOLDER = new State<>("itemPlaceholder");
  public static final State<Boolean> ITEMS_DEFERRED = new State<>("itemsDeferred");
  public static final State<@Nullable Lap> LAP = new State<>("lap");
  public static final State<Boolean> ANIMATED = new State<>("animated");
  public static final State<Boolean> WRAP_AROUND = new State<>("wrapAround");
  public static final State<ScrollAlignment> FOCUS_ALIGNMENT = new State<>("focusAlignment");
  public static final State<Boolean> REPORTS_FOCUS = new State<>("reportsFocus");

  public Written with(@Nullable V value) {
    return new Written(this, Json.write(value));
  }

  /** A state with its value as JSON, of which one copy can serve many components. */
  public record Written(State<?> state, String json) {}

  public record Script(FeatureScript name, String file) implements Struct {}

  public record Sort(int column, SortDirection direction) implements Struct {}

  public record RowHeight(Mode mode, @Nullable Integer pixels) implements Struct {
    public enum Mode {
      FIXED,
      GIVEN,
      MEASURED
    }
  }

  /**
   * What the app listens for; {@code start} and {@code end} are thresholds in rows.
   *
   * @param rest the position at which a scroll ends
   */
  public record Watch(
      boolean range, boolean scroll, @Flag boolean rest, List<Integer> start, List<Integer> end)
      implements Struct {}

  public record Selecting(Grid.SelectionMode mode, boolean deselectAllowed, boolean selectAll)
      implements Struct {}

  public record DetailsRenderer(String renderer, boolean onClick) implements Struct {}

  /** In a grouped grid, {@code label} is the column in which the groups' labels begin. */
  public record Tree(@Nullable Integer label) implements Struct {}

  /** The open edit. It has an {@code error} only if its field cannot show that itself. */
  public record Edit(int id, int key, int column, @Flag boolean invalid, @Nullable String error)
      implements Struct {}

  /** A list repeats its items, with the first at the row {@code origin}; zero until counted. */
  public record Lap(int origin, int items) implements Struct {}

  /** A list has a number of lanes, or as many of a least width as fit. */
  public record Lanes(
      boolean horizontal,
      int gap,
      int padding,
      @Nullable Integer lanes,
      @Nullable Integer minLaneWidth)
      implements Struct {}
}
