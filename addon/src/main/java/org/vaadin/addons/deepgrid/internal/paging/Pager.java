package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.wire.Position;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;
import org.vaadin.addons.deepgrid.internal.wire.WindowUpdate;

/** Serves the window that the element asks for, with one fetch, and keeps the number of rows. */
public final class Pager<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Rows that a refresh reads past the last known one, for those that were appended. */
  private static final int GROWTH = 32;

  private final Background background;
  private final RowWindow<T> window;
  private final TileWriter<T> tiles;
  private final SerializableSupplier<RowSource<T>> sources;
  private final SerializableConsumer<RuntimeException> failed;
  private final SerializableRunnable lost;

  private transient @Nullable RowSource<T> source;
  private transient Background.@Nullable Task fetching;
  private transient Background.@Nullable Task counting;

  private int generation;
  private int size;
  private boolean exact;
  private boolean sizeUnknown;
  private boolean followsStart = true;
  private boolean failing;

  private ScrollPosition position = new ScrollPosition(0, 0);
  private int page = 36;
  private int wantFrom;
  private int wantTo = 2 * page;

  /** The read that is due, and a number that tells whether it was asked for again meanwhile. */
  private WindowFetch.@Nullable Kind due = WindowFetch.Kind.SCROLL;

  private int demand;
  private int fetchingFrom;
  private int fetchingTo;
  private boolean stale;

  /** What the element has not been told yet. A null shift stands for other rows altogether. */
  private boolean unsent = true;

  private @Nullable Integer unsentShift;
  private int sentGeneration = -1;

  /**
   * Creates a pager.
   *
   * @param lost called when the held rows have moved out of reach, to refresh the provider
   */
  public Pager(
      Background background,
      RowWindow<T> window,
      TileWriter<T> tiles,
      SerializableSupplier<RowSource<T>> sources,
      SerializableConsumer<RuntimeException> failed,
      SerializableRunnable lost) {
    this.background = background;
    this.window = window;
    this.tiles = tiles;
    this.sources = sources;
    this.failed = failed;
    this.lost = lost;
  }

  /** The rows of the present generation. */
  public RowSource<T> source() {
    if (source == null) {
      source = sources.get();
    }
    return source;
  }

  public int generation() {
    return generation;
  }

  /** The number of rows if it {@linkplain #isExact is exact}, or else the best guess. */
  public int size() {
    return size;
  }

  public boolean isExact() {
    return exact;
  }

  public boolean isSizeUnknown() {
    return sizeUnknown;
  }

  public boolean isFailing() {
    return failing;
  }

  /** Whether rows are on their way that will replace the held ones. */
  public boolean isRefreshing() {
    return stale && !failing;
  }

  /** The position as the element last told it. */
  public ScrollPosition position() {
    return position;
  }

  public void setSizeUnknown(boolean sizeUnknown) {
    this.sizeUnknown = sizeUnknown;
  }

  public void setFollowsStart(boolean followsStart) {
    this.followsStart = followsStart;
  }

  /** Starts over at the top, with other rows; a new order alone leaves their number as it is. */
  public void restart(boolean sameSize) {
    boolean keepsSize = sameSize && exact;
    renew(keepsSize);
    // Until the rows have come, the element shows a page of skeletons.
    size = keepsSize ? size : page;
    stale = false;
    window.set(0, Slice.empty(), List.of(), true);
    generation++;
    unsentShift = null;
    unsent = true;
    position = new ScrollPosition(0, 0);
    want(0, 2 * page, WindowFetch.Kind.SCROLL);
  }

  /** Reads the same rows again. The old ones stay on the screen until the new ones have come. */
  public void refresh() {
    renew(false);
    stale = true;
    if (due == null) {
      int to = window.to() >= size ? saturated((long) window.to() + GROWTH) : window.to();
      want(
          window.from(),
          Math.max(to, saturated((long) window.from() + page)),
          WindowFetch.Kind.SCROLL);
    }
  }

  /** Shows a newer item in the held rows with its id. */
  public void refreshItem(Object id, T item) {
    window.refresh(id, item);
  }

  /** Loads the rows around a place that the element is about to show, ahead of its request. */
  public void prepare(ScrollPosition target, boolean atTop) {
    int index = target.index();
    if (atTop || window.at(index) == null) {
      position = target;
    }
    int from = Math.max(0, index - (atTop ? page / 2 : page + page / 4));
    int to = saturated((long) index + page + page / 4);
    boolean held = window.at(index) != null && due == null;
    if (!held) {
      want(from, to, WindowFetch.Kind.SCROLL);
    }
  }

  /** The same for the end. */
  public void prepareEnd() {
    if (!sizeUnknown && (!exact || window.to() < size || due != null)) {
      want(0, page + page / 2, WindowFetch.Kind.END);
    }
  }

  /** Takes the element's request for a window. */
  public void request(WindowCalls.Request request) {
    boolean current = report(request.generation(), request.position());
    page = Math.max(8, Math.min(request.page(), WindowCalls.MAX_ROWS / 4));
    tiles.ask(request.columns());
    window.pinForElement(request.pinned());
    // Indexes of an earlier generation mean nothing; the element asks again when it has this one.
    if (current && request.to() > request.from()) {
      failing = false;
      want(request.from(), request.to(), WindowFetch.Kind.SCROLL);
    }
  }

  /** Takes the element's position, and returns whether it is of the present generation. */
  public boolean report(int reportedGeneration, Position at) {
    boolean current = reportedGeneration == generation;
    if (current) {
      position = new ScrollPosition(at.index(), at.offset());
    }
    return current;
  }

  public void retry() {
    failing = false;
  }

  /** Has everything sent again, for a new element. */
  public void resend() {
    unsent = true;
    tiles.repaint();
  }

  /** Starts the queries that are due. */
  public void plan() {
    fetching = fetching != null && fetching.isPending() ? fetching : null;
    counting = counting != null && counting.isPending() ? counting : null;
    if (failing) {
      return;
    }
    try {
      if (due != null && fetching == null) {
        fetch(due);
      }
      if (!exact && !sizeUnknown && counting == null && fetching == null) {
        counting = background.submitLater(source()::count, this::counted, this::fail);
      }
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  /** The update for the element, or null if it knows everything. */
  public @Nullable WindowUpdate update() {
    TileWriter.Written written = tiles.write(unsent);
    if (written == null) {
      return null;
    }
    var update =
        new WindowUpdate(
            generation,
            window.from(),
            window.to(),
            written.columns(),
            written.tiles(),
            written.sections(),
            size,
            exact,
            sentGeneration == generation ? null : unsentShift);
    sentGeneration = generation;
    unsentShift = 0;
    unsent = false;
    return update;
  }

  private void renew(boolean keepsSize) {
    cancel(fetching);
    cancel(counting);
    source = null;
    exact = keepsSize;
    failing = false;
  }

  private void want(int from, int to, WindowFetch.Kind kind) {
    wantFrom = from;
    wantTo = (int) Math.min(to, (long) from + WindowCalls.MAX_ROWS);
    due = kind;
    demand++;
    // A query for rows that are still wanted may finish; the rest is fetched after it.
    if (kind == WindowFetch.Kind.END || wantTo <= fetchingFrom || from >= fetchingTo) {
      cancel(fetching);
    }
  }

  private void fetch(WindowFetch.Kind asked) {
    boolean renewed = stale;
    boolean overlaps = wantFrom < window.to() && window.from() < wantTo;
    boolean atStart = followsStart && position.index() == 0 && position.offset() == 0;
    WindowFetch.Kind kind =
        !renewed || asked == WindowFetch.Kind.END
            ? asked
            : overlaps && !atStart ? WindowFetch.Kind.REFRESH : WindowFetch.Kind.REFRESH_IN_PLACE;
    Slice<T> held = renewed && kind == WindowFetch.Kind.END ? Slice.empty() : window.slice();
    var fetch =
        new WindowFetch<>(
            source(), held, wantFrom, wantTo, position.index(), size, exact, !sizeUnknown);
    int served = demand;
    fetchingFrom = wantFrom;
    fetchingTo = wantTo;
    fetching =
        background.submit(
            () -> fetch.run(kind), result -> fetched(result, renewed, served), this::fail);
  }

  private void fetched(WindowFetch.Result<T> result, boolean refreshed, int served) {
    if (result.lost()) {
      lost.run();
      refresh();
      want(window.from(), window.to(), WindowFetch.Kind.SCROLL);
      return;
    }
    Integer shift = result.shift();
    boolean renewed = refreshed || shift != null;
    window.set(result.from(), result.slice(), result.sections(), renewed);
    if (renewed) {
      int moved = shift == null ? 0 : shift;
      generation++;
      unsentShift = unsentShift == null ? null : Integer.valueOf(unsentShift + moved);
      int index = saturated(Math.max(0, (long) position.index() + moved));
      position = new ScrollPosition(index, position.offset());
      size = exact ? size : saturated((long) size + Math.max(0, moved));
    }
    if (result.size() >= 0) {
      warnOfShortfall(result.size());
      cancel(counting);
      size = result.size();
      exact = true;
    } else if (!exact) {
      // The one row more is where the element shows that more are coming.
      size = Math.max(size, saturated(window.to() + 1L));
    }
    stale = false;
    unsent = true;
    if (served == demand || (shift != null && shift != 0)) {
      due = null;
    }
  }

  private void warnOfShortfall(int found) {
    if (exact && found < size) {
      LoggerFactory.getLogger(Pager.class)
          .warn(
              "The data provider counted {} rows, but its rows end at {}. Either rows were deleted,"
                  + " or it returns too few: it must fill Query.getLimit() unless it is at the end.",
              size,
              found);
    }
  }

  private void counted(int count) {
    size = count;
    exact = true;
    unsent = true;
    if (window.to() > count) {
      int from = Math.min(window.from(), count);
      window.set(from, window.slice().within(from - 1, count), List.of(), false);
      want(from, saturated((long) from + page), WindowFetch.Kind.SCROLL);
    }
  }

  private void fail(RuntimeException e) {
    failing = true;
    failed.accept(e);
  }

  private static void cancel(Background.@Nullable Task task) {
    if (task != null) {
      task.cancel();
    }
  }

  private static int saturated(long index) {
    return (int) Math.min(index, Integer.MAX_VALUE);
  }
}
