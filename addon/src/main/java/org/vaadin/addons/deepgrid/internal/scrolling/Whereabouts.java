package org.vaadin.addons.deepgrid.internal.scrolling;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.LookupProvider;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.ProviderRows;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.internal.wire.Call;
import org.vaadin.addons.deepgrid.internal.wire.Command;
import org.vaadin.addons.deepgrid.internal.wire.ItemCalls;

/**
 * Tells the element where the rows are that it has a bookmark on, once they have left its window.
 */
public final class Whereabouts<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Core<T> core;
  private transient Background.@Nullable Task search;

  private Whereabouts(Core<T> core) {
    this.core = core;
  }

  public static <T> void install(Core<T> core) {
    core.channel().onRead(Call.LOCATE, new Whereabouts<>(core)::locate);
  }

  /** A call names all rows that are still sought, and so takes the place of the one before. */
  private void locate(ItemCalls.Locate call) {
    if (search != null) {
      search.cancel();
    }
    List<Supplier<Command.Place>> searches = call.keys().stream().map(this::searchFor).toList();
    search =
        core.background()
            .submit(
                () -> searches.stream().map(Supplier::get).toList(),
                this::answer,
                failure -> {
                  answer(
                      call.keys().stream()
                          .map(key -> new Command.Place(key, null, false))
                          .toList());
                  core.reportFailure(failure);
                });
  }

  private Supplier<Command.Place> searchFor(int key) {
    HeldRow<T> held = core.window().byKey(key);
    if (held == null) {
      return () -> new Command.Place(key, null, true);
    }
    Row<T> row = held.row();
    RowSource<T> source = core.pager().source();
    LookupProvider<T> lookup = core.items().abilities().lookup();
    if (source.canLocate()) {
      return () -> find(key, row, source, lookup);
    }
    // The user may go on with an item whose place is unknown, but not with an outdated one.
    boolean usable = held.standing() == HeldRow.Standing.CURRENT && Values.hasEquals(row.id());
    return () -> new Command.Place(key, null, !usable);
  }

  private static <T> Command.Place find(
      int key, Row<T> row, RowSource<T> source, @Nullable LookupProvider<T> lookup) {
    OptionalInt index = source.indexOf(row);
    T item = row.item();
    // Groups are searched by the item's values, which may have changed.
    if (index.isEmpty() && row.detail() != null && item != null && lookup != null) {
      for (T now : lookup.lookUp(List.of(item))) {
        index = source.indexOf(Row.of(row.id(), now));
      }
    }
    if (index.isEmpty()) {
      return new Command.Place(key, null, true);
    }
    // A tree or a group gives the index of the collapsed row that hides one.
    boolean hidden =
        !(source instanceof ProviderRows)
            && source.fetch(index.getAsInt(), 1).stream().noneMatch(at -> at.id().equals(row.id()));
    return new Command.Place(key, index.getAsInt(), hidden);
  }

  private void answer(List<Command.Place> places) {
    for (Command.Place place : places) {
      if (place.index() != null) {
        core.pager().foundAt(place.index());
      }
    }
    IndexCommands.of(core).command(Command.LOCATED, new Command.Located(places));
  }
}
