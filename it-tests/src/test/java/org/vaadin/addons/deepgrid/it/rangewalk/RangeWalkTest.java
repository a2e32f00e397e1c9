package org.vaadin.addons.deepgrid.it.rangewalk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.it.rangewalk.Dice.anyOf;

import com.vaadin.flow.component.html.Div;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.rangewalk.Forecast.Obstacles;
import org.vaadin.addons.deepgrid.it.rangewalk.Sheet.Shape;
import org.vaadin.addons.deepgrid.it.rangewalk.User.Batch;

/**
 * Pastes, fills, clears, types, undoes and adds rows, mostly without waiting for the server, while
 * the app and other users change rows and columns. {@code -Dwalk.seed} and {@code -Dwalk.steps}
 * vary it.
 */
@Tag("endurance")
class RangeWalkTest extends BrowserTest {
  /** The walk goes on until each of these has changed something, or has been refused. */
  private static final List<String> EFFECTS =
      List.of(
          "paste a value",
          "paste a block",
          "paste far",
          "paste on all",
          "clear",
          "cut",
          "fill down",
          "drag",
          "type",
          "undo",
          "redo",
          "add",
          "refused as invalid");

  private static final int MAX_EXTRA_STEPS = 200;

  private final List<String> log = new ArrayList<>();
  private final Map<String, Runnable> gestures = new LinkedHashMap<>();
  @AutoClose private Book book;
  private Random random;
  private Sheet sheet;
  private Forecast forecast;
  private App app;
  private Others others;
  private Desk desk;
  private User user;
  private GridDriver grid;
  private Supplier<String> kinds;
  private boolean sql;
  private int steps;

  /** The rows when the round began, which the screen keeps while the server is held up. */
  private List<Integer> rows;

  private List<Integer> inView;

  /** Whether a change overtakes the batch of this round. */
  private boolean overtaking;

  /** Others have changed rows in this round, and the grid may not have been told. */
  private boolean stale;

  /** Ends the round, and is checked if its last gesture was carried out. */
  private Runnable lastCheck;

  /** Every other shape is over SQL. The next seed has them the other way round. */
  @ParameterizedTest
  @EnumSource
  void everyGestureDoesWhatAPlainModelSays(Shape shape) throws IOException {
    long seed = Long.getLong("walk.seed", 1);
    start(shape, seed);
    Supplier<Runnable> rounds =
        Dice.deck(
            random,
            List.of(
                this::ahead,
                this::ahead,
                this::ahead,
                this::overtaken,
                this::overtaken,
                this::afterAChange,
                this::racing,
                this::racing,
                this::onMany,
                this::contested));
    int least = Integer.getInteger("walk.steps", 20);
    try {
      checkScreen();
      while (steps < least || (!missing().isEmpty() && steps < least + MAX_EXTRA_STEPS)) {
        if (random.nextInt(3) == 0) {
          change();
        }
        makeRoom();
        if (steps < least) {
          rounds.get().run();
        } else if (missing().contains("paste on all")) {
          onMany();
        } else {
          ahead();
        }
        comeToRest();
      }
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(
          "Seed %d, SQL %s, step %d: %s%nExpected %s, heard %s, after:%n%s"
              .formatted(
                  seed,
                  sql,
                  steps,
                  e.getMessage(),
                  forecast,
                  desk.heard(),
                  String.join("\n", log.subList(Math.max(0, log.size() - 16), log.size()))),
          e);
    }
    System.out.printf("%s, SQL %s, %d steps: %s%n", shape, sql, steps, forecast.counts);
    assertThat(missing()).as("gestures that never took effect").isEmpty();
  }

