package org.vaadin.addons.deepgrid.internal.grouping;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Scripts;
import org.vaadin.addons.deepgrid.internal.Texts;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Channel;
import org.vaadin.addons.deepgrid.internal.wire.FeatureScript;
import org.vaadin.addons.deepgrid.internal.wire.GroupingWire;
import org.vaadin.addons.deepgrid.internal.wire.State;

/** Keeps a grouping bar's element up to date with its grid, and takes its calls. */
public final class BarBinding<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final List<String> TEXT_KEYS =
      Texts.DEFAULTS.keySet().stream().filter(key -> key.startsWith("grouping")).toList();

  private final Component bar;
  private final Core<T> core;
  private final UserGrouping<T> grouping;
  private final GroupingMenus<T> menus;
  private final BarLink link;
  private final Channel channel;
  private final ContextMenu menu = new ContextMenu();
  private @Nullable UI ui;
  private boolean scheduled;

  public BarBinding(Component bar, DeepGrid<T> grid) {
    this.bar = bar;
    core = Core.of(grid);
    grouping = UserGrouping.of(grid);
    menus = new GroupingMenus<>(grouping);
    link = BarLink.of(grouping);
    channel = new Channel(bar.getElement(), this::refresh);
    channel.onChange(GroupingWire.PLACE, this::place);
    channel.onChange(GroupingWire.STEP, call -> grouping.step(named(call.column()), call.inward()));
    channel.onChange(GroupingWire.REMOVE, call -> grouping.remove(named(call.column())));
    channel.onChange(GroupingWire.MENU, this::fillMenu);
    // It has no target, since the buttons are in shadow DOM: the element finds and opens it.
    menu.getElement().setAttribute("slot", "overlay");
    bar.getElement().appendChild(menu.getElement());
    grouping.allowByDefault();
  }

  public Channel channel() {
    return channel;
  }

  public void attach(UI owner) {
    detach();
    ui = owner;
    scheduled = false;
    channel.reset();
    link.add(this);
  }

  public void detach() {
    ui = null;
    link.remove(this);
  }

  /** Has the next response bring the element up to date. */
  public void refresh() {
    UI owner = ui;
    if (owner != null && !scheduled) {
      scheduled = true;
      owner.beforeClientResponse(bar, context -> respond(context.getUI()));
    }
  }

  private void respond(UI owner) {
    // The grid may be on no page, or its turn may come later.
    Scripts.add(owner, FeatureScript.GROUPING.url());
    Map<String, String> texts = new TreeMap<>();
    TEXT_KEYS.forEach(key -> texts.put(key, core.texts().get(key, "{0}", "{1}")));
    channel.setState(State.TEXTS, texts);
    channel.setState(
        GroupingWire.BAR,
        new GroupingWire.Bar(
            link.id(),
            grouping.choices().stream().map(this::chipOf).toList(),
            grouping.pinned(),
            grouping.addable().stream().map(ColumnModel::id).toList(),
            !bar.getElement().isEnabled() || !core.element().isEnabled()));
    channel.send(null, null, false);
    scheduled = false;
  }

  private GroupingWire.Chip chipOf(GroupChoice<T> choice) {
    ColumnModel<T> column = choice.column();
    return new GroupingWire.Chip(
        column.id(),
        column.label(),
        choice.periods().isEmpty() ? null : menus.nameOf(choice.periods()),
        !grouping.isFree(column));
  }

  private void place(GroupingWire.Place call) {
    Integer before = call.before();
    // The chip that it was to go before may have gone meanwhile.
    grouping.place(named(call.column()), before == null ? null : grouped(before));
  }

  private void fillMenu(GroupingWire.Menu call) {
    menu.removeAll();
    Integer column = call.column();
    if (column == null) {
      menus.fillForAdding(menu);
    } else {
      menus.fillForChip(named(column), menu);
    }
  }

  /** The column of a chip or a header. Others are refused. */
  private ColumnModel<T> named(int id) {
    ColumnModel<T> column =
        Objects.requireNonNullElseGet(grouped(id), () -> grouping.columns().named(id));
    if (!grouping.isFree(column)) {
      throw new BadInputException("the user may not change the grouping by this column");
    }
    return column;
  }

  private @Nullable ColumnModel<T> grouped(int id) {
    return grouping.grouped().stream().filter(column -> column.id() == id).findFirst().orElse(null);
  }
}
