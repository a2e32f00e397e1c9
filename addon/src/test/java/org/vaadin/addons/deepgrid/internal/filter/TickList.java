package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.internal.nodefeature.ComponentMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;

/** Works a column's tick list as the browser does. */
final class TickList {
  private final FakeElement element;
  private final DeepGrid<?> grid;
  private final ValuesControl control;
  private final DeepList<ValueCount> list;

  /** Opens the list. */
  @SuppressWarnings("unchecked")
  TickList(FakeElement element, DeepGrid.Column<?> column) {
    this.element = element;
    UI.setCurrent(element.ui());
    ColumnModel<?> model = ColumnModel.of(column);
    grid = model.grid();
    control = (ValuesControl) Filters.of(grid).controls().get(model);
    element.respond();
    all(control, ValuesButton.class).get(0).click();
    list = all(grid, DeepList.class).get(0);
    element.respond();
  }

  /** The loaded entries as "label count", with a star before the ticked ones. */
  List<String> entries() {
    element.respond();
    return rows().stream()
        .map(HeldRow::item)
        .map(
            entry ->
                (list.getSelectedItems().stream().anyMatch(own -> own.id().equals(entry.id()))
                        ? "*"
                        : "")
                    + control.labelOf(entry.value())
                    + " "
                    + entry.rows())
        .toList();
  }

  TickList click(String label, boolean ticked) {
    return click(label, ticked, false);
  }

  TickList click(String label, boolean ticked, boolean shift) {
    element.respond();
    HeldRow<ValueCount> row =
        rows().stream()
            .filter(held -> control.labelOf(held.item().value()).equals(label))
            .findFirst()
            .orElseThrow();
    call("select", "{\"key\":%d,\"selected\":%b,\"range\":%b}".formatted(row.key(), ticked, shift));
    return this;
  }

  TickList search(String text) {
    all(list.getParent().orElseThrow(), TextField.class).get(0).setValue(text);
    return this;
  }

  TickList press(String text) {
    button(text).click();
    element.respond();
    return this;
  }

  Button button(String text) {
    return all(grid, Button.class).stream()
        .filter(found -> found.getText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  /** Asks for some entries, and returns the response. */
  String scrollTo(int from, int to) {
    return call(
        "window",
        """
        {"generation":%d,"from":%d,"to":%d,"columns":[0],"pinned":[],
        "position":{"index":%d,"offset":0},"page":10}"""
            .formatted(Core.of(list).pager().generation(), from, to, from));
  }

  String call(String name, String json) {
    Core.of(list).channel().receive(name, json);
    return element.respond();
  }

  /** The popover's texts that have an ARIA role. */
  String text(String role) {
    element.respond();
    return all(grid, Component.class).stream()
        .map(Component::getElement)
        .filter(part -> !part.isTextNode() && role.equals(part.getAttribute("role")))
        .map(part -> part.getText())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" | "));
  }

  boolean isOpen() {
    element.respond();
    return list.isAttached();
  }

  void close() {
    all(control, ValuesButton.class).get(0).click();
  }

  private List<HeldRow<ValueCount>> rows() {
    return Core.<ValueCount>of(list).window().rows();
  }

  static <C> List<C> all(Component root, Class<C> type) {
    List<C> found = new ArrayList<>();
    root.getElement()
        .getNode()
        .visitNodeTree(
            node -> {
              if (node.hasFeature(ComponentMapping.class)) {
                ComponentMapping.getComponent(node)
                    .filter(type::isInstance)
                    .ifPresent(component -> found.add(type.cast(component)));
              }
            });
    return found;
  }
}
