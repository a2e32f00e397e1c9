package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The number of rows, and the query that counts them. It is known as of one edition of the data.
 */
final class RowCount implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NEVER = -1;

  final LiveQuery query = new LiveQuery();
  private int rows;
  private int items;
  private int countedIn = NEVER;
  private @Nullable Estimate estimate;

  int rows() {
    return rows;
  }

  /** Those of the counted rows that are not subtotal rows, or -1 if that is unknown. */
  int items() {
    return items;
  }

  /** Whether it was counted in this edition or a later one. */
  boolean holdsFor(int edition) {
    return countedIn >= edition;
  }

  void setEstimate(@Nullable Estimate estimate) {
    this.estimate = estimate;
  }

  void guess(int number) {
    rows = estimate == null ? number : estimate.covering(number);
    countedIn = NEVER;
  }

  void set(int number, int itemsAmong, int edition) {
    rows = number;
    items = itemsAmong;
    countedIn = edition;
  }

  /** Takes the number at which a fetch found the rows to end. */
  void endFound(int number, int itemsAmong, int edition) {
    if (holdsFor(edition) && number < rows) {
      LoggerFactory.getLogger(Pager.class)
          .warn(
              "The data provider counted {} rows, but its rows end at {}. Either rows were deleted,"
                  + " or it returns too few: it must fill Query.getLimit() unless it is at the end.",
              rows,
              number);
    }
    query.cancel();
    set(number, itemsAmong, edition);
  }
}
