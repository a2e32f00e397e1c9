package org.vaadin.addons.deepgrid.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mockito.Mockito;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.Editor;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.SaveException;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.event.EditorOpenListener;
import org.vaadin.addons.deepgrid.internal.Core;

/** What the row editor does beyond Vaadin's, and how it lives beside the editing of cells. */
public class RowEditingTest {
  /** A bean. */
  public static final class Part implements Serializable {
    private static final long serialVersionUID = 1L;
    private String name;

    Part(String name) {
      this.name = name;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }
  }

  /** An immutable item. */
  public record Tag(String name) {}

  private final Part bolt = new Part("Bolt");
  private final Part nut = new Part("Nut");
  private final TextField field = new TextField();
  private final DeepGrid<Part> grid = new DeepGrid<>(Part.class);
  private final DeepGrid.Column<Part> name = grid.getColumnByKey("name").setEditorComponent(field);
  private final Editor<Part> editor = grid.getEditor();
  private final FakeElement element = new FakeElement(grid);

  RowEditingTest() {
    editor.getBinder().bind(field, "name");
    grid.setItems(bolt, nut);
    UI.setCurrent(element.ui());
  }

  @AfterEach
  void forgetUi() {
    UI.setCurrent(null);
  }

  /** Clicks the row that was given a key, without the response. */
  static void click(DeepGrid<?> grid, int key) {
    Core.of(grid)
        .channel()
        .receive(
            "itemClick",
            """
            {"key":%d,"column":0,"type":"click","screenX":0,"screenY":0,"clientX":0,"clientY":0,
             "clickCount":1,"button":0}"""
                .formatted(key));
  }

  private String edit(Part part) {
    editor.editItem(part);
    return element.respond();
  }

  @Test
  void gridsDefaultsLeaveCellEditingToReadyMadeEditors() {
    assertThat(element.respond()).contains("\"editor\":\"field\"");
    grid.useGridDefaults();
    assertThat(element.respond()).contains("\"columns\"").doesNotContain("\"editor\"");
    element.call("edit", "{\"key\":0,\"column\":0}");
    assertThat(editor.isOpen()).isFalse();

    DeepGrid.Column<Part> own = grid.addEditColumn(Part::getName).text(Part::setName);
    element.respond();
    element.call("edit", "{\"key\":0,\"column\":1}");
    assertThat(grid.getEditor().getColumn()).isSameAs(own);
  }

  @Test
  void oneKindOfEditIsOpenAtATime() {
    DeepGrid.Column<Part> own = grid.addEditColumn(Part::getName).text(Part::setName);
    grid.getEditor().editItem(nut, own);
    ((TextField) own.getEditorComponent()).setValue("Wing nut");
    assertThat(edit(bolt)).contains("\"readOnly\":[1]");
    assertThat(nut.name).isEqualTo("Wing nut");
    assertThat(grid.getEditor().getColumn()).isNull();
    assertThatIllegalStateException().isThrownBy(() -> grid.getEditor().editItem(nut, own));

    editor.closeEditor();
    grid.getEditor().editItem(nut, name);
    field.setValue("Cap nut");
    assertThat(editor.save()).isTrue();
    assertThat(List.of(bolt.name, nut.name)).containsExactly("Bolt", "Cap nut");
  }

  @Test
  void withoutGridsDefaultsOnlyOtherItemsEndTheEdit() {
    edit(bolt);
    grid.refreshAll();
    grid.refreshItem(bolt);
    name.setVisible(false);
    element.respond();
    assertThat(editor.getItem()).isSameAs(bolt);
    assertThat(field.isAttached()).as("a hidden column takes no input").isFalse();

    grid.setItems(nut);
    assertThat(editor.isOpen()).isFalse();
  }

  @Test
  void aFailedSaveLeavesTheItemAsItWasAndTheRowOpen() {
    List<RuntimeException> failures =
        new ArrayList<>(List.of(new IllegalStateException("down"), new SaveException("Taken")));
    editor.addSaveListener(
        event -> {
          if (!failures.isEmpty()) {
            throw failures.remove(0);
          }
        });
    editor.setBuffered(true);
    edit(bolt);
    field.setValue("Screw");

    assertThatIllegalStateException().isThrownBy(editor::save).withMessage("down");
    assertThat(bolt.name).isEqualTo("Bolt");
    assertThat(editor.save()).isFalse();
    assertThat(bolt.name).isEqualTo("Bolt");
    assertThat(editor.save()).isTrue();
    assertThat(element.respond()).contains("Screw", "\"rowEdit\":null");
  }

