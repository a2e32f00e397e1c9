package org.vaadin.addons.deepgrid.internal.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The states and calls of the grouping bar, which has a channel of its own. */
public final class GroupingWire {
  /** For a grid: the name by which its bars know it, while it has one. */
  public static final State<@Nullable String> GROUPING_ID = new State<>("groupingId");

  public static final State<Bar> BAR = new State<>("groupingBar");

  public static final Call<Place> PLACE = new Call<>("groupPlace", Place::read);
  public static final Call<Step> STEP = new Call<>("groupStep", Step::read);
  public static final Call<ColumnCalls.Target> REMOVE =
      new Call<>("groupRemove", ColumnCalls.Target::read);
  public static final Call<Menu> MENU = new Call<>("groupMenu", Menu::read);

  private GroupingWire() {}

  /**
   * What a bar shows.
   *
   * @param pinned the number of leading chips that nothing can go before
   * @param addable the ids of the columns that the user can add
   */
  public record Bar(
      String grid, List<Chip> chips, int pinned, List<Integer> addable, @Flag boolean disabled)
      implements Struct {}

  /** A column that the rows are grouped by. The user cannot change one that is {@code fixed}. */
  public record Chip(int column, String label, @Nullable String period, @Flag boolean fixed)
      implements Struct {}

  /** Adds or moves a column. With nothing to go before, it is the innermost. */
  public record Place(int column, @Nullable Integer before) implements Struct {
    static Place read(Payload call) {
      return new Place(call.integer("column"), call.has("before") ? call.integer("before") : null);
    }
  }

  /** Moves a chip past its neighbour. */
  public record Step(int column, @Flag boolean inward) implements Struct {
    static Step read(Payload call) {
      return new Step(call.integer("column"), call.flag("inward"));
    }
  }

  /** Has the bar's menu filled for a chip, or else with the columns that can be added. */
  public record Menu(@Nullable Integer column) implements Struct {
    static Menu read(Payload call) {
      return new Menu(call.has("column") ? call.integer("column") : null);
    }
  }
}
