package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;
import static org.vaadin.addons.deepgrid.jpa.Asking.sort;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.internal.seek.GroupBlocks;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;
import org.vaadin.addons.deepgrid.jpa.Entities.Reading;

/**
 * Pages of a long table: that they are SQL's own, what they cost, and what they are under writes.
 */
class SeekingTest {
  private static final int ROWS = 90_000;
  private static final int PAGE = 50;
  private static final String[] INDEXED = {"region", "sensor"};
  private static final Watch WATCH = Store.POSTGRES.watch;

  private static JpaSource<Reading> readings(Store store, int rows) {
    store.fillReadings(rows);
    return store.source(Reading.class);
  }

  @ParameterizedTest
  @CsvSource({
    "POSTGRES, 30000, HIGHEST, region sensor, 'region, sensor nulls last, id'",
    "POSTGRES, 30000, LOWEST, -region sensor -level, 'region desc, sensor nulls first, level desc, id desc'",
    "POSTGRES, 30000, LAST, -sensor, 'sensor desc nulls last, id desc'",
    "H2, 11000, HIGHEST, region -sensor, 'region, sensor desc nulls first, id desc'",
    "H2, 11000, FIRST, sensor, 'sensor nulls first, id'"
  })
  void everyPageAndPositionIsThatOfOrderBy(
      Store store, int rows, JpaNullOrder nulls, String order, String sql) {
    JpaDataProvider<Reading> provider = readings(store, rows).withNullOrder(nulls).dataProvider();
    List<Long> expected = store.ids("select id from Reading order by " + sql);
    String[] sort = order.split(" ");
    assertThat(provider.size(all(null))).isEqualTo(rows);

    var random = new Random(7);
    int offset = 0;
    for (int step = 0; step < 40; step++) {
      int move =
          switch (step % 5) {
            case 0 -> random.nextInt(rows) - offset;
            case 1 -> PAGE;
            case 2 -> -PAGE - random.nextInt(200);
            case 3 -> random.nextInt(5_000) - 2_500;
            default -> step % 10 == 4 ? rows : 7;
          };
      offset = Math.max(0, Math.min(rows - 20, offset + move));
      assertThat(ids(provider, page(offset, PAGE, sort)))
          .as("at %d", offset)
          .isEqualTo(expected.subList(offset, Math.min(rows, offset + PAGE)));
      if (step % 8 == 3) {
        var sought = new Reading();
        sought.id = expected.get(offset + 9);
        assertThat(provider.indexOf(sought, all(null, sort))).hasValue(offset + 9);
      }
    }
    assertThat(ids(provider, page(rows + 9_000, PAGE, sort))).isEmpty();
  }

  @Test
  void aPageReadsAboutItsOwnRowsWhereverItLies() {
    JpaDataProvider<Reading> provider = readings(Store.POSTGRES, ROWS).dataProvider();
    provider.size(all(null));
    assertThat(WATCH.rowsReadBy(() -> ids(provider, page(0, PAGE, INDEXED))))
        .isBetween((long) PAGE, 5L * PAGE);
    assertThat(WATCH.rowsReadBy(() -> ids(provider, page(ROWS - PAGE, PAGE, INDEXED))))
        .isBetween((long) PAGE, 5L * PAGE);

    // This lies deep within a run of one region, and among its nulls.
    int deep = 58_000;
    ids(provider, page(deep, PAGE, INDEXED));
    int pages = 60;
    long read =
        WATCH.rowsReadBy(
            () ->
                IntStream.rangeClosed(1, pages)
                    .forEach(next -> ids(provider, page(deep + next * PAGE, PAGE, INDEXED))));
    assertThat(read / pages).isBetween((long) PAGE, 5L * PAGE);
  }

  @Test
  void aJumpLeavesALandmarkForOthersInItsScope() {
    JpaSource<Reading> source = readings(Store.POSTGRES, ROWS).withScope(() -> "all");
    assertThat(WATCH.rowsReadBy(() -> ids(source.dataProvider(), page(44_000, PAGE, INDEXED))))
        .isGreaterThan(44_000);
    assertThat(WATCH.rowsReadBy(() -> ids(source.dataProvider(), page(44_600, PAGE, INDEXED))))
        .isLessThan(2 * Landmarks.FIRST_STRIDE);
  }

