package org.vaadin.addons.deepgrid.internal.heading;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.event.ColumnTotalEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;

/**
 * Decides which totals the user may pick. A choice counts only while its column offers it, which is
 * checked before each response, since the app's settings and the provider may change.
 */
public final class TotalChoices<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final List<Total.Kind> MENU_ORDER =
      List.of(
          Total.Kind.SUM,
          Total.Kind.AVERAGE,
          Total.Kind.MINIMUM,
          Total.Kind.MAXIMUM,
          Total.Kind.COUNT);

  /**
   * What the user has picked for a column in place of the app's total.
   *
   * @param kind null for no total
   */
  public record Choice(Total.@Nullable Kind kind) implements Serializable {}

  private final Columns<T> columns;
  private boolean allowed;

  private TotalChoices(Columns<T> columns) {
    this.columns = columns;
    columns.core().items().onChange(change -> settleAll());
    columns.core().beforeQueries(Pipeline.BeforeQueries.TOTAL_CHOICES, this::settleAll);
  }

  public static <T> TotalChoices<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(TotalChoices.class, () -> new TotalChoices<>(columns));
  }

  public static boolean isAllowed(Core<?> core) {
    TotalChoices<?> choices = core.features().find(TotalChoices.class);
    return choices != null && choices.allowed;
  }

  public void setAllowed(boolean allowed) {
    this.allowed = allowed;
    columns.core().element().setAttribute("total-choice", allowed);
    Totals.reprint(columns.core());
    settleAll();
  }

  /** Lists what a column offers, in place of whatever fits it. */
  public static void setChoices(ColumnModel<?> column, List<Total.Kind> kinds) {
    ColumnTotal.of(column).choices = kinds.stream().distinct().toList();
    settle(column);
  }

  /** What a column offers if the grid allows a choice. The app's own total is the way back. */
  public static List<Total.Kind> choicesOf(ColumnModel<?> column) {
    ColumnTotal state = ColumnTotal.of(column);
    TotalsProvider provider = column.core().items().query().abilities().totals();
    if (provider == null
        || (state.choices != null && state.choices.isEmpty())
        || Headings.around(column).hasJoinedTotalCell(column)) {
      return List.of();
    }
    if (state.choices == null) {
      Set<Total.Kind> fitting = FittingTotals.of(column, provider);
      return MENU_ORDER.stream()
          .filter(kind -> kind == state.own || fitting.contains(kind))
          .toList();
    }
    List<Total.Kind> kinds = new ArrayList<>(state.choices);
    if (state.own != null && !kinds.contains(state.own)) {
      kinds.add(0, state.own);
    }
    return List.copyOf(kinds);
  }

  /** The user's choice, also one that does not count now; null if the app's total stands. */
  public static @Nullable Choice choiceOf(ColumnModel<?> column) {
    return ColumnTotal.of(column).chosen;
  }

  /**
   * Takes a choice from a saved state, or with null goes back to the app's total. It fires no
   * event. A choice that the column does not offer has no effect until it does, so a state can be
   * restored before the items are set.
   */
  public static void restore(ColumnModel<?> column, @Nullable Choice choice) {
    ColumnTotal state = ColumnTotal.of(column);
    state.chosen = choice == null || choice.kind() == state.own ? null : choice;
    settle(column);
  }

  /** What the user may pick for a column at this moment. If there is any, so is "none". */
  static List<Total.Kind> offered(ColumnModel<?> column) {
    return isAllowed(column.core()) && column.allows(ColumnPermission.OPEN_MENU)
        ? choicesOf(column)
        : List.of();
  }

  /** Takes a choice from the menu, if the user may still make it. */
  static <T> void choose(ColumnModel<T> column, Choice choice) {
    if (column.owner().shownById(column.id()) == null
        || !column.core().element().isEnabled()
        || !isOffered(column, choice)) {
      return;
    }
    Total.Kind before = Totals.kindOf(column);
    restore(column, choice);
    if (choice.kind() != before) {
      column
          .core()
          .fire(new ColumnTotalEvent<>(column.grid(), true, column.column(), choice.kind()));
    }
  }

  private static boolean isOffered(ColumnModel<?> column, Choice choice) {
    List<Total.Kind> kinds = offered(column);
    return choice.kind() == null ? !kinds.isEmpty() : kinds.contains(choice.kind());
  }

  private void settleAll() {
    for (ColumnModel<T> column : columns.all()) {
      if (choiceOf(column) != null) {
        settle(column);
      }
    }
  }

  private static void settle(ColumnModel<?> column) {
    ColumnTotal state = ColumnTotal.of(column);
    Choice chosen = state.chosen;
    Totals.show(column, chosen != null && isOffered(column, chosen) ? chosen.kind() : state.own);
  }
}
