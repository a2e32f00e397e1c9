package org.vaadin.addons.deepgrid.internal.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A row as it is sent.
 *
 * @param continues the number of leading merged columns whose cell continues the row above
 */
public record WireRow(int key, int continues, RowExtras extras, List<Cell> cells) {
  /** The key, the count, the extras or 0 for none, and then the cells. */
  List<Object> toArray() {
    Map<String, Object> members = Structs.members(extras);
    List<Object> array = new ArrayList<>(cells.size() + 3);
    array.add(key);
    array.add(continues);
    array.add(members.isEmpty() ? Integer.valueOf(0) : members);
    cells.forEach(cell -> array.add(cell.shortest()));
    return array;
  }
}
