package org.vaadin.addons.deepgrid.internal.export;

import java.io.Serializable;
import java.util.List;

/**
 * What an exported table looks like, apart from its rows.
 *
 * @param headers for each column, the texts of its groups, outermost first, and then its own header
 * @param frozenColumns how many leading columns stay in sight
 */
public record TableLayout(List<List<String>> headers, int frozenColumns) implements Serializable {

  /** Returns the number of rows that the deepest header takes. */
  int headerRows() {
    return headers.stream().mapToInt(List::size).max().orElse(0);
  }
}
