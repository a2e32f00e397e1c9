package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.CellEditor;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.Editor;
import org.vaadin.addons.deepgrid.event.EditorCancelEvent;
import org.vaadin.addons.deepgrid.event.EditorCloseEvent;
import org.vaadin.addons.deepgrid.event.EditorOpenEvent;
import org.vaadin.addons.deepgrid.event.EditorSaveEvent;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.GridDefaults;
import org.vaadin.addons.deepgrid.internal.Items;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.column.BeanColumns;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
import org.vaadin.addons.deepgrid.internal.wire.RowExtras;
import org.vaadin.addons.deepgrid.internal.wire.State;

/**
 * A grid's editor. It opens, saves and cancels the edits of cells, for the app and for the element,
 * and leaves those of whole rows to {@link RowEditing}.
 */
public final class Editing<T> implements CellEditor<T> {
  private static final long serialVersionUID = 1L;

  /** Is told before a cell's value is written, and returns what runs once that has been saved. */
  public interface Recorder<T> extends Serializable {
    Runnable beforeSave(ColumnModel<T> column, T item, int index);
  }

  private final Core<T> core;
  private final Visits<T> visits = new Visits<>();
  private Recorder<T> recorder = (column, item, index) -> () -> {};
  private final Columns<T> columns;
  private @Nullable Binder<T> binder;
  private List<ColumnModel<T>> editable = List.of();
  private @Nullable OpenEdit<T> open;

  /** Null until the app has shown that it edits whole rows. */
  private @Nullable RowEditing<T> rows;

  private int edits;

  /** The id of the last edit that has stored a value. */
  private int lastStored;

  private Editing(Core<T> core) {
    this.core = core;
    this.columns = Columns.of(core.component());
    core.scripts().require(FeatureScript.EDITING);
    core.channel().onChange(Call.EDIT, this::editAsked);
    core.channel().onChange(Call.SAVE_EDIT, this::saveAsked);
    core.channel().onChange(Call.CANCEL_EDIT, call -> cancel(named(call), true));
    core.items().onChange(this::itemsChanged);
    core.tiles().addDecorator(Pipeline.RowStep.READ_ONLY, this::markReadOnly);
    core.afterQueries(
        Pipeline.AfterQueries.EDIT,
        () -> core.channel().setState(State.EDIT, open == null ? null : open.state()));
    columns.onChange(this::columnsChanged);
    columns.onRemove(this::cancelIn);
    core.locale().onChange(() -> Optional.ofNullable(open).ifPresent(OpenEdit::localeChanged));
    GridDefaults defaults = GridDefaults.of(core);
    defaults.onSwitch(this::rows);
    if (defaults.isOn()) {
      rows();
    }
  }

  public static <T> Editing<T> of(Core<T> core) {
    return core.features().get(Editing.class, () -> new Editing<>(core));
  }

  /** The object behind the public interface. */
  public static <T> Editing<T> of(Editor<T> editor) {
    return (Editing<T>) editor;
  }

  /** From the first call on, the fields of the grid's binder belong to the row editor. */
  public RowEditing<T> rows() {
    if (rows == null) {
      rows = new RowEditing<>(core, this);
      for (ColumnModel<T> column : columns.all()) {
        Optional.ofNullable(ColumnEditor.find(column)).ifPresent(editor -> editor.announce(true));
      }
    }
    return rows;
  }

  public Optional<RowEditing<T>> rowsIfUsed() {
    return Optional.ofNullable(rows);
  }

  public Visits<T> visits() {
    return visits;
  }

  public void setRecorder(Recorder<T> recorder) {
    this.recorder = recorder;
  }

  /** Makes way for a batch, unless a save is under way, a row is open or a cell cannot be saved. */
  public boolean makeWay() {
    return !core.items().isSaving() && visits.cell() == null && rowItem() == null && saveCell();
  }

  public DeepGrid<T> grid() {
    return (DeepGrid<T>) core.component();
  }

  @Override
  public CellEditor<T> setBinder(Binder<T> binder) {
    this.binder = Objects.requireNonNull(binder, "binder");
    return this;
  }

