package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.event.EditorCancelEvent;
import org.vaadin.addons.deepgrid.event.EditorCloseEvent;
import org.vaadin.addons.deepgrid.event.EditorOpenEvent;
import org.vaadin.addons.deepgrid.event.EditorSaveEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;

/** Opens, saves and closes the edits of whole rows, in the steps that Vaadin's Grid takes. */
public final class RowEditing<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private final Editing<T> editor;
  private final EditedRow<T> row;
  private boolean buffered;
  private @Nullable T requested;
  private @Nullable RowEdit<T> open;

  /** The last edit. If it was unbuffered, a value that arrives after its end still reaches it. */
  private @Nullable RowEdit<T> last;

  private @Nullable Registration valueListener;

  /** While it is set, a refresh is a part of saving or closing, and takes no edit away. */
  private boolean ending;

  RowEditing(Core<T> core, Editing<T> editor) {
    this.core = core;
    this.editor = editor;
    row = new EditedRow<>(core);
    core.items().onChange(this::itemsChanged);
    core.items().onItemRefresh(event -> itemRefreshed(event.getItem()));
    grid().addItemClickListener(event -> clicked(event.getItem()));
  }

  public void setBuffered(boolean buffered) {
    this.buffered = buffered;
  }

  public boolean isBuffered() {
    return buffered;
  }

  /** Apps rely on the delay: they refresh, or close the last row, after they have called this. */
  public void editItem(T item) {
    boolean scheduled = requested != null;
    requested = Objects.requireNonNull(item, "item");
    if (!scheduled) {
      core.element()
          .getNode()
          .runWhenAttached(
              ui -> ui.beforeClientResponse(grid(), context -> openRequested(context.getUI())));
    }
  }

  public void closeEditor() {
    if (open != null && buffered) {
      throw new UnsupportedOperationException(
          "A buffered row is open. End its edit with save() or cancel().");
    }
    close();
  }

  public void refresh() {
    if (open != null) {
      row.refresh(open.item());
    }
  }

  boolean isOpenOrOpening() {
    return open != null || requested != null;
  }

  @Nullable T item() {
    return open == null ? null : open.item();
  }

  boolean save() {
    RowEdit<T> edit = open;
    if (edit == null || !buffered || ending) {
      return false;
    }
    T item = edit.item();
    boolean saved;
    ending = true;
    try {
      saved =
          AppCode.get(
              () ->
                  edit.write(
                      () -> core.fire(new EditorSaveEvent<>(grid(), false, item, null, null))),
              failure -> refuse(edit, failure));
    } finally {
      ending = false;
    }
    if (saved) {
      row.saved();
      close();
      showWritten(edit);
    }
    return saved;
  }

  void cancel() {
    RowEdit<T> edit = open;
    if (edit != null && !ending) {
      ending = true;
      try {
        core.fire(new EditorCancelEvent<>(grid(), false, edit.item(), null));
      } finally {
        ending = false;
        close();
      }
    }
  }

  /** Leaves the binder and the components to the editing of a cell. */
  void release() {
    forgetLast(null);
    row.removeEditors();
  }

  /** An exception at this point would end the user's page. */
  private void openRequested(UI ui) {
    T item = Objects.requireNonNull(requested);
    requested = null;
    AppCode.run(
        () -> open(item),
        failure -> ui.getSession().getErrorHandler().error(new ErrorEvent(failure)));
  }

  private void open(T item) {
    if (open != null && buffered) {
      throw new IllegalStateException(
          "A buffered row is open. Call save() or cancel() before editing another item.");
    }
    editor.endCellEdit();
    tellOfLoss();
    close();
    Binder<T> binder = editor.getBinder();
    RowEdit<T> edit = new RowEdit<>(binder, item, buffered);
    boolean goesOn = last != null && edit.continues(last);
    forgetLast(edit);
    open = edit;
    last = edit;
    AppCode.run(
        () -> {
          row.open(item, goesOn);
          edit.read();
        },
        failure -> {
          // The fields may hold the values of two items.
          open = null;
          release();
          row.close();
          binder.removeBean();
          throw failure;
        });
    valueListener = binder.addValueChangeListener(event -> valueChanged(event.isFromClient()));
    editor.editableChanged();
    core.fire(new EditorOpenEvent<>(grid(), false, item, null));
  }

  private void forgetLast(@Nullable RowEdit<T> next) {
    if (valueListener != null) {
      valueListener.remove();
      valueListener = null;
    }
    if (last != null) {
      last.makeWayFor(next);
      last = null;
    }
  }

  private void close() {
    RowEdit<T> edit = open;
    if (edit != null) {
      open = null;
      row.close();
      editor.editableChanged();
      try {
        core.fire(new EditorCloseEvent<>(grid(), false, edit.item(), null));
      } finally {
        showWritten(edit);
      }
    }
  }

  private void valueChanged(boolean fromClient) {
    if (open != null) {
      open.valueChanged();
    } else if (fromClient && last != null && last.isBound()) {
      // Only the provider knows whether the app has stored a value that came after the end.
      core.items().refreshAll();
    }
  }

  /** Through the provider, so that totals, groups and the provider's own caches follow. */
  private void showWritten(RowEdit<T> edit) {
    if (edit.takeUnshown()) {
      core.items().provider().refreshItem(edit.item());
    }
  }

  /** Shows the app's own refusal, and passes any other failure on. */
  @SuppressWarnings("unchecked")
  private boolean refuse(RowEdit<T> edit, RuntimeException failure) {
    SaveException refusal = SaveFailures.refusal(failure).orElseThrow(() -> failure);
    T current = (T) refusal.getCurrentItem().orElse(null);
    if (current != null) {
      SaveFailures.checkSameItem(
          core.items().idOf(current), core.items().idOf(edit.item()), failure);
      edit.rebase(current);
    }
    if (grid().isAttached()) {
      Notification.show(refusal.getMessage()).addThemeVariants(NotificationVariant.LUMO_ERROR);
    }
    return false;
  }

  private void clicked(T item) {
    if (open != null && !buffered && !isOf(open, item)) {
      tellOfLoss();
      close();
    }
  }

  private DeepGrid<T> grid() {
    return editor.grid();
  }

  private boolean isOf(RowEdit<T> edit, T item) {
    return core.items().idOf(edit.item()).equals(core.items().idOf(item));
  }

  private void itemsChanged(Items.Change change) {
    if (change == Items.Change.PROVIDER
        || change == Items.Change.SUCCESSOR
        || change == Items.Change.REFRESH) {
      if (last != null) {
        // The app has shown the data as it wants it, perhaps with a newer instance of the item.
        last.takeUnshown();
      }
      if (change == Items.Change.PROVIDER || GridDefaults.of(core).isOn()) {
        takeAway();
      }
    }
  }

  private void itemRefreshed(T item) {
    if (last != null && isOf(last, item)) {
      last.takeUnshown();
    }
    if (GridDefaults.of(core).isOn()) {
      takeAway();
    }
  }

  private void takeAway() {
    if (open == null || ending) {
      return;
    }
    tellOfLoss();
    if (buffered) {
      cancel();
    } else {
      close();
    }
  }

  private void tellOfLoss() {
    if (open != null && open.hasUnsaved()) {
      Notices.show(core, "typingLost");
    }
  }
}
