package org.vaadin.addons.deepgrid.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.vaadin.flow.data.provider.ListDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.provider.QuerySortOrder;
import com.vaadin.flow.data.provider.SortDirection;
import com.vaadin.flow.function.ValueProvider;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

class InMemoryProviderTest {
  record Line(int id, String name, Integer amount, LocalDateTime at) {}

  private static final LocalDate DAY = LocalDate.of(2024, 2, 29);
  private static final Map<String, ValueProvider<Line, ?>> PROPERTIES =
      Map.of("name", Line::name, "amount", Line::amount, "at", Line::at);
  private static final Total SUM = new Total("amount", Total.Kind.SUM);
  private static final List<Line> LINES =
      List.of(
          new Line(0, "50% off", 1, DAY.atStartOfDay()),
          new Line(1, "ΟΔΟΣΤΡΩΜΑ", 2, DAY.atTime(23, 59, 59)),
          new Line(2, "", null, DAY.plusDays(1).atStartOfDay()),
          new Line(3, null, 6, null));

  @Test
  void textIsLiteralAndOfAnyCase() {
    assertThat(ids(RowFilter.contains("name", "%"))).containsExactly(0);
    assertThat(ids(RowFilter.contains("name", ""))).containsExactly(0, 1, 2);
    assertThat(ids(RowFilter.startsWith("name", "ΟΔΟΣ"))).containsExactly(1);
    assertThat(ids(RowFilter.startsWith("name", "off"))).isEmpty();
    assertThat(ids(RowFilter.equalsText("name", "50% OFF"))).containsExactly(0);
    assertThat(ids(RowFilter.search(List.of("name", "amount"), " OFF  1 "))).containsExactly(0);
    assertThat(ids(RowFilter.search(List.of("name", "amount"), "off1"))).isEmpty();
    assertThat(ids(RowFilter.empty("name"))).containsExactly(2, 3);
    assertThat(ids(RowFilter.notEmpty("name"))).containsExactly(0, 1);
  }

  @Test
  void rangesAndSetsCompareByValueAndADateStandsForItsWholeDay() {
    assertThat(ids(RowFilter.between("amount", 1.5, null))).containsExactly(1, 3);
    assertThat(ids(new RowFilter.Range("amount", 1, false, 6L, false))).containsExactly(1);
    assertThat(ids(RowFilter.between("at", DAY, DAY))).containsExactly(0, 1);
    assertThat(ids(new RowFilter.Range("at", DAY, false, null, true))).containsExactly(2);
    assertThat(ids(RowFilter.oneOf("amount", Arrays.asList(2.0, null)))).containsExactly(1, 2);
    assertThat(ids(RowFilter.oneOf("amount", List.of()))).isEmpty();
  }

  @Test
  void totalsLeaveOutNulls() {
    List<Total> all = Arrays.stream(Total.Kind.values()).map(k -> new Total("amount", k)).toList();
    assertThat(provider(LINES).fetchTotals(all, null))
        .containsExactly(3L, new BigDecimal(9), new BigDecimal(3), 1, 6);
    assertThat(provider(LINES).fetchTotals(all, RowFilter.empty("amount")))
        .containsExactly(0L, null, null, null, null);
  }

  @Test
  void aSumIsExactUnlessAValueIsAFloatingPointNumber() {
    List<Number> numbers =
        new ArrayList<>(
            List.of(Integer.MAX_VALUE, Integer.MAX_VALUE, Long.MAX_VALUE, new BigDecimal("0.50")));
    var provider = new InMemoryProvider<>(new ListDataProvider<>(numbers), name -> n -> n);
    List<Total> totals = List.of(SUM, new Total("amount", Total.Kind.AVERAGE));
    assertThat(provider.fetchTotals(totals, null))
        .containsExactly(
            new BigDecimal("9223372041149743101.50"), new BigDecimal("2305843010287435775.375"));

    numbers.set(2, 1.5);
    provider.invalidate();
    assertThat(provider.fetchTotals(totals, null)).containsExactly(4294967296.0, 1073741824.0);
  }

