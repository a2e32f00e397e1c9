package org.vaadin.addons.deepgrid.internal.paging;

/**
 * The steps that features add to the making of a response. They run in the order in which they are
 * declared here, whichever feature the app used first.
 */
public final class Pipeline {
  private Pipeline() {}

  /** These apply waiting changes and start queries. They run again after each round of results. */
  public enum BeforeQueries {
    /** May change a column's total, so it goes before the columns. */
    TOTAL_CHOICES,
    /**
     * Before the rest, since a change of columns can change the order, the totals and the groups.
     */
    COLUMNS,
    FILTER_PROVIDER,
    FILTERS_ENABLED,
    FILTER_VALUES,
    ESTIMATE,
    /** May start a new generation, so it goes before the steps that read rows. */
    OUTLINE,
    LOOP,
    SELECTION,
    FIND_ITEM,
    /** After the outline, whose search it follows. */
    FOCUS_ITEM,
    AUTO_WIDTHS,
    TOTALS,
    RANGE_STATUS,
    ITEM_COUNT
  }

  /** These run once, when the results that the response will carry are in. */
  public enum AfterQueries {
    SELECT_ALL_CHECKBOX,
    CONTEXT_MENUS,
    GROUPING_BAR,
    EDIT,
    ROW_EDIT,
    LAP,
    RANGE_STATUS,
    SCROLL_CALLS,
    INDEX_COMMANDS,
    /** After the order to scroll to its row. */
    FOCUS_ITEM,
    /** After that, since a gesture ends when the focus has found its row. */
    RANGE_EDIT,
    STATE_DEFAULTS,
    /** Last, since the state is told by its differences from the defaults. */
    STATE_CHANGE
  }

  /** These lie over the source of the rows, the innermost first. */
  public enum Layer {
    SECTIONS,
    SUBTOTALS,
    LOOP
  }

  /** These add to the extras of each row that is sent. */
  public enum RowStep {
    OUTLINE,
    GROUP_LABEL,
    SELECTION,
    DETAILS,
    /** After the details, since a row with open details is measured. */
    HEIGHT,
    SPANS,
    SUBTOTAL,
    READ_ONLY,
    BATCH_REPORT,
    ROW_EDIT,
    DRAG,
    TEXTS
  }

  /** These add to each cell that is sent. */
  public enum CellStep {
    GROUP_TOTAL,
    SUBTOTAL,
    ROW_EDIT,
    TEXTS
  }
}
