package org.vaadin.addons.deepgrid.it.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The model of intent: it sets what the user meant, as the page's witness saw it, against what the
 * app was told. The only excuse for any difference is that the app took the item or the column
 * away.
 */
final class Intents {
  /** Item and column are null where the screen did not show what a gesture would reach. */
  record Gesture(
      String kind,
      Integer item,
      String column,
      Integer shownItem,
      String shownColumn,
      String value) {}

  record Testimony(List<Gesture> gestures, boolean told) {}

  record Heard(String kind, Integer item, String column, String value) {}

  final Set<Integer> ticked = new HashSet<>();
  final Map<String, Integer> counts = new TreeMap<>();
  private final List<Heard> heard = new CopyOnWriteArrayList<>();

  /** By item id or column key: the last round in which it was missing at some moment. */
  private final Map<Object, Integer> missingIn = new ConcurrentHashMap<>();

  private final AtomicInteger round = new AtomicInteger();
  private int pressedIn;
  private boolean cursorLost;

  void hear(String kind, Integer item, String column, String value) {
    heard.add(new Heard(kind, item, column, value));
  }

  void noteMissing(Object itemOrColumn) {
    missingIn.put(itemOrColumn, round.get());
  }

  /** Judges the round that has just come to rest. */
  void judge(Testimony testimony) {
    List<Heard> left = new ArrayList<>(heard);
    String record = testimony + " against " + left;
    heard.clear();
    for (Gesture gesture : testimony.gestures()) {
      switch (gesture.kind()) {
        case "press" -> {
          pressedIn = round.get();
          cursorLost = false;
        }
        case "tick" -> ticked.add(gesture.item());
        case "untick" -> ticked.remove(gesture.item());
        case "value" -> judgeValue(gesture, left, testimony.told(), record);
        default -> judgeClick(gesture, left, testimony.told(), record);
      }
      count(gesture.kind());
    }
    assertThat(left).as("what the app was told and nobody meant, in %s", record).isEmpty();
    round.incrementAndGet();
  }

  private void judgeClick(Gesture gesture, List<Heard> left, boolean told, String record) {
    if (!left.remove(new Heard(gesture.kind(), gesture.item(), gesture.column(), null))) {
      assertThat(told && wasMissing(gesture.column()))
          .as("%s is lost, in %s", gesture, record)
          .isTrue();
      count("clicks refused with a notice");
    }
  }

  private void judgeValue(Gesture gesture, List<Heard> left, boolean told, String record) {
    boolean blind = gesture.item() == null;
    Integer item = blind ? gesture.shownItem() : gesture.item();
    String column = blind ? gesture.shownColumn() : gesture.column();
    cursorLost |=
        item == null || wasMissing(item) || wasMissing(column) || wasMissing(gesture.shownColumn());
    Heard saved =
        left.stream().filter(own -> gesture.value().equals(own.value())).findFirst().orElse(null);
    left.remove(saved);
    if (saved == null) {
      // From a row that is not on the screen, a key leads nowhere.
      cursorLost |= blind;
      assertThat(told && cursorLost).as("%s is lost, in %s", gesture, record).isTrue();
      count("values refused with a notice");
    } else if (saved.item().equals(item) && saved.column().equals(column)) {
      count(blind ? "values saved where the focus showed" : "values saved as the model predicted");
    } else {
      // The focus has gone on to a neighbour, or to a row that was not loaded yet.
      boolean shown = gesture.shownItem() == null || saved.item().equals(gesture.shownItem());
      assertThat(cursorLost && shown && saved.column().equals(gesture.shownColumn()))
          .as("%s went to %s, in %s", gesture, saved, record)
          .isTrue();
      count("values saved where the focus showed");
    }
  }

  private boolean wasMissing(Object itemOrColumn) {
    return itemOrColumn != null && missingIn.getOrDefault(itemOrColumn, -1) >= pressedIn;
  }

  private void count(String what) {
    counts.merge(what, 1, Integer::sum);
  }
}
