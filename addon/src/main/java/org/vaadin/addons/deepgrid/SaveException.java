package org.vaadin.addons.deepgrid;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an edited value, with a message for the user. Throw it from an {@link ItemUpdater}, a
 * binding's setter or a save listener. It is not logged.
 */
public final class SaveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object currentItem;

  /** Creates one whose message is shown, as plain text, at the editor. */
  public SaveException(String message) {
    this(message, null);
  }

  private SaveException(String message, @Nullable Object currentItem) {
    super(Objects.requireNonNull(message, "message"));
    this.currentItem = currentItem;
  }

  /**
   * Tells that someone else has changed the row. If the user saves again, the callback gets {@code
   * currentItem} in place of the stale item, so the message should say what that will overwrite.
   *
   * @param currentItem the row as it is now, with the id of the edited item
   */
  public static SaveException conflict(String message, Object currentItem) {
    return new SaveException(message, Objects.requireNonNull(currentItem, "currentItem"));
  }

  /** Returns the row as it is now, if this is a {@linkplain #conflict conflict}. */
  public Optional<Object> getCurrentItem() {
    return Optional.ofNullable(currentItem);
  }
}
