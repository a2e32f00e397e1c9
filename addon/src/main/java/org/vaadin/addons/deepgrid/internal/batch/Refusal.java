package org.vaadin.addons.deepgrid.internal.batch;

import java.text.NumberFormat;
import java.util.Arrays;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.selection.CellCopy;

/** Ends a gesture as a whole before any cell is looked at. Its message is for the user. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Takes a built-in text, whose values are numbers. */
  Refusal(Core<?> core, String key, long... values) {
    super(text(core, key, values), null, false, false);
  }

  static String text(Core<?> core, String key, long... values) {
    NumberFormat format = NumberFormat.getIntegerInstance(core.locale().get());
    return core.texts().get(key, Arrays.stream(values).mapToObj(format::format).toArray());
  }

  static void checkSize(Core<?> core, long cells) {
    if (cells > CellCopy.MAX_CELLS) {
      throw new Refusal(core, "batchTooLarge", CellCopy.MAX_CELLS);
    }
  }
}