  private void start(Shape shape, long seed) throws IOException {
    sql = (seed + shape.ordinal()) % 2 != 0;
    // Close seeds begin with close numbers.
    random = new Random(new Random(4 * seed + shape.ordinal()).nextLong());
    book = new Book(sql);
    sheet = new Sheet(shape);
    forecast = new Forecast(sheet);
    forecast.transaction = random.nextBoolean();
    Div frame = open(options().push().viewport(1280, 900), Div::new);
    onServer(
        () -> {
          app = new App(book, sheet, random);
          log.add(app.useTransaction(forecast.transaction));
          if (random.nextBoolean()) {
            log.add(app.useExecutor());
          }
          frame.add(app.grid);
        });
    grid = grid();
    others = new Others(app, sheet, forecast, random, log, sql);
    desk = new Desk(page);
    user = new User(desk, sheet, random, log);
    gestures.put("paste a value", () -> send(user.pasteValue(select(5, 3))));
    gestures.put("paste a block", () -> send(user.pasteBlock(select(6, 3), 3)));
    gestures.put("paste far", () -> send(user.pasteFar(select(1, 1))));
    gestures.put("clear", () -> send(user.clear(select(4, 2))));
    gestures.put("fill down", () -> send(user.fillDown(select(5, 3))));
    gestures.put("drag", () -> send(user.dragHandle(select(3, 2))));
    gestures.put("cut", this::cut);
    gestures.put("refused as invalid", () -> send(user.pasteInvalid(select(1, 1))));
    gestures.put("unsavable", () -> send(user.pasteUnsavable(select(1, 2))));
    gestures.put("type", () -> type(select(1, 1)));
    gestures.put("undo", () -> retrace(select(1, 1), random.nextInt(1, 4), 0));
    gestures.put("redo", () -> retrace(select(1, 1), random.nextInt(1, 3), random.nextInt(1, 3)));
    gestures.put("add", this::addRow);
    kinds = Dice.deck(random, List.copyOf(gestures.keySet()));
  }

  private List<String> missing() {
    return EFFECTS.stream().filter(kind -> !forecast.counts.containsKey(kind)).toList();
  }

  /** Several gestures before the server hears of the first. */
  private void ahead() {
    log.add("ahead of the server:");
    aheadOfTheServer(
        () -> {
          for (int left = random.nextInt(2, 6); left > 0 && !isOver(); left--) {
            left = forecast.hasRefused() ? 1 : left;
            List<String> due = missing().stream().filter(gestures::containsKey).toList();
            gestures
                .get(due.isEmpty() || random.nextInt(4) == 0 ? kinds.get() : anyOf(random, due))
                .run();
          }
          perhapsScrollAway();
        });
  }

  private boolean isOver() {
    return lastCheck != null || forecast.isInDoubt();
  }

  /** One gesture, which a change overtakes on its way to the server. */
  private void overtaken() {
    log.add("overtaken:");
    String kind =
        anyOf(
            random,
            List.of(
                "paste a value",
                "paste a block",
                "paste far",
                "clear",
                "fill down",
                "drag",
                "cut"));
    overtaking = true;
    stale = true;
    aheadOfTheServer(
        () -> {
          gestures.get(kind).run();
          perhapsScrollAway();
        });
  }

  private void perhapsScrollAway() {
    if (lastCheck == null && random.nextInt(4) == 0) {
      double fraction = random.nextDouble();
      log.add("scroll away to " + fraction);
      grid.scroller().evaluate("(port, at) => port.scrollTop = at * port.scrollHeight", fraction);
    }
  }

  /** An undo of a step that someone else has just written over, and perhaps a second try. */
  private void contested() {
    Range range = select(1, 1);
    List<Cell> cells = forecast.lastStep().stream().filter(sheet.texts::containsKey).toList();
    if (!cells.isEmpty()) {
      ui().accessSynchronously(() -> log.add(app.write(anyOf(random, cells))));
      retrace(range, 1, 0);
      stale = true;
      if (random.nextBoolean()) {
        comeToRest();
        retrace(range, 1, random.nextInt(2));
      }
    }
  }

