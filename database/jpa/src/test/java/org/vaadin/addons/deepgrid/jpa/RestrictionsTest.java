package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.Filter;
import org.hibernate.annotations.FilterDef;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.annotations.TenantId;
import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** Rows that Hibernate's own mapping hides. */
class RestrictionsTest {
  private static final ThreadLocal<String> TENANT = ThreadLocal.withInitial(() -> "north");

  @Entity(name = "Ticket")
  @SQLRestriction("not deleted")
  @FilterDef(name = "published", defaultCondition = "not draft", autoEnabled = true)
  @Filter(name = "published")
  static class Ticket {
    @Id long id;
    @TenantId String tenant;
    boolean deleted;
    boolean draft;
  }

  private static final class Tenants implements CurrentTenantIdentifierResolver<String> {
    @Override
    public String resolveCurrentTenantIdentifier() {
      return TENANT.get();
    }

    @Override
    public boolean validateExistingCurrentSessions() {
      return false;
    }
  }

  @Test
  void theyAreInNoPageAndNoFigureEvenWhereTenantsHaveOneScope() {
    Map<String, Object> settings =
        Map.of(
            "hibernate.hbm2ddl.auto",
            "create-only",
            "hibernate.tenant_identifier_resolver",
            new Tenants());
    try (TestDatabase database = TestDatabase.create();
        EntityManagerFactory factory =
            Store.newFactory(database.dataSource(), settings, Ticket.class)) {
      database
          .dsl()
          .execute(
              "insert into Ticket (id, tenant, deleted, draft) select x, case when x <= 15000 then 'north' else 'south' end, x % 10 = 1, x % 10 = 2 from generate_series(1, 40000) x");
      JpaSource<Ticket> source =
          JpaSource.of(factory, Ticket.class)
              .withScope(() -> "all")
              .withMaxAge(Duration.ofHours(1));
      assertThat(source.dataProvider().size(all(null))).isEqualTo(12_000);
      assertThat(ids(source.dataProvider(), page(8_000, 1))).containsExactly(10_003L);

      TENANT.set("south");
      assertThat(source.dataProvider().size(all(null))).isEqualTo(20_000);
      assertThat(ids(source.dataProvider(), page(8_000, 1))).containsExactly(25_003L);
      assertThat(
              source.dataProvider().fetchTotals(List.of(new Total("id", Total.Kind.MINIMUM)), null))
          .containsExactly(15_003L);
    } finally {
      TENANT.remove();
    }
  }
}
