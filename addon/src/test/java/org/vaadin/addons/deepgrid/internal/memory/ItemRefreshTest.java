package org.vaadin.addons.deepgrid.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.function.SerializablePredicate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** After single items are refreshed, the rows are those that a new filter and sort would give. */
class ItemRefreshTest {
  private static final RowFilter FILTER = RowFilter.between("value", 2, null);
  private static final Comparator<Box> ORDER = Comparator.comparing(box -> box.value / 2);

  private final List<Box> boxes = new ArrayList<>();
  private final ListDataProvider<Box> list =
      new ListDataProvider<>(boxes) {
        @Override
        public Object getId(Box box) {
          return box.id;
        }
      };
  private final InMemoryProvider<Box> provider = over(list);

  private static final class Box {
    final int id;
    int value;

    Box(int id, int value) {
      this.id = id;
      this.value = value;
    }
  }

  @Test
  void anyChangesLeaveTheRowsOfANaiveModel() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      boxes.clear();
      fill(5 + random.nextInt(60), random);
      list.setFilter(seed % 2 == 0 ? null : box -> box.value != 7);
      list.setSortComparator(seed % 3 > 0 ? null : (a, b) -> b.value - a.value);
      provider.invalidate();
      for (int round = 0; round < 15; round++) {
        assertAsModel("seed " + seed + ", round " + round);
        // All change before the first is told, and the rows are read in between.
        List<Box> changed =
            Stream.generate(() -> change(random)).limit(1 + random.nextInt(3)).toList();
        for (Box box : changed) {
          assertThat(rows(FILTER, ORDER)).doesNotHaveDuplicates();
          provider.refreshItem(box);
        }
      }
    }
  }

  @Test
  void soDoItemsThatChangeWithTheRefreshedOne() {
    Random random = new Random(2);
    fill(50, random);
    for (int round = 0; round < 30; round++) {
      assertAsModel("round " + round);
      random.ints(3, 0, boxes.size()).forEach(index -> boxes.get(index).value = random.nextInt(12));
      provider.refreshItem(boxes.get(0));
    }
  }

  @Test
  void soDoMoreChangesThanAreFollowed() {
    Random random = new Random(1);
    fill(Listing.MAX_CHANGED + 200, random);
    assertAsModel("at first");
    for (Box box : boxes) {
      box.value = random.nextInt(12);
      provider.refreshItem(box);
    }
    assertAsModel("at last");
  }

  @Test
  void aChangeIsNotLostWhenTheAppsCodeFailsOverIt() {
    fill(20, new Random(1));
    list.setFilter(
        box -> {
          if (box.value < 0) {
            throw new IllegalStateException();
          }
          return true;
        });
    assertAsModel("at first");
    boxes.get(0).value = 99;
    boxes.get(1).value = -1;
    provider.refreshItem(boxes.get(0));
    provider.refreshItem(boxes.get(1));
    assertThatIllegalStateException().isThrownBy(() -> rows(FILTER, ORDER));

    boxes.get(1).value = 5;
    assertAsModel("at last");
  }

  @Test
  void aProviderWithItsOwnFetchIsAskedAgain() {
    fill(3, new Random(1));
    InMemoryProvider<Box> own =
        over(
            new ListDataProvider<>(boxes) {
              @Override
              public Stream<Box> fetch(Query<Box, SerializablePredicate<Box>> query) {
                return super.fetch(query).filter(box -> box.value >= 0);
              }
            });
    assertThat(own.size(new Query<>())).isEqualTo(3);

    boxes.get(0).value = -1;
    own.refreshItem(boxes.get(0));
    assertThat(own.fetch(new Query<>())).containsExactly(boxes.get(1), boxes.get(2));
  }

  /** Returns what the app would give to refreshItem. */
  private Box change(Random random) {
    int index = random.nextInt(boxes.size());
    Box box = boxes.get(index);
    box.value = random.nextInt(12);
    switch (random.nextInt(12)) {
      case 0, 1 -> boxes.set(index, new Box(box.id, random.nextInt(12)));
      case 2 -> boxes.add(new Box(1000 + random.nextInt(1_000_000), random.nextInt(12)));
      case 3 -> Collections.swap(boxes, index, 0);
      case 4, 5 -> {
        return new Box(box.id, box.value);
      }
      default -> {}
    }
    return boxes.get(index);
  }

  private void assertAsModel(String when) {
    for (RowFilter filter : new RowFilter[] {null, FILTER}) {
      SerializablePredicate<Box> test = box -> filter == null || box.value >= 2;
      for (Comparator<Box> order : Arrays.asList(null, ORDER)) {
        assertThat(rows(filter, order))
            .as(when)
            .isEqualTo(
                list.fetch(new Query<>(0, Integer.MAX_VALUE, List.of(), order, test)).toList());
      }
      assertThat(provider.size(new Query<>(filter))).isEqualTo(list.size(new Query<>(test)));
    }
  }

  private List<Box> rows(RowFilter filter, Comparator<Box> order) {
    return provider.fetch(new Query<>(0, Integer.MAX_VALUE, List.of(), order, filter)).toList();
  }

  private void fill(int count, Random random) {
    IntStream.range(0, count).forEach(id -> boxes.add(new Box(id, random.nextInt(12))));
  }

  private static InMemoryProvider<Box> over(ListDataProvider<Box> items) {
    return new InMemoryProvider<>(items, name -> box -> box.value);
  }
}
