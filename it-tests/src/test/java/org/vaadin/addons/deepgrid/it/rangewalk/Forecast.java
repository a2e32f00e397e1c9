package org.vaadin.addons.deepgrid.it.rangewalk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Applies what the user meant to the {@link Sheet}, keeps the steps that can be undone, and tells
 * what the user must hear. A round is what the user does before waiting for the server.
 */
final class Forecast {
  private static final String REFUSED = "Nothing was saved.";
  private static final String DROPPED = "What you typed was not saved.";
  private static final String MOVED = "The rows have changed. Select the range again.";
  private static final int MAX_STEPS = 100;

  /** A title or a notice, and a report's lines. */
  record Said(String text, String reason) {}

  /**
   * What may keep a valid gesture from being saved.
   *
   * @param certain lines that cannot be saved
   * @param possible lines that others have changed, though the server may have read them since
   * @param moved whether a column that it needs, or a row that it knows only by its place, has left
   * @param instead what it means among the rows as they are now, if the user could not tell
   */
  record Obstacles(
      Set<Integer> certain, Set<Integer> possible, boolean moved, Map<Cell, String> instead) {
    static final Obstacles NONE = new Obstacles(Set.of(), Set.of(), false, null);
  }

  private record Step(Map<Cell, String> before, Map<Cell, String> after) {}

  /** A gesture with more than one right outcome. */
  private record Doubt(String kind, Map<Cell, String> meant, Obstacles obstacles) {}

  /** How often each kind of gesture has changed something, and each kind of refusal was made. */
  final Map<String, Integer> counts = new TreeMap<>();

  /** The cells that the last report must mark, until the screen has been checked for them. */
  final Set<Cell> invalid = new HashSet<>();

  final Set<Cell> savedInPart = new HashSet<>();
  boolean transaction;
  private final Sheet sheet;
  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private final List<String> words = new ArrayList<>();

  /** The steps that have been refused since anything was last written. */
  private final Set<Step> warned = Collections.newSetFromMap(new IdentityHashMap<>());

  private Doubt doubt;
  private boolean refused;
  private boolean dropped;

  /** The line that was added in this round, if the filter hides it. */
  private Integer unseen;

  Forecast(Sheet sheet) {
    this.sheet = sheet;
  }

  boolean isInDoubt() {
    return doubt != null;
  }

  boolean hasRefused() {
    return refused;
  }

  boolean canRetrace(boolean undo) {
    return !(undo ? done : undone).isEmpty();
  }

  /** The cells of the step that an undo would take back. */
  Set<Cell> lastStep() {
    return done.isEmpty() ? Set.of() : done.peek().after().keySet();
  }

  /** Whether the next gesture is dropped, as one before it has been refused. */
  boolean drops() {
    dropped |= refused;
    return refused;
  }

  /** For a paste, a fill or a clearing. {@code meant} is null for a block that does not fit. */
  void batch(String kind, Map<Cell, String> meant, Obstacles obstacles) {
    if (drops()) {
      return;
    }
    if (obstacles.moved()
        || (isValid(meant)
            && changes(meant).keySet().stream()
                .anyMatch(cell -> mayFail(cell, meant, obstacles)))) {
      doubt = new Doubt(kind, meant, obstacles);
    } else if (isValid(meant)) {
      words.add("Cells saved: " + number(save(kind, changes(meant))));
    } else {
      refuse("refused as invalid", REFUSED);
      if (meant != null && obstacles.certain().isEmpty() && obstacles.possible().isEmpty()) {
        changes(meant).keySet().stream()
            .filter(cell -> !Sheet.accepts(cell, meant.get(cell)))
            .forEach(invalid::add);
      }
    }
  }

  /** A typed value does not depend on the gestures before it, unless it is for their new line. */
  void type(Cell cell, String text) {
    if (unseen != null && cell.id() == unseen) {
      dropped = true;
    } else if (!sheet.rows().contains(cell.id())) {
      // One of those gestures has taken its line off the screen.
      counts.merge("typing dropped", 1, Integer::sum);
      dropped = true;
      refused = true;
    } else {
      save("type", changes(Map.of(cell, text)));
    }
  }

  void added(int id) {
    counts.merge("add", 1, Integer::sum);
    words.add("A row was added.");
    refused = !sheet.passes(id);
    unseen = refused ? id : null;
  }

  void retrace(boolean undo) {
    if (drops()) {
      return;
    }
    Deque<Step> steps = undo ? done : undone;
    String verb = undo ? "undo" : "redo";
    while (!steps.isEmpty() && warned.contains(steps.peek()) && isBlocked(steps.peek())) {
      steps.pop();
      counts.merge("step skipped", 1, Integer::sum);
    }
    Step step = steps.poll();
    if (step == null) {
      words.add("There is nothing to " + verb + ".");
    } else if (isBlocked(step)) {
      steps.push(step);
      warned.add(step);
      String title = "Nothing was %sne. %s again to skip this step.";
      refuse("step refused", title.formatted(verb, undo ? "Undo" : "Redo"));
    } else {
      int size = write(verb, changes(step.before()), undo ? undone : done);
      words.add("Cells %sne: %s".formatted(verb, number(size)));
    }
  }

  /** Whether the user has had an answer to each gesture. */
  boolean isAnswered(List<Said> heard) {
    long answers = heard.stream().filter(said -> !said.text().equals(DROPPED)).count();
    return answers >= words.size() + (doubt == null ? 0 : 1)
        && (!dropped || answers < heard.size());
  }

