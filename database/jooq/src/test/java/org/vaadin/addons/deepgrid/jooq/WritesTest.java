package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.Queries.column;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** What the provider promises while rows are written. Rows with even keys stay put. */
class WritesTest {
  private static final int ROWS = 12_000;
  private static final String ORDER = "-score,name";

  private final TestDatabase database = TestDatabase.create();
  private final DSLContext dsl = database.dsl();
  private JooqSource<Record> source;
  private JooqDataProvider<Record> provider;

  @BeforeEach
  void fill() {
    dsl.execute(
        """
        create table item (id int primary key, score int, name text not null);
        insert into item select n, nullif(n %% 5, 0), 'n' || n %% 7 from generate_series(1, %d) n;
        create index on item (score desc, name, id);
        analyze item
        """
            .formatted(ROWS));
    source = JooqSource.of(dsl, table(dsl, "item"));
    provider = source.dataProvider();
  }

  @AfterEach
  void close() {
    database.close();
  }

  @ParameterizedTest
  @CsvSource({"true,0", "true,1", "false,0", "false,1"})
  void scrollingNeitherRepeatsNorSkipsARowThatStayedPut(boolean down, int overlap)
      throws Exception {
    var stop = new AtomicBoolean();
    var writes = new Semaphore(0);
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(() -> write(stop, writes), task -> new Thread(task).start());
    List<Object> seen = new ArrayList<>();
    try {
      size(provider);
      for (int page = 0; page < 50; page++) {
        int offset = down ? 4_500 + page * 60 - overlap : 7_500 - page * 60;
        List<Object> rows = new ArrayList<>(ids(provider, offset, 60 + overlap, ORDER));
        if (!down) {
          Collections.reverse(rows);
        }
        // A grid that finds its edge row gone keeps the row that took its place.
        if (overlap == 1 && page > 0 && rows.get(0).equals(seen.get(seen.size() - 1))) {
          rows.remove(0);
        }
        seen.addAll(rows);
        writes.drainPermits();
        assertThat(writes.tryAcquire(3, 30, TimeUnit.SECONDS)).isTrue();
      }
    } finally {
      stop.set(true);
      writer.get();
    }

    seen.removeIf(id -> (int) id % 2 == 1);
    if (!down) {
      Collections.reverse(seen);
    }
    List<Object> stayed =
        column(dsl, "select id from item where id % 2 = 0 order by score desc, name, id");
    int first = stayed.indexOf(seen.get(0));
    assertThat(seen)
        .hasSizeGreaterThan(1_000)
        .isEqualTo(stayed.subList(first, first + seen.size()));
  }

  private void write(AtomicBoolean stop, Semaphore writes) {
    var random = new Random(1);
    for (int next = ROWS + 1; !stop.get(); next += 2) {
      int id = 1 + 2 * random.nextInt(ROWS / 2);
      dsl.execute("insert into item values (?, nullif(?, 0), 'n' || ?)", next, next % 5, next % 7);
      dsl.execute("delete from item where id = ?", id);
      dsl.execute("update item set score = nullif(?, 0) where id = ?", random.nextInt(5), id + 2);
      writes.release();
    }
  }

  @Test
  void theTopAndTheBottomShowTheTrueFirstAndLastRows() {
    size(provider);
    ids(provider, 0, 50, "");
    dsl.execute("insert into item values (-1, 1, ''), (20000, 1, ''), (20001, 1, '')");

    assertThat(ids(provider, 0, 2, "")).containsExactly(-1, 1);
    assertThat(ids(provider, ROWS - 3, 3, "")).containsExactly(ROWS, 20_000, 20_001);
  }

  @Test
  void scrollingIntoRowsAddedAtTheEndShowsThemAndRenewsTheCount() {
    size(provider);
    ids(provider, ROWS - 50, 40, "");
    dsl.execute("insert into item values (20000, 1, '')");

    assertThat(ids(provider, ROWS - 11, 11, "")).hasSize(11).endsWith(ROWS, 20_000);
    assertThat(size(provider)).isEqualTo(ROWS + 1);
  }

  @Test
  void aShortPageCorrectsTheCachedCount() {
    size(provider);
    ids(provider, ROWS - 100, 50, "");
    dsl.execute("delete from item where id > ?", ROWS - 30);

    assertThat(ids(provider, ROWS - 50, 50, "")).hasSize(20);
    assertThat(size(source.dataProvider())).isEqualTo(ROWS - 30);
  }

  @ParameterizedTest
  @ValueSource(ints = {3_000, 5_000, 7_000, ROWS - 50})
  void afterMostRowsAreDeletedAPagePastThemIsEmptyAndTheCountShrinks(int offset) {
    size(provider);
    dsl.execute("delete from item where id > 30");

    assertThat(ids(provider, offset, 50, "")).isEmpty();
    assertThat(size(provider)).isEqualTo(30);
  }

  @Test
  void aJumpIsOffByTheRowsWrittenUntilRefreshAll() {
    ids(source.dataProvider(), 6_000, 1, "");
    dsl.execute("delete from item where id <= 10");

    assertThat(ids(provider, 6_000, 2, "")).containsExactly(6_001, 6_002);
    provider.refreshAll();
    assertThat(ids(provider, 6_000, 2, "")).containsExactly(6_011, 6_012);
  }

  @Test
  void aFetchAfterIndexOfHasTheItemAtThatIndex() {
    Record item = provider.fetch(query(100, 100, "", null)).toList().get(50);
    dsl.execute("insert into item values (-1, 1, ''), (-2, 1, '')");

    assertThat(provider.indexOf(item, query(""))).hasValue(152);
    assertThat(ids(provider, 150, 4, "")).containsExactly(149, 150, 151, 152);
  }

  @Test
  void smallCountsAreNeverStale() {
    provider.setCondition(DSL.condition("id < 100"));
    assertThat(size(provider)).isEqualTo(99);
    dsl.execute("delete from item where id < 10");

    assertThat(ids(provider, 80, 19, "")).hasSize(10).endsWith(99);
    assertThat(size(provider)).isEqualTo(90);
  }
}
