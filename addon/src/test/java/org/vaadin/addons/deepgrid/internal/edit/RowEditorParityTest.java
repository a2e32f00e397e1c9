package org.vaadin.addons.deepgrid.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.grid.ItemClickEvent;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.server.ErrorEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.Editor;
import org.vaadin.addons.deepgrid.FakeElement;

/** Runs the same editor calls on Vaadin's Grid and on a DeepGrid with Grid's defaults. */
class RowEditorParityTest {
  private static final List<String> STEPS =
      List.of(
          "edit0",
          "edit1",
          "edit2",
          "respond",
          "respond",
          "respond",
          "type",
          "type",
          "empty",
          "save",
          "cancel",
          "close",
          "refresh",
          "click0",
          "click1",
          "refreshAll",
          "refreshItem",
          "setItems");

  private static final class Person {
    String name;

    Person(String name) {
      this.name = name;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** One view, with the calls that differ only in their types. */
  private static final class View {
    final List<Person> people = Stream.of("Ann", "Bob", "Cy").map(Person::new).toList();
    final List<String> log = new ArrayList<>();
    final TextField field = new TextField();
    final Binder<Person> binder = new Binder<>();
    final SerializableFunction<Person, Component> editorOf = person -> field;
    ListDataProvider<Person> provider = DataProvider.ofCollection(people);
    FakeElement element;
    Consumer<Person> edit;
    Consumer<ListDataProvider<Person>> setItems;
    IntConsumer click;
    Supplier<Boolean> save;
    Supplier<Person> item;
    Runnable cancel;
    Runnable close;
    Runnable refresh;

    View() {
      binder.forField(field).asRequired("Name it").bind(p -> p.name, (p, name) -> p.name = name);
      binder.addValueChangeListener(event -> log.add("value " + event.getValue()));
    }

    void show(Component grid) {
      setItems.accept(provider);
      element = new FakeElement(grid);
      Mockito.when(element.ui().getSession().getErrorHandler()).thenReturn(this::failed);
      element.respond();
    }

    void failed(ErrorEvent error) {
      log.add(error.getThrowable().getClass().getSimpleName());
    }

    void heard(String event, Person person) {
      // With no row open, Grid tells of a cancelled edit that has no item.
      if (person != null) {
        log.add(event + " " + person + " while editing " + item.get());
      }
    }

    void run(String step, int number) {
      try {
        switch (step.replaceAll("\\d", "")) {
          case "edit" -> edit.accept(people.get(step.charAt(4) - '0'));
          case "click" -> click.accept(step.charAt(5) - '0');
          case "respond" -> element.respond();
          case "type" -> field.setValue("Name " + number);
          case "empty" -> field.clear();
          case "save" -> log.add("saved " + save.get());
          case "cancel" -> cancel.run();
          case "close" -> close.run();
          case "refresh" -> refresh.run();
          case "refreshAll" -> provider.refreshAll();
          case "refreshItem" -> provider.refreshItem(people.get(2));
          case "setItems" -> {
            provider = DataProvider.ofCollection(people);
            setItems.accept(provider);
          }
          default -> throw new AssertionError(step);
        }
      } catch (UnsupportedOperationException e) {
        log.add("unsupported");
      }
      log.add(
          "%s: %s, editing %s, bean %s, field '%s', invalid %s"
              .formatted(
                  step, people, item.get(), binder.getBean(), field.getValue(), field.isInvalid()));
    }
  }

  private static View vaadin(boolean buffered) {
    View view = new View();
    Grid<Person> grid = new Grid<>();
    var editor = grid.getEditor().setBinder(view.binder).setBuffered(buffered);
    grid.addColumn(person -> person.name).setEditorComponent(view.editorOf);
    editor.addOpenListener(event -> view.heard("open", event.getItem()));
    editor.addSaveListener(event -> view.heard("save", event.getItem()));
    editor.addCancelListener(event -> view.heard("cancel", event.getItem()));
    editor.addCloseListener(event -> view.heard("close", event.getItem()));
    view.edit = editor::editItem;
    view.save = editor::save;
    view.cancel = editor::cancel;
    view.close = editor::closeEditor;
    view.refresh = editor::refresh;
    view.item = editor::getItem;
    view.setItems = grid::setItems;
    view.click =
        row -> {
          String key = grid.getDataCommunicator().getKeyMapper().key(view.people.get(row));
          ComponentUtil.fireEvent(
              grid,
              new ItemClickEvent<>(
                  grid, true, key, "col0", 0, 0, 0, 0, 1, 0, false, false, false, false));
        };
    view.show(grid);
    return view;
  }

  private static View deep(boolean buffered) {
    View view = new View();
    DeepGrid<Person> grid = new DeepGrid<>();
    grid.useGridDefaults();
    Editor<Person> editor = grid.getEditor().setBinder(view.binder).setBuffered(buffered);
    grid.addColumn(person -> person.name).setEditorComponent(view.editorOf);
    editor.addOpenListener(event -> view.heard("open", event.getItem()));
    editor.addSaveListener(event -> view.heard("save", event.getItem()));
    editor.addCancelListener(event -> view.heard("cancel", event.getItem()));
    editor.addCloseListener(event -> view.heard("close", event.getItem()));
    view.edit = editor::editItem;
    view.save = editor::save;
    view.cancel = editor::cancel;
    view.close = editor::closeEditor;
    view.refresh = editor::refresh;
    view.item = editor::getItem;
    view.setItems = grid::setItems;
    view.click = row -> RowEditingTest.click(grid, row);
    view.show(grid);
    return view;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSameCallsGiveTheSameEventsAndValues(boolean buffered) {
    View vaadin = vaadin(buffered);
    View deep = deep(buffered);
    Random random = new Random(1);
    List<String> all = new ArrayList<>();
    for (int number = 0; number < 1500; number++) {
      String step = STEPS.get(random.nextInt(STEPS.size()));
      vaadin.run(step, number);
      deep.run(step, number);
      assertThat(deep.log)
          .as("after %s", all.subList(Math.max(0, all.size() - 8), all.size()))
          .isEqualTo(vaadin.log);
      all.addAll(vaadin.log);
      vaadin.log.clear();
      deep.log.clear();
    }

    assertThat(all.stream().map(line -> line.split(" ", -1)[0]))
        .contains("open", "cancel", "close")
        .containsAll(
            buffered ? List.of("save", "unsupported", "IllegalStateException") : List.of());
  }
}
