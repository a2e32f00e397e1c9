package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.internal.CurrentInstance;
import java.io.Serializable;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;

/** Tells the user why a gesture had no effect, or an odd one. */
public final class Notices implements Serializable {
  private static final long serialVersionUID = 1L;

  /** By its text, the last one that was shown. A repeated notice takes its place. */
  private final Map<String, Notification> shown = new HashMap<>();

  private Notices() {}

  /** Warns the user who is about to select or edit a row whose id another held row has too. */
  public static <T> void warnIfAmbiguous(Core<T> core, HeldRow<T> row) {
    Object id = row.row().identity();
    if (core.window().rows().stream()
        .anyMatch(other -> other != row && other.row().identity().equals(id))) {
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
              String text =
                  core.texts().get(key, Arrays.stream(values).mapToObj(format::format).toArray());
              core.features().<Notices>get(Notices.class, Notices::new).open(ui, text);
            });
  }

  private void open(UI ui, String text) {
    Notification before = shown.remove(text);
    if (before != null) {
      before.close();
    }
    shown.values().removeIf(notice -> !notice.isOpened());
    // A notification opens in the current UI, which is another one when a shared provider changes.
    var current = CurrentInstance.setCurrent(ui);
    try {
      shown.put(text, Notification.show(text));
    } finally {
      CurrentInstance.restoreInstances(current);
    }
  }
}