  @Override
  public Binder<T> getBinder() {
    if (binder == null) {
      Class<T> type = BeanColumns.typeOf(core.component());
      binder = type == null ? new Binder<>() : new Binder<>(type);
    }
    return binder;
  }

  @Override
  public void editItem(T item, DeepGrid.Column<T> column) {
    ColumnModel<T> model = columns.modelOf(column);
    if (!allows(model, Objects.requireNonNull(item, "item"))) {
      throw new IllegalArgumentException(
          "Column '" + model.name() + "' is hidden, or read-only for this item");
    }
    if (rowItem() != null) {
      throw new IllegalStateException("A row is being edited. Close it before editing a cell.");
    }
    endCellEdit();
    begin(model, item, null);
  }

  @Override
  public boolean save() {
    return (open == null && rows != null) ? rows.save() : saveCell();
  }

  @Override
  public void cancel() {
    visits.cancel();
    if (open != null) {
      cancel(open, false);
    } else if (rows != null) {
      rows.cancel();
    }
  }

  @Override
  public boolean isOpen() {
    return getItem() != null;
  }

  @Override
  public @Nullable T getItem() {
    return open != null ? open.field.item() : visits.cell() != null ? visits.item() : rowItem();
  }

  @Override
  public DeepGrid.@Nullable Column<T> getColumn() {
    Visits.Cell<T> visited = visits.cell();
    return open != null ? open.column.column() : visited != null ? visited.column().column() : null;
  }

  @Override
  public Registration addOpenListener(ComponentEventListener<EditorOpenEvent<T>> listener) {
    return core.listen(EditorOpenEvent.class, listener);
  }

  @Override
  public Registration addSaveListener(ComponentEventListener<EditorSaveEvent<T>> listener) {
    return core.listen(EditorSaveEvent.class, listener);
  }

  @Override
  public Registration addCancelListener(ComponentEventListener<EditorCancelEvent<T>> listener) {
    return core.listen(EditorCancelEvent.class, listener);
  }

  @Override
  public Registration addCloseListener(ComponentEventListener<EditorCloseEvent<T>> listener) {
    return core.listen(EditorCloseEvent.class, listener);
  }

  /** Makes way for an edit that the app begins. */
  void endCellEdit() {
    if (core.items().isSaving() || visits.cell() != null || !saveCell()) {
      throw new IllegalStateException("Another edit is open, and is not saved");
    }
  }

  /** A row has opened or closed. While one is open, no cell can be edited. */
  void editableChanged() {
    if (!editable.isEmpty()) {
      core.tiles().redecorate();
    }
  }

  private @Nullable T rowItem() {
    return rows == null ? null : rows.item();
  }

  private boolean saveCell() {
    return open == null || save(open, false);
  }

  void cancelIn(ColumnModel<T> column) {
    if (open != null && open.column == column) {
      takeAway();
    }
  }

  /** Cancels an edit that neither the user nor the app has given up. */
  private void takeAway() {
    if (open == null) {
      return;
    }
    if (open.field.isChanged() && !core.items().isSaving()) {
      Notices.show(core, "typingLost");
    }
    cancel(open, false);
  }

  private void editAsked(ItemCalls.BeginEdit call) {
    ColumnModel<T> column = columns.named(call.column());
    HeldRow<T> row = core.window().named(call.key());
    T item = Objects.requireNonNull(row.item());
    if (!allows(column, item)) {
      throw new BadInputException("the cell is read-only");
    }
    // The double click that asks for this may just have made the app open the whole row.
    if (!ColumnEditor.isOffered(column) || (rows != null && rows.isOpenOrOpening())) {
      throw new LateCallException();
    }
    if (saveCell()) {
      // Its item may lack the value that was just saved, which this edit would then undo.
      if (row.standing() == HeldRow.Standing.SAVED && !core.items().provider().isInMemory()) {
        throw new LateCallException();
      }
      Notices.warnIfAmbiguous(core, row);
      begin(column, item, row);
    }
  }

