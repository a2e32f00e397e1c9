package org.vaadin.addons.deepgrid.internal.selection;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.Pager;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.Area;
import org.vaadin.addons.deepgrid.internal.wire.RangeWire;

/** Keeps the count, sum and mean of a grid's selected cells up to date, while they are watched. */
public final class RangeFigures<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /**
   * What to show.
   *
   * @param waiting the texts are of an earlier range or earlier data, and new ones are to come
   */
  public record Status(List<String> texts, boolean waiting) implements Serializable {
    public static final Status NONE = new Status(List.of(), false);
  }

  private final Core<T> core;
  private final List<SerializableConsumer<Status>> watchers = new ArrayList<>();
  private @Nullable Registration subscription;
  private @Nullable Area area;

  /** Those of the area's columns, when they were last read. */
  private List<ColumnContent<T>> contents = List.of();

  private transient Background.@Nullable Task reading;

  /** Whether the tally is the answer for the present area and data. */
  private boolean settled;

  private @Nullable RangeTally tally;

  /** The tally in words, or null if it has yet to be printed. */
  private @Nullable List<String> texts;

  private Status told = Status.NONE;

  private RangeFigures(Core<T> core) {
    this.core = core;
    core.channel().onRead(RangeWire.RANGE_SELECTED, call -> select(call.area()));
    core.beforeQueries(Pipeline.BeforeQueries.RANGE_STATUS, this::read);
    core.afterQueries(Pipeline.AfterQueries.RANGE_STATUS, this::tell);
    core.element()
        .addDetachListener(
            event -> {
              select(null);
              tell();
            });
  }

  public static <T> RangeFigures<T> of(Object grid) {
    Core<T> core = Core.of(grid);
    return core.features().get(RangeFigures.class, () -> new RangeFigures<>(core));
  }

  /** The watcher hears the present status at once. */
  public Registration watch(SerializableConsumer<Status> watcher) {
    if (watchers.isEmpty()) {
      subscription =
          Registration.combine(
              core.items().onItemRefresh(event -> outdate()),
              core.locale().onChange(this::reprint),
              core.texts().onChange(this::reprint));
      core.channel().setState(RangeWire.REPORTS_RANGE, true);
    }
    watchers.add(watcher);
    watcher.accept(told);
    return Registration.once(() -> unwatch(watcher));
  }

  /** The area stays until the response, as the element says nothing if a status only moves. */
  private void unwatch(SerializableConsumer<Status> watcher) {
    watchers.remove(watcher);
    if (watchers.isEmpty() && subscription != null) {
      subscription.remove();
      subscription = null;
      core.channel().setState(RangeWire.REPORTS_RANGE, false);
      outdate();
      keep(null);
      told = Status.NONE;
    }
  }

  private void select(@Nullable Area next) {
    boolean same = area != null && next != null && hasSameCells(area, next);
    area = next;
    // The element also reports when rows are sent again, and the reason for that is known here.
    if (!same || (settled && tally == null)) {
      outdate();
    }
    if (next == null) {
      keep(null);
    }
  }

  private static boolean hasSameCells(Area one, Area other) {
    return one.generation() == other.generation()
        && one.from() == other.from()
        && one.to() == other.to()
        && one.columns().equals(other.columns());
  }

  private void outdate() {
    if (reading != null) {
      reading.cancel();
    }
    settled = false;
    core.requestResponse();
  }

  private void keep(@Nullable RangeTally next) {
    tally = next;
    texts = null;
  }

  private void reprint() {
    texts = null;
    core.requestResponse();
  }

  private void read() {
    Area selected = area;
    if (selected == null) {
      return;
    }
    Pager<T> pager = core.pager();
    Columns<T> all = Columns.of(core.component());
    List<ColumnModel<T>> columns =
        selected.columns().stream().map(all::shownById).filter(Objects::nonNull).toList();
    List<ColumnContent<T>> now = columns.stream().map(ColumnModel::content).toList();
    if (!now.equals(contents)) {
      contents = now;
      outdate();
    }
    if (watchers.isEmpty()
        || !CellCopy.of(core.component()).isEnabled()
        || pager.shiftSince(selected.generation()) == null) {
      select(null);
    } else if (pager.isFailing() || columns.isEmpty()) {
      outdate();
      keep(null);
    } else if (selected.generation() != pager.generation()
        || !pager.hasCaughtUpWith(pager.edition())) {
      // The element tells where the range is among the new rows.
      outdate();
    } else if (!settled && (reading == null || !reading.isPending())) {
      reading =
          new RangeReading<>(core, selected, columns)
              .start(
                  this::settle,
                  failure -> {
                    settle(null);
                    core.reportFailure(failure);
                  });
    }
  }

  private void settle(@Nullable RangeTally found) {
    settled = true;
    keep(found);
  }

  private void tell() {
    if (texts == null) {
      texts = tally == null ? List.of() : tally.print(core.texts(), core.locale().get());
    }
    var status = new Status(texts, !settled && !texts.isEmpty());
    if (!status.equals(told)) {
      told = status;
      List.copyOf(watchers).forEach(watcher -> watcher.accept(status));
    }
  }
}
