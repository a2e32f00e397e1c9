package org.vaadin.addons.deepgrid.internal.wire;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollAlignment;

/**
 * A one-off order to the element.
 *
 * @param <V> the type of its payload
 */
@SuppressWarnings("UnusedTypeParameter") // It types the channel's methods.
public record Command<V extends @Nullable Object>(String name) implements Serializable {
  public static final Command<String> REFUSED = new Command<>("refused");
  public static final Command<Scroll> SCROLL = new Command<>("scroll");
  public static final Command<ScrollToColumn> SCROLL_TO_COLUMN = new Command<>("scrollToColumn");
  public static final Command<Integer> REVEAL_COLUMN = new Command<>("revealColumn");
  public static final Command<RunEdge> RUN_EDGE = new Command<>("runEdge");
  public static final Command<@Nullable Void> MEASURE_COLUMNS = new Command<>("measureColumns");
  public static final Command<Integer> FIT_COLUMN = new Command<>("fitColumn");
  public static final Command<Located> LOCATED = new Command<>("located");

  /** The ticket of the last {@link Call#CONTROL} that has been heard. */
  public static final Command<Integer> CONTROL_HEARD = new Command<>("controlHeard");

  public static final Command<Boolean> SAVED = new Command<>("saved");
  public static final Command<@Nullable Void> FOCUS = new Command<>("focus");
  public static final Command<FocusIndex> FOCUS_INDEX = new Command<>("focusIndex");

  /** Answers a copy with tab-separated text, or with null if it was refused. */
  public static final Command<@Nullable String> COPIED = new Command<>("copied");

  /**
   * Goes to a row.
   *
   * @param index null for the end
   * @param offset pixels to scroll on past the aligned row
   * @param ticket numbers the app's call, for {@link Call#FINISHED}
   */
  public record Scroll(
      @Nullable Integer index,
      @Nullable ScrollAlignment align,
      @Nullable Double offset,
      @Flag boolean smooth,
      @Nullable Integer ticket)
      implements Struct, Serializable {}

  public record FocusIndex(int index, int ticket) implements Struct, Serializable {}

  public record Located(List<Place> rows) implements Struct, Serializable {}

  /**
   * Where a row is. With neither an index nor {@code gone}, the provider cannot tell. A row that is
   * gone may have the index of the collapsed row that hides it.
   */
  public record Place(int key, @Nullable Integer index, @Flag boolean gone)
      implements Struct, Serializable {}

  public record ScrollToColumn(
      int column, ScrollAlignment align, @Flag boolean smooth, @Nullable Integer ticket)
      implements Struct {}

  /** The run's last row in the direction that was asked for. */
  public record RunEdge(int ticket, int edge) implements Struct {}
}