  @Test
  void anExecutorMakesLandmarksBeforeAnybodyJumps() {
    List<Runnable> queued = new ArrayList<>();
    JpaSource<Reading> source =
        readings(Store.POSTGRES, ROWS).withScope(() -> "all").withExecutor(queued::add);
    JpaDataProvider<Reading> first = source.dataProvider();
    ids(first, page(0, PAGE, INDEXED));
    first.size(all(null));
    assertThat(queued).hasSize(1);
    queued.get(0).run();

    List<Object> rows = new ArrayList<>();
    assertThat(
            WATCH.rowsReadBy(
                () -> rows.addAll(ids(source.dataProvider(), page(47_000, PAGE, INDEXED)))))
        .isLessThan(ROWS / 4);
    assertThat(rows)
        .isEqualTo(
            Store.POSTGRES.ids(
                "select id from Reading order by region, sensor, id offset 47000 limit 50"));
  }

  @ParameterizedTest
  @EnumSource
  void scrollingNeitherRepeatsNorSkipsARowThatStayedPut(Store store) {
    JpaDataProvider<Reading> provider = readings(store, 1_000).dataProvider();
    List<Long> stayed =
        store.ids("select id from Reading where mod(id, 10) > 0 order by level, id");
    List<Object> seen = new ArrayList<>();
    for (int size = -1; size < seen.size(); ) {
      size = seen.size();
      seen.addAll(ids(provider, page(size, PAGE, "level")));
      store.sql().update("delete from Reading where id = ?", size / 5);
      store
          .sql()
          .update(
              "insert into Reading (id, level) select id + 100000 + ?, -1 from Reading where id = 1",
              seen.size() + size);
    }
    assertThat(seen.stream().filter(id -> (Long) id % 10 > 0 && (Long) id <= 1_000).toList())
        .isEqualTo(stayed);
  }

  @ParameterizedTest
  @CsvSource({"delete from Reading where id = 12", "update Reading set level = 5000 where id = 12"})
  void aRowThatGoesBetweenItsKeyAndItsEntityLeavesAFullPageInOrder(String write) {
    JpaDataProvider<Reading> provider = readings(Store.POSTGRES, 50).dataProvider();
    WATCH.before =
        sql -> {
          if (sql.contains(" in (")) {
            Store.POSTGRES.sql().update(write);
          }
        };
    try {
      assertThat(ids(provider, page(0, 20, "level")))
          .doesNotContain(12L)
          .isEqualTo(Store.POSTGRES.ids("select id from Reading order by level, id limit 20"));
    } finally {
      WATCH.before = sql -> {};
    }
  }

  @Test
  void groupsArePagedBeyondOneBlock() {
    JpaDataProvider<Reading> provider =
        readings(Store.POSTGRES, ROWS)
            .withProperty("code", (paths, builder) -> builder.nullif(paths.<Long>get("id"), 5L))
            .dataProvider();
    assertThat(provider.countGroups("code", null)).isEqualTo(ROWS);
    assertThat(provider.fetchGroups("code", List.of(), page(GroupBlocks.SIZE - 1, 2)))
        .extracting(Group::value)
        .containsExactly(65_537L, 65_538L);
    assertThat(provider.fetchGroups("code", List.of(), page(ROWS - 1, 9)))
        .extracting(Group::value)
        .containsExactly((Object) null);
  }

  @Test
  void moreItemsThanADriverBindsAreSortedAndSelected() {
    JpaDataProvider<Reading> provider = readings(Store.POSTGRES, 70_000).dataProvider();
    List<Reading> items = provider.fetch(page(0, 69_000)).toList();
    assertThat(
            provider.inOrder(items.subList(0, 6_000), all(null, "-level")).stream()
                .map(provider::getId)
                .toList())
        .isEqualTo(
            Store.POSTGRES.ids(
                "select id from Reading where id <= 6000 order by level desc, id desc"));

    provider.setCondition(
        provider.toCondition(new ItemSelection<>(false, null, Set.copyOf(items))));
    assertThat(provider.size(all(null))).isEqualTo(69_000);
  }
}
