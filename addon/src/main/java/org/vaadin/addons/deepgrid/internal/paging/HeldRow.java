package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row that the element has, or may have, under a key. The key lasts while the row is held. */
public final class HeldRow<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Something that was made for a row and must be freed with it, such as a cell's component. */
  public interface Attachment<T> extends Serializable {
    /** The row has a newer item. */
    void refresh(HeldRow<T> row);

    void release(HeldRow<T> row);
  }

  private final int key;
  private Row<T> row;
  private @Nullable Set<Attachment<T>> attachments;
  int index = -1;
  int pins;
  boolean sent;

  HeldRow(int key, Row<T> row) {
    this.key = key;
    this.row = row;
  }

  public int key() {
    return key;
  }

  public Row<T> row() {
    return row;
  }

  public @Nullable T item() {
    return row.item();
  }

  /** Its index, or -1 while it is held outside the window. */
  public int index() {
    return index;
  }

  public void attach(Attachment<T> attachment) {
    if (attachments == null) {
      attachments = new LinkedHashSet<>();
    }
    attachments.add(attachment);
  }

  /** Frees the attachments that pass a test. */
  public void release(Predicate<Attachment<T>> test) {
    if (attachments != null) {
      for (Attachment<T> attachment : attachments.stream().filter(test).toList()) {
        attachments.remove(attachment);
        attachment.release(this);
      }
    }
  }

  void replace(Row<T> newer) {
    row = newer;
    sent = false;
    if (attachments != null) {
      List.copyOf(attachments).forEach(attachment -> attachment.refresh(this));
    }
  }
}
