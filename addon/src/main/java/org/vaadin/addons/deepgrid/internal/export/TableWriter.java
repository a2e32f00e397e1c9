package org.vaadin.addons.deepgrid.internal.export;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes one file, row by row. It never closes the stream that it writes to. */
interface TableWriter {

  /**
   * Writes a row. The caller reuses both arrays.
   *
   * @param values as {@link CellValues#typed} returns them, or texts
   * @param continues for each column, whether the cell is merged with the one above
   */
  void row(@Nullable Object[] values, boolean[] continues) throws IOException;

  /** Completes the file. */
  void finish() throws IOException;

  /** Gives up, and leaves what has been written so that nobody takes it for a whole file. */
  void abort() throws IOException;
}