  /** Ends a round. Returns whether its last gesture was carried out. */
  boolean judge(List<Said> heard, Map<Cell, String> stored) {
    List<String> texts = new ArrayList<>(heard.stream().map(Said::text).toList());
    if (doubt != null) {
      resolve(texts, stored);
    }
    boolean toldOfDrop = texts.removeIf(DROPPED::equals);
    Set<Cell> cells = new HashSet<>(stored.keySet());
    cells.addAll(sheet.texts.keySet());
    assertThat(
            cells.stream()
                .filter(cell -> !Objects.equals(stored.get(cell), sheet.texts.get(cell)))
                .limit(12)
                .map(c -> "%s is '%s', not '%s'".formatted(c, stored.get(c), sheet.texts.get(c))))
        .as("wrong values")
        .isEmpty();
    assertThat(texts).as("what the user was told").containsExactlyInAnyOrderElementsOf(words);
    assertThat(toldOfDrop).as("told that gestures were dropped").isEqualTo(dropped);
    boolean carriedOut = !refused;
    words.clear();
    doubt = null;
    unseen = null;
    refused = false;
    dropped = false;
    return carriedOut;
  }

  @Override
  public String toString() {
    return words + (doubt == null ? "" : " and a doubt") + (dropped ? " and a drop" : "");
  }

  /**
   * Picks the right outcome that has come about. If none has, the comparison that follows fails.
   */
  private void resolve(List<String> heard, Map<Cell, String> stored) {
    Obstacles obstacles = doubt.obstacles();
    if (obstacles.moved() && (heard.contains(REFUSED) || heard.contains(MOVED))) {
      dropped = heard.contains(DROPPED);
      refuse("refused as moved", heard.contains(MOVED) ? MOVED : REFUSED);
      return;
    }
    Map<Cell, String> other = obstacles.instead();
    boolean instead =
        other != null
            && (doubt.meant() == null
                || agreement(other, stored) > agreement(doubt.meant(), stored));
    Map<Cell, String> meant = instead ? other : doubt.meant();
    if (!isValid(meant)) {
      refuse("refused as invalid", REFUSED);
      return;
    }
    Map<Cell, String> changes = changes(meant);
    Map<Cell, String> saved = new HashMap<>(changes);
    saved.keySet().removeIf(cell -> mustFail(cell, meant, obstacles));
    saved.entrySet().removeIf(cell -> !cell.getValue().equals(stored.get(cell.getKey())));
    boolean excused = changes.keySet().stream().anyMatch(cell -> mayFail(cell, meant, obstacles));
    if (saved.size() == changes.size() || !excused) {
      words.add("Cells saved: " + number(save(doubt.kind(), changes)));
    } else if (transaction || saved.isEmpty()) {
      refuse(transaction ? "rolled back" : "failed at once", REFUSED);
    } else {
      String title = "Only %s of %s cells were saved. They are marked, and undo takes them back.";
      words.add(title.formatted(number(save("saved in part", saved)), number(changes.size())));
      savedInPart.addAll(saved.keySet());
      refused = true;
    }
  }

  private static long agreement(Map<Cell, String> meant, Map<Cell, String> stored) {
    return meant.entrySet().stream().filter(stored.entrySet()::contains).count();
  }

  private static boolean mustFail(Cell cell, Map<Cell, String> meant, Obstacles obstacles) {
    return meant.get(cell).equals(Book.UNSAVABLE) || obstacles.certain().contains(cell.id());
  }

  private static boolean mayFail(Cell cell, Map<Cell, String> meant, Obstacles obstacles) {
    return mustFail(cell, meant, obstacles) || obstacles.possible().contains(cell.id());
  }

  /** A cell that has its text already is left alone, also if it is read-only. */
  private boolean isValid(Map<Cell, String> meant) {
    return meant != null
        && changes(meant).entrySet().stream()
            .allMatch(cell -> Sheet.accepts(cell.getKey(), cell.getValue()));
  }

  private Map<Cell, String> changes(Map<Cell, String> meant) {
    Map<Cell, String> changes = new LinkedHashMap<>(meant);
    changes.entrySet().removeIf(cell -> cell.getValue().equals(sheet.texts.get(cell.getKey())));
    return changes;
  }

  private boolean isBlocked(Step step) {
    return changes(step.before()).keySet().stream()
        .anyMatch(
            cell ->
                cell.column().equals(sheet.hidden)
                    || !step.after().get(cell).equals(sheet.texts.get(cell)));
  }

  private int save(String kind, Map<Cell, String> changes) {
    if (!changes.isEmpty()) {
      undone.clear();
    }
    return write(kind, changes, done);
  }

  private int write(String kind, Map<Cell, String> changes, Deque<Step> steps) {
    Map<Cell, String> before = new LinkedHashMap<>();
    changes.forEach((cell, text) -> before.put(cell, sheet.texts.put(cell, text)));
    if (!changes.isEmpty()) {
      steps.push(new Step(before, changes));
      warned.clear();
      counts.merge(kind, 1, Integer::sum);
    }
    if (done.size() + undone.size() > MAX_STEPS) {
      done.removeLast();
    }
    return changes.size();
  }

  private void refuse(String kind, String title) {
    counts.merge(kind, 1, Integer::sum);
    words.add(title);
    refused = true;
  }

  private static String number(int value) {
    return String.format(Locale.US, "%,d", value);
  }
}
