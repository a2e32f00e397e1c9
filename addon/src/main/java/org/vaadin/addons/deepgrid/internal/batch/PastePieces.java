package org.vaadin.addons.deepgrid.internal.batch;

import java.io.Serializable;
import java.util.ArrayList;
import org.vaadin.addons.deepgrid.internal.selection.CellCopy;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.RangeWire;

/** Puts together a pasted text that comes in several calls. */
final class PastePieces implements Serializable {
  private static final long serialVersionUID = 1L;

  private final ArrayList<String> pieces = new ArrayList<>();
  private int ticket = -1;
  private long length;

  void add(RangeWire.Piece piece) {
    if (piece.number() == 0) {
      clear();
      ticket = piece.ticket();
    }
    length += piece.text().length();
    if (piece.ticket() != ticket
        || piece.number() != pieces.size()
        || piece.text().isEmpty()
        || length > CellCopy.MAX_CHARACTERS) {
      clear();
      throw new BadInputException("the pieces of a text come in order, and within its limit");
    }
    pieces.add(piece.text());
  }

  /** The whole text. One that lacks a piece is never pasted. */
  String take(int gesture, RangeWire.Paste paste) {
    boolean whole = paste.pieces() == 0 || (gesture == ticket && paste.pieces() == pieces.size());
    String text = paste.pieces() == 0 ? paste.text() : String.join("", pieces) + paste.text();
    clear();
    if (!whole) {
      throw new BadInputException("a piece of the pasted text is missing");
    }
    return text;
  }

  boolean isBegun() {
    return ticket >= 0;
  }

  void clear() {
    pieces.clear();
    ticket = -1;
    length = 0;
  }
}