  @Test
  void aSaveListenerThatRefreshesCancelsNothing() {
    List<String> events = new ArrayList<>();
    grid.useGridDefaults();
    editor.setBuffered(true).addSaveListener(event -> event.getGrid().refreshAll());
    EditorOpenListener<Part> opened =
        event -> events.add(event.getColumn() == null ? "open row" : "open cell");
    editor.addOpenListener(opened);
    editor.addCancelListener(event -> events.add("cancel"));
    editor.addCloseListener(event -> events.add("close"));
    edit(bolt);

    assertThat(editor.save()).isTrue();
    assertThat(events).containsExactly("open row", "close");
  }

  @Test
  void totalsAndTheRowsComponentsFollowTheEdit() {
    grid.addColumn(part -> part.name.length()).setTotal(Total.Kind.SUM);
    List<String> made = new ArrayList<>();
    grid.addComponentColumn(
        part -> {
          made.add(part.name + " " + editor.isOpen());
          return new Span();
        });
    element.respond();
    made.clear();
    edit(bolt);
    field.setValue("Carriage bolt");
    click(grid, 1);

    assertThat(element.respond()).contains("\"totals\":{\"1\":\"16\"}");
    assertThat(made).containsExactly("Bolt true", "Carriage bolt false");
  }

  @Test
  void theRecordThatASaveListenerPutsInStaysOnTheScreen() {
    List<Tag> tags = new ArrayList<>(List.of(new Tag("old")));
    DataProvider<Tag, ?> provider =
        new ListDataProvider<>(tags) {
          @Override
          public Object getId(Tag tag) {
            return "the only tag";
          }
        };
    DeepGrid<Tag> tagGrid = new DeepGrid<>();
    TextField text = new TextField();
    Binder<Tag> binder = new Binder<>(Tag.class);
    binder.bind(text, "name");
    tagGrid.addColumn(Tag::name).setEditorComponent(text);
    tagGrid.setItems(provider);
    Editor<Tag> tagEditor = tagGrid.getEditor().setBinder(binder).setBuffered(true);
    tagEditor.addSaveListener(
        event -> {
          tags.set(0, assertDoesNotThrow(binder::writeRecord));
          provider.refreshItem(tags.get(0));
        });
    FakeElement tagElement = new FakeElement(tagGrid);
    tagEditor.editItem(tags.get(0));
    tagElement.respond();
    text.setValue("new");

    assertThat(tagEditor.save()).isTrue();
    assertThat(tagElement.respond()).contains("\"new\"").doesNotContain("\"old\"");
  }

  @Test
  void aRowThatCannotBeReadDoesNotOpen() {
    List<Throwable> errors = new ArrayList<>();
    Mockito.when(element.ui().getSession().getErrorHandler())
        .thenReturn(error -> errors.add(error.getThrowable()));
    edit(bolt);
    name.setEditorComponent(
        part -> {
          throw new IllegalArgumentException("no editor");
        });

    assertThat(edit(nut)).contains("\"rowEdit\":null");
    assertThat(errors).extracting(Throwable::getMessage).containsExactly("no editor");
    assertThat(editor.isOpen()).isFalse();
    assertThat(editor.getBinder().getBean()).isNull();
  }

  @Test
  void aColumnTakesAnyComponentAFunctionOrNone() {
    Div buttons = new Div();
    assertThat(name.setEditorComponent(buttons).getEditorComponent()).isSameAs(buttons);
    assertThat(name.setEditorComponent(part -> buttons).getEditorComponent()).isNull();
    name.setCellEditableProvider(part -> part.name.equals("Bolt"));
    edit(bolt);
    assertThat(buttons.isAttached()).isTrue();
    assertThat(edit(nut)).contains("\"cells\":[]");

    name.setEditorComponent(null);
    edit(bolt);
    assertThat(buttons.isAttached()).isFalse();
  }

  @Test
  @SuppressWarnings("unchecked")
  void anOpenRowIsSerialised() throws Exception {
    editor.setBuffered(true);
    edit(bolt);
    field.setValue("Screw");
    element.respond();
    grid.getElement().removeFromTree();
    UI.setCurrent(null);
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(grid);
    }

    var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    Editor<Part> copy = ((DeepGrid<Part>) in.readObject()).getEditor();
    Part item = copy.getItem();
    assertThat(copy.save()).isTrue();
    assertThat(item.name).isEqualTo("Screw");
  }
}