  /** A gesture on whatever a change has left of a selected range. */
  private void afterAChange() {
    log.add("select " + select(5, 3));
    change();
    Range range = user.marked(rows);
    if (range != null) {
      steps++;
      List<Function<Range, Batch>> choices = List.of(user::pasteValue, user::clear, user::fillDown);
      send(anyOf(random, choices).apply(range));
    }
  }

  /** Gestures on single cells, while the answers to earlier ones move the rows about. */
  private void racing() {
    log.add("racing:");
    // Where a row leaves, the focus moves on, and the next key might be meant for either.
    for (int left = sheet.filter.isEmpty() && sheet.collapsed.isEmpty() ? 5 : 0;
        left > 0 && !forecast.hasRefused();
        left--) {
      Desk.Spots spots = desk.spots();
      List<String> columns = sheet.columns();
      String column =
          anyOf(random, columns.stream().filter(key -> !key.matches("name|units")).toList());
      if (spots.rows().isEmpty()) {
        return;
      }
      int row = anyOf(random, List.copyOf(spots.rows().keySet()));
      desk.click(spots, row, column);
      String name = desk.pressedName();
      if (!name.startsWith("line")) {
        log.add("click on '" + name + "'");
        return;
      }
      int at = columns.indexOf(column);
      var cell = new Range(List.of(Integer.valueOf(name.substring(5))), 0, 1, columns, at, at + 1);
      steps++;
      int choice = random.nextInt(7);
      if (choice < 2) {
        type(cell);
      } else if (choice == 2) {
        retrace(cell, 1, random.nextInt(2));
      } else {
        Batch batch = choice == 3 ? user.clear(cell) : user.pasteValue(cell);
        forecast.batch(batch.kind(), batch.meaning().apply(cell), Obstacles.NONE);
      }
    }
  }

  /** Ctrl+A, a copy that is changed in another program and pasted back; or a range to the end. */
  private void onMany() {
    Range some = select(1, 2);
    if (forecast.counts.containsKey("paste on all") && random.nextBoolean()) {
      desk.press("Control+Shift+ArrowDown");
      if (random.nextBoolean()) {
        grid.settle();
      }
      Range range = some.withRows(some.from(), rows.size());
      send(random.nextBoolean() ? user.fillDown(range) : user.pasteValue(range));
      return;
    }
    Range all = new Range(rows, 0, rows.size(), some.columns(), 0, some.columns().size());
    desk.clearClipboard();
    desk.press("Control+a");
    user.press("Control+c", all);
    waitUntil(() -> !desk.clipboard().isEmpty());
    checkClipboard(all, all.copy(sheet));
    List<List<String>> lines = desk.clipboardLines();
    Map<Cell, String> meant = new LinkedHashMap<>();
    for (int i = 0; i < 6; i++) {
      int id = anyOf(random, all.items());
      String column = anyOf(random, all.columns().subList(1, all.end()));
      meant.put(new Cell(id, column), App.newValue(column, random));
      lines
          .get(rows.indexOf(id))
          .set(all.columns().indexOf(column), meant.get(new Cell(id, column)));
    }
    user.paste("paste on all", all, lines);
    forecast.batch("paste on all", meant, Obstacles.NONE);
  }

  private Range select(int maxHeight, int maxWidth) {
    steps++;
    return user.select(rows, maxHeight, maxWidth);
  }

  private void send(Batch batch) {
    others.send(batch, inView, overtaking ? ui() : null);
  }

  private void cut() {
    Range range = select(4, 2);
    List<List<String>> block = range.copy(sheet);
    send(user.cut(range));
    lastCheck = () -> checkClipboard(range, block);
    if (!overtaking && !forecast.isInDoubt() && random.nextBoolean()) {
      send(user.pasteBack(select(1, 1), block));
    }
  }

  private void type(Range range) {
    Cell cell = new Cell(range.items().get(0), range.selectedColumns().get(0));
    String text = App.newValue(cell.column(), random);
    if (Sheet.accepts(cell, text)) {
      log.add("type %s in %s".formatted(text, cell));
      desk.enter(text);
      forecast.type(cell, text);
    }
  }