  @Test
  void whatCannotBeAnsweredIsRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ids(RowFilter.empty("colour")))
        .withMessageContaining("'colour'");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ids(RowFilter.between("amount", DAY, null)))
        .withMessageContaining("'amount'");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> provider(LINES).fetchTotals(List.of(new Total("name", Total.Kind.SUM)), null))
        .withMessageContaining("'name'");
  }

  @Test
  void theListProvidersOwnFilterOrderAndIdsHold() {
    ListDataProvider<Line> list =
        new ListDataProvider<>(LINES) {
          @Override
          public Object getId(Line line) {
            return line.id();
          }
        };
    list.setFilter(line -> line.id() != 2);
    list.setSortOrder(Line::id, SortDirection.DESCENDING);
    var provider = new InMemoryProvider<>(list, PROPERTIES::get);

    assertThat(provider.stream(new Query<>()).map(Line::id)).containsExactly(3, 1, 0);
    assertThat(provider.indexOf(new Line(1, "renamed", 0, null), new Query<>())).hasValue(1);
    assertThat(provider.indexOf(LINES.get(2), new Query<>())).isEmpty();
  }

  @Test
  void itemsAreSortedOnceUntilInvalidated() {
    List<Line> lines = new ArrayList<>(LINES);
    var provider = provider(lines);
    AtomicInteger comparisons = new AtomicInteger();
    Comparator<Line> order =
        (a, b) -> {
          comparisons.incrementAndGet();
          return b.id() - a.id();
        };
    assertThat(provider.fetch(new Query<>(0, 1, List.of(), order, null))).contains(LINES.get(3));
    comparisons.set(0);
    lines.remove(3);

    Query<Line, RowFilter> second = new Query<>(1, 1, List.of(), order, null);
    assertThat(provider.fetch(second)).containsExactly(LINES.get(2));
    assertThat(comparisons).hasValue(0);
    provider.invalidate();
    assertThat(provider.fetch(second)).containsExactly(LINES.get(1));
  }

  @Test
  void groupsAndTheirRowsEqualANaiveModel() {
    for (int seed = 0; seed < 50; seed++) {
      Random random = new Random(seed);
      List<Line> lines =
          IntStream.range(0, random.nextInt(200))
              .mapToObj(
                  id ->
                      new Line(
                          id,
                          random.nextInt(9) == 0 ? null : "n" + random.nextInt(30),
                          random.nextInt(9),
                          null))
              .toList();
      int least = random.nextInt(5);
      RowFilter filter = RowFilter.between("amount", least, null);
      List<Line> matching = lines.stream().filter(line -> line.amount() >= least).toList();
      var provider = provider(lines);

      List<Group> expected = new ArrayList<>();
      for (String name : matching.stream().map(Line::name).distinct().toList()) {
        List<Line> rows = matching.stream().filter(l -> Objects.equals(l.name(), name)).toList();
        int sum = rows.stream().mapToInt(Line::amount).sum();
        expected.add(new Group(name, rows.size(), List.of(new BigDecimal(sum))));
        provider.countGroups("name", filter);
        RowFilter ofGroup = filter.and(RowFilter.oneOf("name", Collections.singleton(name)));
        assertThat(provider.fetch(new Query<>(ofGroup))).as("seed %d", seed).isEqualTo(rows);
      }
      expected.sort(
          Comparator.comparing((Group group) -> (BigDecimal) group.totals().get(0))
              .reversed()
              .thenComparing(
                  group -> (String) group.value(),
                  Comparator.nullsLast(Comparator.naturalOrder())));

      List<QuerySortOrder> orders = QuerySortOrder.asc("at").thenDesc("amount").build();
      int offset = random.nextInt(20);
      assertThat(provider.countGroups("name", filter)).isEqualTo(expected.size());
      assertThat(
              provider.fetchGroups(
                  "name", List.of(SUM), new Query<>(offset, 15, orders, null, filter)))
          .as("seed %d", seed)
          .isEqualTo(expected.stream().skip(offset).limit(15).toList());
    }
  }

  private static List<Integer> ids(RowFilter filter) {
    return provider(LINES).fetch(new Query<>(filter)).map(Line::id).toList();
  }

  private static InMemoryProvider<Line> provider(List<Line> lines) {
    return new InMemoryProvider<>(new ListDataProvider<>(lines), PROPERTIES::get);
  }
}
