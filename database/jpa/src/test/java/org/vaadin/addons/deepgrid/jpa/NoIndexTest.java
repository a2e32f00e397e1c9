package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;

import com.vaadin.flow.data.provider.Query;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jpa.Entities.Reading;

/** Orders, searches and groups of a large table that no index serves. */
class NoIndexTest {
  private static final int ROWS = 100_000;
  private static final int PAGE = 100;
  private static final Store STORE = Store.POSTGRES;
  private static final List<Total> TOTALS =
      List.of(
          new Total("level", Total.Kind.SUM),
          new Total("sensor", Total.Kind.AVERAGE),
          new Total("level", Total.Kind.MAXIMUM));

  /**
   * The provider goes by time, and no machine computes this for all rows as fast as an index reads
   * a page.
   */
  private static final String CODE = "md5(md5(md5(cast(level as text))))";

  private final JpaDataProvider<Reading> provider =
      STORE
          .source(Reading.class)
          .withProperty(
              "code",
              (paths, builder) -> {
                Expression<String> code =
                    builder.function("text", String.class, paths.get("level"));
                for (int round = 0; round < 3; round++) {
                  // Hibernate 7 takes the unquoted name for a function that gives bytes.
                  code = builder.function("\"md5\"", String.class, code);
                }
                return code;
              })
          .dataProvider();

  @BeforeAll
  static void fill() {
    STORE.fillReadings(ROWS);
  }

  @BeforeEach
  void count() {
    provider.size(all(null));
  }

  @Test
  void pagesComeByKeyAndJumpsByASampleWithTheRowsOfOrderBy() {
    List<Long> expected = STORE.ids("select id from Reading order by " + CODE + " desc, id desc");
    List<Object> seen = new ArrayList<>();

    long read =
        STORE.watch.rowsReadBy(
            () ->
                IntStream.range(0, 30)
                    .forEach(next -> seen.addAll(ids(provider, page(next * PAGE, PAGE, "-code")))));

    assertThat(seen).isEqualTo(expected.subList(0, 30 * PAGE));
    assertThat(read).isBetween((long) ROWS, 12L * ROWS);
    for (int offset : new int[] {40_000, 39_900, 77_777, 77_877}) {
      List<String> statements =
          STORE.watch.statementsOf(
              () ->
                  assertThat(ids(provider, page(offset, PAGE, "-code")))
                      .isEqualTo(expected.subList(offset, offset + PAGE)));
      assertThat(statements.stream().filter(sql -> sql.contains("%")))
          .hasSize(offset == 40_000 ? 1 : 0);
    }
  }

  @Test
  void aListedRowThatHasMovedIsNotServedInItsOldPlace() {
    String sorted = "select id from Reading order by " + CODE + ", id offset 300 limit 100";
    IntStream.range(0, 3).forEach(next -> ids(provider, page(next * PAGE, PAGE, "code")));
    long moved = STORE.ids(sorted).get(5);
    STORE.sql().update("update Reading set level = level + 1 where id = ?", moved);
    try {
      assertThat(ids(provider, page(300, PAGE, "code")))
          .doesNotContain(moved)
          .isEqualTo(STORE.ids(sorted));
    } finally {
      STORE.sql().update("update Reading set level = level - 1 where id = ?", moved);
    }
  }

  @Test
  void aSearchWithAShortFirstPageIsNotRunAgainForItsCountAndTotals() {
    RowFilter filter = RowFilter.contains("code", "xyz");
    assertThat(provider.fetch(new Query<>(0, PAGE, List.of(), null, filter))).isEmpty();

    long read =
        STORE.watch.rowsReadBy(
            () -> {
              assertThat(provider.size(all(filter))).isZero();
              assertThat(provider.fetchTotals(TOTALS, filter)).containsExactly(null, null, null);
            });

    assertThat(read).isLessThan(PAGE);
  }

  @Test
  void oneStatementGivesTheCountAndTheTotalsAndOneAllFiguresOfGroups() {
    RowFilter filter = RowFilter.contains("region", "r");
    List<Object> expected = new ArrayList<>();

    List<String> flat =
        STORE.watch.statementsOf(
            () -> {
              expected.addAll(provider.fetchTotals(TOTALS, filter));
              assertThat(provider.size(all(filter))).isEqualTo(ROWS);
            });
    List<String> grouped =
        STORE.watch.statementsOf(
            () -> {
              provider.fetchGroups("sensor", TOTALS, page(0, 5));
              assertThat(provider.countGroups("sensor", null)).isEqualTo(51);
              assertThat(provider.fetchTotals(TOTALS, null)).isEqualTo(expected);
            });

    assertThat(flat).hasSize(1);
    assertThat(grouped).hasSize(1);
  }
}
