package org.vaadin.addons.deepgrid.internal.batch;

import java.io.Serializable;

/** What a gesture puts into a cell. */
sealed interface Input<T> extends Serializable {
  /** {@code raw} is the same text as the clipboard has it, with any formula guard. */
  record Typed<T>(String text, String raw) implements Input<T> {}

  /** Nothing: the cell is cleared. */
  record Blank<T>() implements Input<T> {}

  /** The value that another item has in the same column. */
  record Like<T>(T source) implements Input<T> {}

  /** A number, a day or a time. */
  record Exact<T>(Object value) implements Input<T> {}
}
