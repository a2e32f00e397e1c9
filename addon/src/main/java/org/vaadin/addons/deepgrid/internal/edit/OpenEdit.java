package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.ColumnFormat;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** The edit in progress, as the element sees it: a field in a slot, over a pinned row. */
final class OpenEdit<T> implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SLOT = "editor";

  final int id;
  final ColumnModel<T> column;
  final Object itemId;
  final FieldEdit<T> field;

  private final Core<T> core;
  private final Component component;
  private @Nullable HeldRow<T> held;
  private @Nullable Registration pin;
  private @Nullable String error;
  private ColumnContent<T> content;
  private Locale locale;

  OpenEdit(int id, ColumnModel<T> column, T item, Binder<T> gridBinder) {
    ColumnEditor<T> editor = ColumnEditor.of(column);
    this.id = id;
    this.column = column;
    this.core = column.core();
    this.itemId = core.items().idOf(item);
    this.component = Objects.requireNonNull(editor.component());
    content = column.content();
    locale = core.locale().get();
    if (component instanceof DateField date) {
      date.localise();
    }
    Binder<T> binder = Objects.requireNonNullElse(editor.binder(), gridBinder);
    this.field = new FieldEdit<>(binder, (HasValue<?, ?>) component, item);
    ColumnEditor.label(component, column);
    closePopups(component.getElement());
    core.slots().set(SLOT, component);
  }

  /** A list or a calendar that was open when the last edit was taken away would open again. */
  private static void closePopups(Element element) {
    if (element.getTag().matches(".*-(picker|combo-box|select)")
        && element.getProperty("opened", false)) {
      element.setProperty("opened", false);
    }
    element.getChildren().filter(child -> !child.isTextNode()).forEach(OpenEdit::closePopups);
  }

  /** What the field holds keeps its meaning. */
  void localeChanged() {
    ColumnFormat before = content.formatIn(locale);
    content = column.content();
    locale = core.locale().get();
    NumberConverter<?> numbers = ComponentUtil.getData(component, NumberConverter.class);
    if (numbers != null) {
      field.reword(text -> numbers.reword(text, before));
    } else if (component instanceof DateField date) {
      date.localise();
    }
  }

  /** Keeps the row's key, by which the element finds it wherever it moves. */
  void pin(@Nullable HeldRow<T> row) {
    if (row != null) {
      held = row;
      pin = core.window().pin(row);
    }
  }

  void showSaved() {
    AfterSave.reread(core, field.item(), itemId, List.of(column));
    if (held != null) {
      AfterSave.outdate(held);
    }
    core.items().saved(field.item());
  }

  /** The row's index, or -1 if it is not in the window. */
  int index() {
    return held == null ? -1 : held.index();
  }

  /** The user's words for a failed save. A conflict aims the next attempt at the newer item. */
  @SuppressWarnings("unchecked")
  String explain(RuntimeException failure) {
    SaveException refusal = SaveFailures.refusal(failure).orElse(null);
    if (refusal == null) {
      LoggerFactory.getLogger(Editing.class)
          .error("An edit in column '{}' could not be saved", column.name(), failure);
      return core.texts().get(SaveFailures.textKey(failure));
    }
    T current = (T) refusal.getCurrentItem().orElse(null);
    if (current != null) {
      SaveFailures.checkSameItem(core.items().idOf(current), itemId, failure);
      field.rebase(current);
    }
    return String.valueOf(refusal.getMessage());
  }

  void showError(String message) {
    error = message;
    if (component instanceof HasValidation validated) {
      validated.setErrorMessage(message);
      validated.setInvalid(true);
    }
    core.requestResponse();
  }

  State.Edit state() {
    if (pin == null) {
      // The app may begin an edit before the row has been loaded.
      pin(core.window().byId(itemId));
    }
    return new State.Edit(
        id,
        held == null ? -1 : held.key(),
        column.id(),
        error != null,
        component instanceof HasValidation ? null : error);
  }

  void close() {
    if (pin != null) {
      pin.remove();
    }
    core.slots().set(SLOT, null);
  }
}
