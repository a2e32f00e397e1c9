package org.vaadin.addons.deepgrid.internal.view;

import com.vaadin.flow.component.ComponentEventListener;
import com.vaadin.flow.data.provider.ItemCountChangeEvent;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.export.ExportRows;
import org.vaadin.addons.deepgrid.internal.export.FlatOrder;
import org.vaadin.addons.deepgrid.internal.paging.LiveQuery;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;

/** Tells the app when the number of a grid's items has changed. Group rows do not count. */
public final class ItemCounts<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private record Told(int items, boolean estimated) implements Serializable {}

  private final Core<T> core;
  private final LiveQuery counting = new LiveQuery();
  private int countedVersion = -1;
  private int askedVersion = -1;
  private @Nullable Told told;

  private ItemCounts(Core<T> core) {
    this.core = core;
    // A listener that comes late hears only of changes.
    if (core.pager().exactItems() >= 0 && isFlat()) {
      told = new Told(core.pager().exactItems(), false);
    }
    core.beforeQueries(Pipeline.BeforeQueries.ITEM_COUNT, this::check);
  }

  public static <T> ItemCounts<T> of(Core<T> core) {
    return core.features().get(ItemCounts.class, () -> new ItemCounts<>(core));
  }

  public Registration listen(ComponentEventListener<ItemCountChangeEvent<?>> listener) {
    return core.listen(ItemCountChangeEvent.class, listener);
  }

  private void check() {
    Pager<T> pager = core.pager();
    if (!isFlat() || (pager.isExact() && pager.exactItems() < 0)) {
      count();
    } else if (pager.isExact()) {
      tell(pager.exactItems(), false);
    } else if (pager.isSizeUnknown()
        && pager.hasCaughtUpWith(pager.edition())
        && !core.window().rows().isEmpty()) {
      tell(pager.size(), true);
    }
  }

  private boolean isFlat() {
    return ExportRows.of(core).order() instanceof FlatOrder;
  }

  /** The pager counts the rows of a tree or of groups, and these are not the items. */
  private void count() {
    int version = core.items().version();
    if (countedVersion == version || (askedVersion == version && counting.isPending())) {
      return;
    }
    counting.cancel();
    askedVersion = version;
    counting.start(
        core.background()
            .submitLater(
                core.items().query()::count,
                items -> {
                  countedVersion = version;
                  tell(items, false);
                },
                failure -> {
                  countedVersion = version;
                  core.reportFailure(failure);
                }));
  }

  private void tell(int items, boolean estimated) {
    Told next = new Told(items, estimated);
    if (!next.equals(told)) {
      told = next;
      core.fire(new ItemCountChangeEvent<>(core.component(), items, estimated));
    }
  }
}
