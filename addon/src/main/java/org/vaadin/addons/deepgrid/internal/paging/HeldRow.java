package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A row that the element has, or may have, under a key. The key lasts while the row is held. */
public final class HeldRow<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Something that was made for a row and must be freed with it, such as a cell's component. */
  public interface Attachment<T> extends Serializable {
    void release(HeldRow<T> row);
  }

  /** How far its item can be relied on. Reading the row again makes it current. */
  public enum Standing {
    CURRENT,
    /** The user has saved a value in it, which the item may lack. */
    SAVED,
    /** It came from a provider or a grouping that the component no longer has. */
    REPLACED
  }

  private final int key;
  private Row<T> row;
  private Standing standing = Standing.CURRENT;

  /** With each, whether it was made for an earlier state of the item. */
  private @Nullable Map<Attachment<T>, Boolean> attachments;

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

  public Standing standing() {
    return standing;
  }

  public void setStanding(Standing standing) {
    this.standing = standing;
  }

  /** Notes an attachment that has been made, or renewed, for the present item. */
  public void attach(Attachment<T> attachment) {
    if (attachments == null) {
      attachments = new LinkedHashMap<>();
    }
    attachments.put(attachment, false);
  }

  public boolean isOutdated(Attachment<T> attachment) {
    return attachments != null && attachments.getOrDefault(attachment, false);
  }

  /** Frees the attachments that pass a test. */
  public void release(Predicate<Attachment<T>> test) {
    if (attachments != null) {
      for (Attachment<T> attachment : attachments.keySet().stream().filter(test).toList()) {
        attachments.remove(attachment);
        attachment.release(this);
      }
    }
  }

  /** They are renewed when the row is next sent, so the element's controls work until then. */
  public void outdateAttachments() {
    if (attachments != null) {
      attachments.replaceAll((attachment, outdated) -> true);
    }
  }

  /** Takes a newer reading of the row. The test tells whether two states of an item differ. */
  void replace(Row<T> newer, BiPredicate<T, T> differ) {
    T before = row.item();
    T now = newer.item();
    if (attachments != null
        && (standing != Standing.CURRENT
            || before == null
            || now == null
            || differ.test(before, now))) {
      outdateAttachments();
    }
    row = newer;
    standing = Standing.CURRENT;
    sent = false;
  }
}
