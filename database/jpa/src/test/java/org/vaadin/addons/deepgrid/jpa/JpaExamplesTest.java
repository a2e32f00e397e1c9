package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;

import org.junit.jupiter.api.Test;
import org.springframework.data.jpa.domain.Specification;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;
import org.vaadin.addons.deepgrid.jpa.Entities.Status;

/** The examples of the manual's page on JPA. */
class JpaExamplesTest {
  private static final Store STORE = Store.H2;

  @Test
  void conditionsAndAnExpression() {
    JpaSource<Invoice> invoices = STORE.source(Invoice.class);
    Specification<Invoice> urgent =
        (invoice, query, builder) -> builder.isTrue(invoice.get("urgent"));
    // docs:start
    JpaSource<Invoice> sent =
        invoices
            .where((invoice, query, builder) -> builder.equal(invoice.get("status"), Status.SENT))
            .withProperty("buyer", (paths, builder) -> builder.lower(paths.get("customer.name")));

    JpaDataProvider<Invoice> provider = sent.dataProvider();
    provider.setSpecification(urgent);
    // docs:end
    assertThat(ids(provider, all(null, "buyer")))
        .isNotEmpty()
        .isEqualTo(
            STORE.ids(
                "select i.id from Invoice i left join Customer c on c.id = i.customer_id where status = 'SENT' and urgent order by lower(c.name) nulls last, i.id"));
  }
}
