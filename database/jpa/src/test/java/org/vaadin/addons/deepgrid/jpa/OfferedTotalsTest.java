package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.Total.Kind;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;

/** The totals that the provider offers a user. */
class OfferedTotalsTest {
  private static final Map<Set<Kind>, List<String>> OFFERED =
      Map.of(
          Set.of(Kind.values()),
          List.of("amount", "quantity", "huge", "ratio", "weight", "price", "fee", "effort"),
          Set.of(Kind.COUNT, Kind.MINIMUM, Kind.MAXIMUM),
          List.of("number", "customer.name", "period", "issued", "created", "zoned", "archived"),
          Set.of(Kind.COUNT),
          List.of("urgent", "status", "ordinal", "paid", "token", "note", "customer"),
          Set.of(),
          List.of("lines", "unknown"));

  @Test
  void eachCanBeComputedAndFindingThemTakesNoStatement() {
    JpaDataProvider<Invoice> provider = Store.POSTGRES.source(Invoice.class).dataProvider();
    OFFERED.forEach(
        (kinds, properties) -> {
          for (String property : properties) {
            Runnable asking =
                () -> assertThat(provider.totalKinds(property)).as(property).isEqualTo(kinds);
            assertThat(Store.POSTGRES.watch.statementsOf(asking)).isEmpty();
            List<Total> totals = kinds.stream().map(kind -> new Total(property, kind)).toList();
            assertThat(provider.fetchTotals(totals, null))
                .as(property)
                .hasSameSizeAs(totals)
                .doesNotContainNull();
          }
        });
  }
}
