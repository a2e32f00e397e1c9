package org.vaadin.addons.deepgrid.internal.selection;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.zip.CRC32;

/** What the clipboard's text does not tell of a copy, kept for when it is pasted back. */
public final class CopiedText implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long checksum;
  private final BitSet groupRows;
  private final BitSet apostrophes;

  CopiedText(String text, BitSet groupRows, BitSet apostrophes) {
    this.checksum = checksumOf(text);
    this.groupRows = groupRows;
    this.apostrophes = apostrophes;
  }

  /** Whether a line came from a group's row. */
  public boolean isGroupRow(int line) {
    return groupRows.get(line);
  }

  /** Whether a cell, counted row by row, began with an apostrophe that is no formula guard. */
  public boolean hasOwnApostrophe(int cell) {
    return apostrophes.get(cell);
  }

  boolean is(String text) {
    return checksumOf(text) == checksum;
  }

  /** Windows changes the line ends of what is on its clipboard. */
  private static long checksumOf(String text) {
    var sum = new CRC32();
    byte[] bytes = text.replace("\r", "").getBytes(StandardCharsets.UTF_8);
    sum.update(bytes);
    return ((long) bytes.length << 32) | sum.getValue();
  }
}
