package org.vaadin.addons.deepgrid.internal.paging;

import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.wire.Position;
import org.vaadin.addons.deepgrid.internal.wire.WindowCalls;
import org.vaadin.addons.deepgrid.internal.wire.WindowUpdate;

/**
 * Serves the window that the element asks for, with one fetch, and keeps the number of rows.
 *
 * <p>Each change to the data begins an <em>edition</em>. The held rows, the count and every query
 * belong to the edition in which they were read, which tells what is out of date.
 */
public final class Pager<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Rows that a refresh reads past the last known one, for those that were appended. */
  private static final int GROWTH = 32;

  /** A fetch under way. {@code newer} collects the items that are refreshed meanwhile, by id. */
  private record Fetch<T>(Demand wanted, RowSource<T> source, int edition, Map<Object, T> newer) {}

  private final Background background;
  private final RowWindow<T> window;
  private final TileWriter<T> tiles;
  private final SerializableSupplier<RowSource<T>> sources;
  private final SerializableConsumer<RuntimeException> failed;
  private final SerializableRunnable lost;
  private final Generations generations = new Generations();
  private final RowCount count = new RowCount();
  private final LiveQuery fetching = new LiveQuery();
  private transient @Nullable RowSource<T> source;
  private transient @Nullable Fetch<T> fetch;

  private int edition;
  private int heldEdition;

  /** The last edition that the app began, whose rows get new components. */
  private int appEdition;

  /** The first edition whose items have all that the columns read. */
  private int completeEdition;

  private boolean sizeUnknown;
  private boolean followsStart = true;
  private boolean failing;
  private Viewpoint viewpoint = Viewpoint.at(0);

  /** Where the view stood when the rows last started over. */
  private ScrollPosition abandoned = viewpoint.position();

  /** The row at which other items start out. */
  private int origin;

  private int page = 36;
  private @Nullable Demand wanted = new Demand(0, 2 * page, false);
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

  /** The rows of the present edition. */
  public RowSource<T> source() {
    if (source == null) {
      source = sources.get();
    }
    return source;
  }

  public int generation() {
    return generations.current();
  }

  /** How far the rows have moved since a generation, or null if they have been replaced. */
  public @Nullable Integer shiftSince(int generation) {
    return generations.shiftSince(generation);
  }

  public int edition() {
    return edition;
  }

  /** Whether the held rows are no older than an edition, or no newer ones will come. */
  public boolean hasCaughtUpWith(int earlier) {
    return heldEdition >= earlier || failing;
  }

  /** Whether the first rows of an order or a filter, or of an edition, are still to come. */
  public boolean awaitsRows(int edition) {
    return !failing && (heldEdition < edition || (wanted != null && window.to() == window.from()));
  }

  /** Whether another window is wanted, and has not come yet. */
  public boolean isMoving() {
    return wanted != null;
  }

  /** The number of rows if it {@linkplain #isExact is exact}, or else the best guess. */
  public int size() {
    return count.rows();
  }

  public boolean isExact() {
    return count.holdsFor(edition);
  }

  /** The exact number of rows without the subtotal rows, or -1. */
  public int exactItems() {
    return isExact() ? count.items() : -1;
  }

  public boolean isSizeUnknown() {
    return sizeUnknown;
  }

  public boolean isFailing() {
    return failing;
  }

  /** The position as the element last told it. */
  public ScrollPosition position() {
    return viewpoint.position();
  }

  public ScrollPosition abandonedPosition() {
    return abandoned;
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  public void setOrigin(int origin) {
    this.origin = origin;
  }

  public void setSizeUnknown(boolean sizeUnknown) {
    this.sizeUnknown = sizeUnknown;
    count.setEstimate(null);
  }

  /** Has the guesses at an unknown size go by steps. */
  public void setEstimate(Estimate estimate) {
    count.setEstimate(sizeUnknown ? estimate : null);
  }

  public void setFollowsStart(boolean followsStart) {
    this.followsStart = followsStart;
  }

  /** Starts over at the top, with other rows; a new order alone leaves their number as it is. */
  public void restart(boolean sameSize) {
    // Subtotal rows are counted again, since that also finds where they stand.
    boolean keepsSize = sameSize && isExact() && exactItems() == size();
    renew();
    heldEdition = edition;
    if (keepsSize) {
      count.set(size(), size(), edition);
    } else {
      // Until the rows have come, the element shows a page of skeletons.
      count.guess(origin + page);
    }
    window.clear();
    generations.replace();
    tiles.windowChanged();
    abandoned = position();
    viewpoint = Viewpoint.at(origin);
    int from = Math.max(0, origin - page / 2);
    want(from, from + 2 * page);
  }

  /** Reads the same rows again for the app, and rebuilds their components. */
  public void refresh() {
    outdate();
    appEdition = edition;
  }

  /**
   * Reads the same rows again. The old ones stay on the screen until the new ones have come, and
   * those that are unchanged keep their components. Calls that come faster than that are coalesced.
   */
  public void outdate() {
    fetching.outdate();
    count.query.outdate();
    beginEdition();
  }

  /** The same for a step of the user, after which no older rows may arrive. */
  public void renew() {
    fetching.cancel();
    count.query.cancel();
    beginEdition();
  }

  /** The same for held items that lack what a column reads. No cell is sent until the new ones. */
  public void complete() {
    renew();
    completeEdition = edition;
  }

  /** Shows a newer item in the held rows with its id, and in those that are on their way. */
  public void refreshItem(Object id, T item) {
    window.refresh(id, item);
    if (fetch != null && fetching.isPending()) {
      fetch.newer().put(id, item);
    }
  }

  /** Loads the rows around a place that the element is about to show, ahead of its request. */
  public void prepare(ScrollPosition target, boolean atTop) {
    int index = target.index();
    if (atTop || window.at(index) == null) {
      viewpoint = viewpoint.movedTo(target);
    }
    if (window.at(index) == null || !isAtRest()) {
      int from = Math.max(0, index - (atTop ? page / 2 : page + page / 4));
      want(from, plus(index, page + page / 4));
    }
  }

  /** The same for the end. */
  public void prepareEnd() {
    if (!sizeUnknown && (!isExact() || window.to() < size() || !isAtRest())) {
      want(new Demand(0, page + page / 2, true));
    }
  }

  /** Takes the element's request for a window. */
  public void request(WindowCalls.Request request) {
    page = Math.max(8, Math.min(request.page(), WindowCalls.MAX_ROWS / 4));
    tiles.ask(request.columns());
    window.pinForElement(request.pinned(), request.generation() == generation());
    // Indexes among other rows mean nothing; the element asks again when it has these.
    Integer shift = shiftSince(request.generation());
    if (shift == null) {
      return;
    }
    viewpoint = Viewpoint.of(request.position()).shifted(shift);
    int from = plus(request.from(), shift);
    int to = plus(request.to(), shift);
    if (to > from) {
      failing = false;
      want(from, to);
    }
  }

  /** Takes the element's position, if it is of the present generation. */
  public void report(int reportedGeneration, Position at) {
    if (reportedGeneration == generation()) {
      viewpoint = Viewpoint.of(at);
    }
  }

  /** Raises a guess of the number of rows, so that it includes a row that was found. */
  public void foundAt(int index) {
    if (index >= size() && !count.holdsFor(heldEdition)) {
      guessAtLeast(plus(index, 1));
      tiles.windowChanged();
    }
  }

  public void retry() {
    failing = false;
  }

  /** Has everything sent again, for a new element. */
  public void resend() {
    tiles.windowChanged();
    tiles.repaint();
  }

  /** Starts the queries that are due. */
  public void plan() {
    if (!failing && !fetching.isPending()) {
      AppCode.run(this::startQuery, this::fail);
    }
  }

  /** The update for the element, or null if it knows everything. */
  public @Nullable WindowUpdate update() {
    TileWriter.Written written = hasCaughtUpWith(completeEdition) ? tiles.write() : null;
    if (written == null) {
      return null;
    }
    Integer shift = sentGeneration == generation() ? null : shiftSince(sentGeneration);
    sentGeneration = generation();
    return new WindowUpdate(
        generation(),
        window.from(),
        window.to(),
        written.columns(),
        written.tiles(),
        written.sections(),
        size(),
        count.holdsFor(heldEdition),
        shift);
  }

  private boolean isAtRest() {
    return wanted == null && heldEdition == edition;
  }

  private void beginEdition() {
    edition++;
    source = null;
    failing = false;
  }

  private void want(int from, int to) {
    want(new Demand(from, Math.min(to, plus(from, WindowCalls.MAX_ROWS)), false));
  }

  private void want(Demand next) {
    wanted = next;
    if (fetch != null && !next.canUse(fetch.wanted())) {
      fetching.cancel();
    }
  }

  private void startQuery() {
    if (wanted == null && heldEdition < edition) {
      int to = window.to() >= size() ? plus(window.to(), GROWTH) : window.to();
      want(window.from(), Math.max(to, plus(window.from(), page)));
    }
    if (wanted != null) {
      startFetch(wanted);
    } else {
      startCount(source(), edition);
    }
  }

  private void startFetch(Demand rows) {
    boolean outdated = heldEdition < edition;
    boolean atStart = followsStart && viewpoint.isAtStart();
    WindowFetch.Kind kind = rows.kind(window, outdated, atStart);
    Slice<T> held = outdated && kind == WindowFetch.Kind.END ? Slice.empty() : window.slice();
    var read =
        new WindowFetch<>(
            source(),
            held,
            rows.from(),
            rows.to(),
            position().index(),
            size(),
            isExact(),
            !sizeUnknown);
    var begun = new Fetch<>(rows, source(), edition, new HashMap<>());
    fetch = begun;
    fetching.start(
        background.submit(() -> read.run(kind), result -> fetched(begun, result), this::fail));
  }

  private void startCount(RowSource<T> rows, int of) {
    if (!count.holdsFor(of) && !sizeUnknown && !count.query.isPending()) {
      count.query.start(
          background.submitLater(rows::count, found -> counted(rows, found, of), this::fail));
    }
  }

  private void fetched(Fetch<T> done, WindowFetch.Result<T> result) {
    fetch = null;
    boolean overtaken = !fetching.answered();
    if (result.lost()) {
      lost.run();
      renew();
      want(window.from(), window.to());
      return;
    }
    int shift = Objects.requireNonNullElse(result.shift(), 0);
    boolean renewed = heldEdition < done.edition() || result.shift() != null;
    if (heldEdition < appEdition) {
      window.all().forEach(HeldRow::outdateAttachments);
    }

    window.set(result.from(), result.slice(), result.sections(), renewed, tiles::differ);
    done.newer().forEach(window::refresh);
    heldEdition = done.edition();
    tiles.windowChanged();
    if (renewed) {
      generations.advance(shift);
      viewpoint = viewpoint.shifted(shift);
    }
    if (result.size() >= 0) {
      count.endFound(result.size(), done.source().itemsAmong(result.size()), heldEdition);
    } else if (!count.holdsFor(heldEdition)) {
      guessAtLeast(plus(size(), Math.max(0, shift)));
    }
    // After a shift the element asks again, by the new indexes.
    if (done.wanted().equals(wanted) || shift != 0) {
      wanted = null;
    }
    if (overtaken) {
      // The next fetch follows at once, so a count that waited for a pause would never start.
      startCount(done.source(), heldEdition);
    }
  }

  private void counted(RowSource<T> rows, int found, int of) {
    count.query.answered();
    tiles.windowChanged();
    if (of < heldEdition) {
      guessAtLeast(found);
      return;
    }
    count.set(found, rows.itemsAmong(found), of);
    if (window.to() > found) {
      int from = Math.min(window.from(), found);
      Slice<T> left = window.slice().within(from - 1, found);
      window.set(from, left, List.of(), false, tiles::differ);
      want(from, plus(from, page));
    }
  }

  /** The one row more is where the element shows that more are coming. */
  private void guessAtLeast(int rows) {
    count.guess(Math.max(rows, plus(window.to(), 1)));
  }

  private void fail(RuntimeException e) {
    failing = true;
    failed.accept(e);
  }

  /** A sum that stays within the indexes. */
  static int plus(int index, int rows) {
    return (int) Math.max(0, Math.min((long) index + rows, Integer.MAX_VALUE));
  }
}
