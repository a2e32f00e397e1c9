package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.component.notification.Notification;
import java.text.NumberFormat;
import java.util.Arrays;
import org.vaadin.addons.deepgrid.internal.Core;

/** Tells the user why a gesture had no effect. */
final class Notices {
  private Notices() {}

  /** Shows a built-in text, whose values are numbers. */
  static void show(Core<?> core, String key, int... values) {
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
