package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.notification.Notification;
import java.text.NumberFormat;
import java.util.Arrays;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;

/** Tells the user why a gesture had no effect, or an odd one. */
public final class Notices {
  private Notices() {}

  /** Warns the user who is about to select or edit a row whose id another held row has too. */
  public static <T> void warnIfAmbiguous(Core<T> core, HeldRow<T> row) {
    Object id = row.row().id();
    if (core.window().rows().stream()
        .anyMatch(other -> other != row && other.row().id().equals(id))) {
      show(core, "ambiguousRow");
    }
  }

  /** Shows a built-in text, whose values are numbers. */
  public static void show(Core<?> core, String key, int... values) {
    core.component()
        .getUI()
        .ifPresent(
            ui -> {
              NumberFormat format = NumberFormat.getIntegerInstance(ui.getLocale());
              Notification.show(
                  core.texts().get(key, Arrays.stream(values).mapToObj(format::format).toArray()));
            });
  }
}
