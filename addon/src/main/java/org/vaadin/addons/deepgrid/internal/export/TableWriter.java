package org.vaadin.addons.deepgrid.internal.export;

import java.io.IOException;

/** Writes one file, row by row. It never closes the stream that it writes to. */
interface TableWriter {

  /** Writes the next line. */
  void line(TableLine line) throws IOException;

  /** Completes the file. */
  void finish() throws IOException;

  /** Gives up, and leaves what has been written so that nobody takes it for a whole file. */
  void abort() throws IOException;
}
