package org.vaadin.addons.deepgrid.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that share a value of one property. {@link RowFilter#oneOf} with that value finds them.
 *
 * @param value the shared value
 * @param count the number of rows
 * @param totals one value for each total asked for, in their order
 */
public record Group(@Nullable Object value, int count, List<@Nullable Object> totals)
    implements Serializable {

  /** Copies the totals. */
  public Group {
    totals = Collections.unmodifiableList(new ArrayList<@Nullable Object>(totals));
  }
}