  private void retrace(Range range, int undos, int redos) {
    for (int i = 0; i < undos + redos; i++) {
      user.press(
          i < undos ? "Control+z" : anyOf(random, List.of("Control+y", "Control+Shift+z")), range);
      forecast.retrace(i < undos);
    }
  }

  private void addRow() {
    Range range = select(1, 1);
    int beside = range.items().get(0);
    String column = range.selectedColumns().get(0);
    user.press(anyOf(random, List.of("Insert", "Control+Enter")), range);
    lastCheck = () -> {};
    if (forecast.drops()) {
      return;
    }
    int id =
        sheet.add(
            sheet.parents.get(beside),
            App.valuesBeside(sheet.text(beside, "band"), sheet.text(beside, "note")));
    forecast.added(id);
    if (random.nextBoolean()) {
      type(new Range(List.of(id), 0, 1, range.columns(), range.start(), range.end()));
    } else if (!sheet.shape.merges() || !column.equals("band")) {
      lastCheck =
          () ->
              assertThat(desk.marks())
                  .as("the focus")
                  .containsExactly(new Desk.Mark(rows.indexOf(id), column, false));
    }
  }

  /** The app or someone else changes something, and the screen comes to show it. */
  private void change() {
    onServer(() -> others.change(inView));
    checkScreen();
  }

  /** Gestures may have filtered or folded away all that could be clicked. */
  private void makeRoom() {
    while (User.itemRows(desk.spots(), rows).size() < 3) {
      change();
    }
  }

  private void comeToRest() {
    waitUntil(() -> forecast.isAnswered(desk.heard()));
    do {
      waitUntil(() -> page.locator("deep-grid > [slot=editor]").count() == 0);
    } while (grid.settle().element().locator("> [slot=editor]").count() > 0);
    boolean carriedOut = forecast.judge(desk.heard(), book.contents());
    log.add("heard " + desk.heard().stream().map(Forecast.Said::text).toList());
    desk.forgetWhatWasHeard();
    if (stale) {
      onServer(app::refresh);
    }
    checkScreen();
    checkMarks("refused-cell", forecast.invalid);
    checkMarks("saved-cell", forecast.savedInPart);
    if (carriedOut && lastCheck != null) {
      lastCheck.run();
    }
    lastCheck = null;
    overtaking = false;
    stale = false;
  }

  private void checkScreen() {
    grid.settle();
    ui().accessSynchronously(
            () -> {
              app.noteCollapsed();
              assertThat(app.grid.getRangeEditor().canUndo())
                  .as("can undo")
                  .isEqualTo(forecast.canRetrace(true));
              assertThat(app.grid.getRangeEditor().canRedo())
                  .as("can redo")
                  .isEqualTo(forecast.canRetrace(false));
            });
    rows = sheet.rows();
    inView = desk.checkRows(grid, sheet, rows);
  }

  /** A merged cell stands for several rows, and so is left out. */
  private void checkMarks(String part, Set<Cell> cells) {
    Predicate<Cell> plain =
        cell ->
            inView.contains(cell.id()) && !(sheet.shape.merges() && cell.column().equals("band"));
    if (!cells.isEmpty()) {
      assertThat(
              desk.cellsWith(part).stream()
                  .map(mark -> new Cell(rows.get(mark.row()), mark.column()))
                  .filter(plain))
          .as(part)
          .containsExactlyInAnyOrderElementsOf(cells.stream().filter(plain).toList());
      cells.clear();
    }
  }

  private void checkClipboard(Range range, List<List<String>> block) {
    List<List<String>> lines = desk.clipboardLines();
    assertThat(lines).as("the clipboard").hasSize(range.to() - range.from());
    assertThat(
            IntStream.range(0, lines.size())
                .filter(at -> range.rows().get(range.from() + at) != Sheet.GROUP)
                .mapToObj(lines::get))
        .as("the clipboard")
        .isEqualTo(block);
  }
}
