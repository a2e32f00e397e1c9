package org.vaadin.addons.deepgrid.internal;

import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.RowWindow;
import org.vaadin.addons.deepgrid.internal.paging.TileWriter;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Channel;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;

/**
 * The control in a renderer's content that has the keyboard. Its row is held wherever that moves,
 * and while the user is typing in it or pressing it, the content is not rebuilt.
 */
final class FocusedControl<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Held<T>(HeldRow<T> row, ItemCalls.Control place, Registration pin)
      implements Serializable {}

  private final RowWindow<T> window;
  private final TileWriter<T> tiles;
  private @Nullable Held<T> held;

  FocusedControl(Channel channel, RowWindow<T> window, TileWriter<T> tiles) {
    this.window = window;
    this.tiles = tiles;
    channel.onRead(
        Call.CONTROL,
        call -> {
          moved(call);
          channel.command(Command.CONTROL_HEARD, call.ticket());
        });
  }

  /** The column is null for a row's details, and for a list's item. */
  boolean isBusy(HeldRow<T> row, @Nullable Integer column) {
    return held != null
        && held.row() == row
        && held.place().busy()
        && Objects.equals(held.place().column(), column);
  }

  void release() {
    if (held != null) {
      held.pin().remove();
      if (held.place().busy()) {
        tiles.repaint(held.row());
      }
    }
    held = null;
  }

  private void moved(ItemCalls.Control call) {
    release();
    Integer key = call.key();
    HeldRow<T> row = key == null ? null : window.byKey(key);
    if (row != null) {
      held = new Held<>(row, call, window.pin(row));
    }
  }
}
