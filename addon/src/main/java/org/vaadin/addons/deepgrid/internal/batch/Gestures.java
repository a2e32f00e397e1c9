package org.vaadin.addons.deepgrid.internal.batch;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.edit.Editing;
import org.vaadin.addons.deepgrid.internal.paging.AppCode;
import org.vaadin.addons.deepgrid.internal.selection.CellCopy;
import org.vaadin.addons.deepgrid.internal.wire.Area;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.LateCallException;
import org.vaadin.addons.deepgrid.internal.wire.RangeWire;

/**
 * Takes the element's gestures, one at a time. A long one is checked over several requests, so that
 * its progress can be shown. It is saved in one, which neither a closed tab nor another call can
 * cut.
 */
final class Gestures<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** How long one request checks cells. */
  private static final long SLICE_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  /** A step of more cells is announced before it is saved. */
  private static final int QUICK_CELLS = 500;

  private final Core<T> core;
  private final RangeEditing<T> owner;
  private final Batches<T> batches;
  private final Reports<T> reports;
  private final PastePieces pieces = new PastePieces();

  /** That of the gesture under way, or -1. */
  private int ticket = -1;

  /** What follows when the element has shown the progress. Nothing of it has been saved. */
  private transient @Nullable Runnable pending;

  /** The gesture has been carried out, and the focus is looking for its row. */
  private boolean seeking;

  /** That of the rows on which the gesture was made. */
  private int generation;

  /** The element has made a call, and takes a response with no answer for the gesture's end. */
  private boolean answerDue;

  Gestures(Core<T> core, RangeEditing<T> owner, Batches<T> batches, Reports<T> reports) {
    this.core = core;
    this.owner = owner;
    this.batches = batches;
    this.reports = reports;
    core.channel().onChange(RangeWire.PASTE_PIECE, this::piece);
    core.channel().onChange(RangeWire.RANGE_EDIT, this::begin, this::dropped);
    core.channel().onChange(RangeWire.PROCEED, this::proceed, this::abandon);
    core.element().addDetachListener(event -> abandon());
  }

  /** Gives up a gesture that has not come to saving, and returns whether there was one. */
  boolean abandon() {
    boolean any = pending != null || pieces.isBegun();
    if (any) {
      reports.show(core.texts().get("batchRefused"), core.texts().get("batchInterrupted"));
    }
    end(null);
    return any;
  }

  /** Runs before each response. */
  void announce() {
    if (seeking && answerDue) {
      answerDue = false;
      core.channel().command(RangeWire.RANGE_PROGRESS, new RangeWire.Progress(ticket, "", null));
    }
  }

  private void piece(RangeWire.Piece piece) {
    checkEnabled();
    pieces.add(piece);
  }

  private void checkEnabled() {
    if (!owner.isEnabled()) {
      throw new BadInputException("ranges cannot be edited");
    }
  }

  private void dropped() {
    end(null);
    reports.show(core.texts().get("batchRefused"), core.texts().get("tooLate"));
  }

  private void begin(RangeWire.Gesture call) {
    checkEnabled();
    pending = null;
    seeking = false;
    answerDue = true;
    ticket = call.ticket();
    reports.close();
    attempt(
        () -> {
          switch (call.action()) {
            case UNDO -> reverse(History.Way.UNDO);
            case REDO -> reverse(History.Way.REDO);
            case ADD_ROW -> addRow(call.area());
            default -> check(call);
          }
        });
  }

  private void proceed(RangeWire.Ticket call) {
    if (call.ticket() != ticket) {
      return;
    }
    Runnable work = pending;
    answerDue = true;
    if (seeking) {
      core.requestResponse();
    } else if (work == null) {
      dropped();
    } else {
      pending = null;
      attempt(work);
    }
  }

  private void attempt(Runnable work) {
    AppCode.run(
        () -> {
          if (!Editing.of(core).makeWay()) {
            throw new Refusal(core, "batchEditOpen");
          }
          core.prepare();
          work.run();
        },
        failure -> {
          if (failure instanceof BadInputException || failure instanceof LateCallException) {
            throw failure;
          }
          end(null);
          if (!(failure instanceof Refusal)) {
            core.reportFailure(failure);
          }
          reports.show(
              core.texts().get("batchRefused"),
              failure instanceof Refusal
                  ? String.valueOf(failure.getMessage())
                  : core.texts().get("error"));
        });
  }

  private void check(RangeWire.Gesture call) {
    Area area = bounded(required(call.area(), "area"));
    generation = area.generation();
    Refusal.checkSize(core, area.cells());
    Layout<T> layout = layOut(call, area);
    var check = new BatchCheck<>(core, layout);
    List<AreaRows.Placed<T>> rows = layout.rows();
    boolean pasted = call.action() == RangeWire.Action.PASTE && !rows.isEmpty();
    Integer height = pasted ? rows.get(rows.size() - 1).index() + 1 - area.from() : null;
    Integer width = pasted ? layout.columns().size() : null;
    goOn(check, false, text -> end(new RangeWire.Ended(ticket, text, height, width)));
  }

  /** All of some rows that are not counted have no last index. One more than the limit tells. */
  private Area bounded(Area area) {
    if (area.to() < Integer.MAX_VALUE) {
      return area;
    }
    int most = CellCopy.MAX_CELLS / area.columns().size() + 1;
    return area.withRows(Math.max(1, core.pager().source().fetch(area.from(), most).size()));
  }

  private Layout<T> layOut(RangeWire.Gesture call, Area area) {
    if (call.action() == RangeWire.Action.PASTE) {
      RangeWire.Paste paste = required(call.paste(), "paste");
      String text = pieces.take(call.ticket(), paste);
      if (paste.tooLong() || text.length() > CellCopy.MAX_CHARACTERS) {
        throw new Refusal(core, "pasteTooLong", CellCopy.MAX_CHARACTERS);
      } else if (text.isEmpty()) {
        throw new BadInputException("the pasted text is empty");
      }
      return new PasteLayout<>(core, area, text).over(paste.further());
    }
    List<ColumnModel<T>> columns =
        area.columns().stream().map(Columns.<T>of(core.component())::named).toList();
    List<AreaRows.Placed<T>> rows = new AreaRows<>(core, area).read(area.rows());
    return switch (call.action()) {
      case FILL -> FillLayout.dragged(rows, columns, required(call.fill(), "fill"));
      case FILL_DOWN -> FillLayout.down(rows, columns);
      default ->
          new Layout<>(Layout.withItems(rows), columns, (row, column) -> new Input.Blank<>());
    };
  }

  private void goOn(BatchCheck<T> check, boolean late, Consumer<String> done) {
    check.runUntil(System.nanoTime() + SLICE_NANOS);
    if (!check.isDone()) {
      await(
          Refusal.text(core, "batchChecking", check.checkedCells(), check.cells()),
          check.checkedCells() / (double) check.cells(),
          () -> goOn(check, true, done));
      return;
    }
    int size = check.step().size();
    if (check.problems().isEmpty() && (late || size > QUICK_CELLS)) {
      await(
          Refusal.text(core, "batchSavingCells", size),
          null,
          () -> {
            check.recheckAccess();
            save(check, done);
          });
    } else {
      save(check, done);
    }
  }

  private void save(BatchCheck<T> check, Consumer<String> done) {
    if (!check.problems().isEmpty()) {
      reports.show(core.texts().get("batchRefused"), check.problems());
      reports.madeFor(generation);
      end(null);
    } else if (batches.save(check.step())) {
      done.accept(Refusal.text(core, "batchSaved", check.step().size()));
    } else {
      end(null);
    }
  }

  private void reverse(History.Way way) {
    Step<T> step = batches.next(way);
    Runnable work =
        () -> {
          int gesture = ticket;
          seeking = true;
          owner.reverse(way, true, text -> finish(gesture, text));
        };
    if (step != null && step.size() > QUICK_CELLS) {
      await(Refusal.text(core, "batchSavingCells", step.size()), null, work);
    } else {
      work.run();
    }
  }

  private void addRow(@Nullable Area area) {
    Integer key = area == null ? null : area.first();
    T focused =
        key == null || core.window().namesItemless(key) ? null : core.window().named(key).item();
    int gesture = ticket;
    seeking = true;
    owner.addRow(focused, text -> finish(gesture, text));
  }

  private void finish(int gesture, String text) {
    if (gesture == ticket) {
      end(new RangeWire.Ended(ticket, text.isEmpty() ? null : text, null, null));
    }
  }

  private void await(String text, @Nullable Double done, Runnable then) {
    pending = then;
    core.channel().command(RangeWire.RANGE_PROGRESS, new RangeWire.Progress(ticket, text, done));
  }

  private void end(RangeWire.@Nullable Ended answer) {
    if (ticket >= 0) {
      core.channel()
          .command(
              RangeWire.RANGE_EDITED,
              answer == null ? new RangeWire.Ended(ticket, null, null, null) : answer);
    }
    pieces.clear();
    ticket = -1;
    pending = null;
    seeking = false;
  }

  private static <V> V required(@Nullable V part, String name) {
    if (part == null) {
      throw new BadInputException("this action needs '" + name + "'");
    }
    return part;
  }
}
