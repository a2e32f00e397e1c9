package org.vaadin.addons.deepgrid.internal.wire;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rectangle of cells, as the user saw it. Its indexes hold within one generation, and the keys
 * tell whether the rows there are still the same.
 *
 * @param first the key of the first row, if that has been loaded
 * @param last the same for the last row
 * @param seen the keys of consecutive loaded rows, from the index {@code seenFrom} on. None lies
 *     before {@code from}, and only those of a paste go on past {@code to}
 */
public record Area(
    int generation,
    int from,
    int to,
    List<Integer> columns,
    @Nullable Integer first,
    @Nullable Integer last,
    int seenFrom,
    List<Integer> seen)
    implements Struct, Serializable {
  static Area read(Payload call) {
    int from = call.integer("from", 0, Integer.MAX_VALUE - 1);
    List<Integer> columns = call.integers("columns", Integer.MAX_VALUE);
    if (columns.isEmpty() || columns.stream().distinct().count() < columns.size()) {
      throw new BadInputException("'columns' must name some columns, each once");
    }
    return new Area(
        call.integer("generation"),
        from,
        call.integer("to", from + 1, Integer.MAX_VALUE),
        columns,
        ItemCalls.optional(call, "first"),
        ItemCalls.optional(call, "last"),
        call.integer("seenFrom", from, Integer.MAX_VALUE),
        call.integers("seen", WindowCalls.MAX_ROWS));
  }

  public Area withRows(int rows) {
    int end = (int) Math.min((long) from + rows, Integer.MAX_VALUE);
    return new Area(generation, from, end, columns, first, null, seenFrom, seen);
  }

  public int rows() {
    return to - from;
  }

  public long cells() {
    return (long) rows() * columns.size();
  }
}
