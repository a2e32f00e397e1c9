package org.vaadin.addons.deepgrid.internal.edit;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.vaadin.addons.deepgrid.SaveException;

/** Tells the user what kind of failure a save met, without showing a word of the exception. */
public final class SaveFailures {
  /** Causes may form a circle. */
  private static final int MAX_CAUSES = 20;

  private SaveFailures() {}

  /** The app's own refusal, which Binder may have wrapped. */
  public static Optional<SaveException> refusal(Throwable failure) {
    return causes(failure).stream()
        .filter(SaveException.class::isInstance)
        .map(SaveException.class::cast)
        .findFirst();
  }

  /** Refuses a conflict that names another item than the edited one. */
  public static void checkSameItem(Object currentId, Object editedId, RuntimeException failure) {
    if (!currentId.equals(editedId)) {
      throw new IllegalStateException(
          "SaveException.conflict was given an item whose id is not that of the edited one."
              + " Make DataProvider.getId return the row's key.",
          failure);
    }
  }

  /** The key of the text that describes any other failure. */
  public static String textKey(Throwable failure) {
    for (Throwable cause : causes(failure)) {
      // The names that jOOQ, JPA and Spring use; the add-on depends on none of them.
      String name = cause.getClass().getSimpleName();
      if (name.equals("DataChangedException") || name.contains("OptimisticLock")) {
        return "saveConflict";
      }
      String state =
          cause instanceof SQLException sql ? Objects.toString(sql.getSQLState(), "") : "";
      if (state.equals("23505")) {
        return "saveDuplicate";
      } else if (state.equals("22001") || state.equals("22003")) {
        return "editTooLarge";
      } else if (state.startsWith("22") || state.startsWith("23")) {
        return "saveNotAllowed";
      }
    }
    return "saveFailed";
  }

  private static List<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MAX_CAUSES)
        .toList();
  }
}
