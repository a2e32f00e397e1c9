package org.vaadin.addons.deepgrid.it.rangewalk;

import static org.vaadin.addons.deepgrid.it.rangewalk.Dice.anyOf;

import com.vaadin.flow.component.UI;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.vaadin.addons.deepgrid.it.rangewalk.Forecast.Obstacles;
import org.vaadin.addons.deepgrid.it.rangewalk.User.Batch;

/** Chooses what the app and other users do between the user's gestures, and in the midst of one. */
record Others(
    App app, Sheet sheet, Forecast forecast, Random random, List<String> log, boolean sql) {
  /** It needs the session's lock. */
  void change(List<Integer> inView) {
    List<Integer> items = inView.stream().filter(id -> id != Sheet.GROUP).toList();
    List<Supplier<String>> changes =
        List.of(
            app::sort,
            app::filter,
            app::hideOrShow,
            app::rearrange,
            () -> items.isEmpty() ? app.sort() : app.fold(anyOf(random, items)),
            () -> othersWrite(items),
            () -> othersWrite(items),
            () -> othersWrite(forecast.lastStep().stream().map(Cell::id).toList()),
            this::spoilLastStep,
            this::scroll);

    log.add(anyOf(random, changes).get());
    forecast.transaction = random.nextBoolean();
    log.add(app.useTransaction(forecast.transaction));
  }

  /**
   * Tells the forecast of a batch, and of what may be in its way. Rows in view are known by their
   * items. Others, and those of a copy, have only their places.
   *
   * @param overtakenIn the UI in which a change comes first, or null
   */
  void send(Batch batch, List<Integer> inView, UI overtakenIn) {
    List<Integer> rows = batch.range().rows();
    Range range = batch.range();
    Map<Cell, String> meant = batch.meaning().apply(range);
    Map<Cell, String> before = Map.copyOf(sheet.texts);
    Obstacles known = overtakenIn == null ? Obstacles.NONE : overtake(batch, inView, overtakenIn);
    if (meant != null) {
      // Also in a line that others have deleted, a cell that keeps its text is no change.
      meant
          .entrySet()
          .removeIf(
              cell ->
                  !sheet.texts.containsKey(cell.getKey())
                      && cell.getValue().equals(before.get(cell.getKey())));
    }
    boolean byPlace =
        meant == null
            || batch.kind().equals("cut")
            || !meant.keySet().stream().allMatch(cell -> inView.contains(cell.id()));
    List<Integer> now = sheet.rows();
    int reach =
        meant == null
            ? rows.size()
            : meant.keySet().stream().mapToInt(cell -> rows.indexOf(cell.id()) + 1).max().orElse(0);
    boolean moved =
        byPlace
            && (meant == null
                ? !now.equals(rows)
                : Collections.indexOfSubList(now, rows.subList(0, reach)) != 0);
    int top = now.indexOf(rows.get(range.from()));
    List<Integer> seen =
        rows.subList(
            range.from(),
            range.from() + Math.max(0, inView.size() - inView.indexOf(rows.get(range.from()))));
    boolean looksAlike =
        moved
            && batch.kind().startsWith("paste")
            && top >= 0
            && Collections.indexOfSubList(now, seen) == top;
    Map<Cell, String> instead =
        looksAlike
            ? batch
                .meaning()
                .apply(
                    new Range(
                        now,
                        top,
                        top + range.to() - range.from(),
                        range.columns(),
                        range.start(),
                        range.end()))
            : null;
    forecast.batch(
        batch.kind(),
        meant,
        new Obstacles(known.certain(), known.possible(), moved || known.moved(), instead));
  }

  private Obstacles overtake(Batch batch, List<Integer> inView, UI ui) {
    Map<Cell, String> meant = batch.meaning().apply(batch.range());
    List<Cell> changing =
        meant == null
            ? List.of()
            : meant.keySet().stream()
                .filter(c -> !meant.get(c).equals(sheet.texts.get(c)))
                .toList();
    Set<Integer> certain = new HashSet<>();
    Set<Integer> possible = new HashSet<>();
    ui.accessSynchronously(
        () -> {
          int choice = random.nextInt(9);
          if (choice == 8 && !batch.kind().equals("cut")) {
            log.add(app.hideOrShow());
            changing.stream()
                .filter(cell -> cell.column().equals(sheet.hidden))
                .forEach(cell -> certain.add(cell.id()));
            return;
          } else if (choice < 2) {
            log.add(choice == 0 ? app.sort() : app.filter());
            return;
          }
          boolean told = !sql || random.nextBoolean();
          Cell cell = changing.isEmpty() ? null : anyOf(random, changing);
          if (cell == null || cell.column().equals("name") || choice == 2) {
            log.add(app.insert(false));
          } else if (choice == 3) {
            log.add(app.delete(cell.id()));
            if (!sheet.parents.containsKey(cell.id())) {
              certain.add(cell.id());
            }
          } else if (choice > 5 && isApartFromTheOrder(batch.range(), meant)) {
            List<Integer> pair = List.of(cell.id(), peerOf(cell.id()));
            log.add(app.swap(pair.get(0), pair.get(1)));
            possible.addAll(sql ? pair : List.of());
          } else if (!cell.column().equals("band") && !batch.kind().equals("cut")) {
            log.add(app.write(cell));
            if (sql) {
              (!told && inView.contains(cell.id()) ? certain : possible).add(cell.id());
            }
          }
          if (told) {
            log.add(app.refresh());
          }
        });
    boolean hidden =
        batch.range().selectedColumns().contains(sheet.hidden)
            || (meant != null
                && meant.keySet().stream().anyMatch(cell -> cell.column().equals(sheet.hidden)));
    return new Obstacles(certain, possible, hidden, null);
  }

  private boolean isApartFromTheOrder(Range range, Map<Cell, String> meant) {
    return !sheet.sorted.equals("name")
        && !range.selectedColumns().contains(sheet.sorted)
        && meant.keySet().stream().noneMatch(cell -> cell.column().equals(sheet.sorted));
  }

  /** Any line of the same band and parent. */
  private int peerOf(int id) {
    return anyOf(
        random,
        sheet.parents.keySet().stream()
            .filter(other -> sheet.text(other, "band").equals(sheet.text(id, "band")))
            .filter(other -> Objects.equals(sheet.parents.get(other), sheet.parents.get(id)))
            .toList());
  }

  private String othersWrite(List<Integer> among) {
    List<Integer> ids = among.stream().filter(sheet.parents::containsKey).toList();
    for (int i = 0; i < 2 && !ids.isEmpty(); i++) {
      log.add(app.write(new Cell(anyOf(random, ids), anyOf(random, Book.COLUMNS.subList(1, 5)))));
    }
    if (!ids.isEmpty() && random.nextInt(3) == 0) {
      log.add(app.delete(anyOf(random, ids)));
    }
    log.add(app.insert(false));
    return app.refresh();
  }

  private String spoilLastStep() {
    List<Cell> cells = forecast.lastStep().stream().filter(sheet.texts::containsKey).toList();
    return cells.isEmpty() ? scroll() : app.write(anyOf(random, cells)) + ", " + app.refresh();
  }

  private String scroll() {
    int index = random.nextInt(Math.max(1, sheet.rows().size()));
    app.grid.scrollToIndex(index);
    return "scroll to " + index;
  }
}