  private void saveAsked(ItemCalls.EndEdit call) {
    // The edit may have been taken away before its field's value arrived.
    boolean ended = call.id() <= edits && (open == null || open.id != call.id());
    if (ended && call.id() != lastStored) {
      Notices.show(core, "typingLost");
    }
    save(named(call), true);
  }

  private OpenEdit<T> named(ItemCalls.EndEdit call) {
    if (call.id() > edits) {
      throw new BadInputException("that edit is not open");
    }
    if (open == null || open.id != call.id()) {
      throw new LateCallException();
    }
    return open;
  }

  /** The row is given if the element named it. */
  private void begin(ColumnModel<T> column, T item, @Nullable HeldRow<T> row) {
    if (rows != null) {
      rows.release();
    }
    open = new OpenEdit<>(++edits, column, item, getBinder());
    open.pin(row);
    core.requestResponse();
    core.fire(new EditorOpenEvent<>(grid(), row != null, item, column.column()));
  }

  private boolean save(OpenEdit<T> edit, boolean fromClient) {
    if (core.items().isSaving()) {
      return false;
    }
    Optional<String> problem =
        core.items()
            .save(
                () ->
                    AppCode.get(
                        () -> write(edit, fromClient),
                        failure -> {
                          String message = edit.explain(failure);
                          // The callback may have changed the item before it failed, or found the
                          // row changed.
                          core.items().reread();
                          return Optional.of(message);
                        }));
    if (problem.isPresent()) {
      edit.showError(problem.get().isBlank() ? core.texts().get("editInvalid") : problem.get());
      return false;
    }
    close(edit, fromClient);
    return true;
  }

  private Optional<String> write(OpenEdit<T> edit, boolean fromClient) {
    T item = edit.field.item();
    if (!allows(edit.column, item)) {
      return Optional.of(core.texts().get("editReadOnly"));
    }
    Runnable record = recorder.beforeSave(edit.column, item, edit.index());
    return edit.field.write(
        oldValue -> {
          core.fire(
              new EditorSaveEvent<>(grid(), fromClient, item, edit.column.column(), oldValue));
          lastStored = edit.id;
          record.run();
          edit.showSaved();
          core.channel().command(Command.SAVED, true);
        });
  }

  /** A callback that sets the items again, as many do after storing one, cancels nothing. */
  private void cancel(OpenEdit<T> edit, boolean fromClient) {
    if (!core.items().isSaving()) {
      T item = edit.field.item();
      release(edit);
      core.fire(new EditorCancelEvent<>(grid(), fromClient, item, edit.column.column()));
      core.fire(new EditorCloseEvent<>(grid(), fromClient, item, edit.column.column()));
    }
  }

  private void close(OpenEdit<T> edit, boolean fromClient) {
    release(edit);
    core.fire(new EditorCloseEvent<>(grid(), fromClient, edit.field.item(), edit.column.column()));
  }

  private void release(OpenEdit<T> edit) {
    open = null;
    edit.close();
    core.requestResponse();
  }

  private boolean allows(ColumnModel<T> column, @Nullable T item) {
    ColumnEditor<T> editor = ColumnEditor.find(column);
    return column.isVisible() && editor != null && editor.allows(item);
  }

  private void markReadOnly(HeldRow<T> row, RowExtras extras) {
    List<Integer> readOnly =
        editable.stream()
            .filter(column -> rowItem() != null || !allows(column, row.item()))
            .map(ColumnModel::id)
            .toList();
    if (!readOnly.isEmpty()) {
      extras.readOnly = readOnly;
    }
  }

  private void itemsChanged(Items.Change change) {
    if (change == Items.Change.PROVIDER) {
      takeAway();
    }
  }

  private void columnsChanged() {
    List<ColumnModel<T>> now = columns.visible().stream().filter(ColumnEditor::isOffered).toList();
    if (!now.equals(editable)) {
      editable = now;
      core.tiles().redecorate();
    }
    if (open != null && !open.column.isVisible()) {
      takeAway();
    }
  }
}
