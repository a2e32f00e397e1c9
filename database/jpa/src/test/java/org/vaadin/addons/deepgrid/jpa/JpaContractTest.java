package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Objects;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.jpa.Entities.Account;
import org.vaadin.addons.deepgrid.jpa.Entities.CardPayment;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;
import org.vaadin.addons.deepgrid.jpa.Entities.Line;
import org.vaadin.addons.deepgrid.jpa.Entities.Payment;
import org.vaadin.addons.deepgrid.jpa.Entities.Stock;
import org.vaadin.addons.deepgrid.testing.ProviderContract;

/** Paging, filters, totals, groups, locating and streaming, against plain Java. */
class JpaContractTest {

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void numbers(Store store) {
    ProviderContract.of(store.source(Invoice.class)::dataProvider)
        .withProperty("id", Invoice::getId)
        .withProperty("amount", invoice -> invoice.amount)
        .withProperty("quantity", invoice -> invoice.quantity)
        .withProperty("huge", invoice -> invoice.huge)
        .withProperty("ratio", invoice -> invoice.ratio)
        .withProperty("weight", invoice -> invoice.weight)
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void times(Store store) {
    ProviderContract.of(store.source(Invoice.class)::dataProvider)
        .withProperty("issued", invoice -> invoice.issued)
        .withProperty("edited", invoice -> invoice.edited)
        .withProperty("created", invoice -> invoice.created)
        .withProperty("zoned", invoice -> invoice.zoned)
        .withProperty("archived", invoice -> invoice.archived)
        .withProperty("effort", invoice -> invoice.effort)
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void enumsAndOtherTypes(Store store) {
    ProviderContract.of(store.source(Invoice.class)::dataProvider)
        .withProperty("status", invoice -> invoice.status)
        .withProperty("ordinal", invoice -> invoice.ordinal)
        .withProperty("urgent", invoice -> invoice.urgent)
        .withProperty("token", invoice -> invoice.token)
        .withProperty("note", invoice -> invoice.note)
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void converters(Store store) {
    ProviderContract.of(store.source(Invoice.class)::dataProvider)
        .withProperty("paid", invoice -> invoice.paid)
        .withProperty("price", invoice -> invoice.price)
        .withProperty("fee", invoice -> invoice.fee)
        .withProperty("period", invoice -> invoice.period)
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void pathsThroughOptionalAssociationsAndEmbeddables(Store store) {
    ProviderContract.of(
            store.source(Invoice.class).withFetch("customer.country", "address.country")
                ::dataProvider)
        .withProperty("customer.name", Invoice::customerName)
        .withProperty(
            "customer.id", invoice -> invoice.customer == null ? null : invoice.customer.getId())
        .withProperty("customer.country.name", Invoice::countryName)
        .withProperty(
            "address.city", invoice -> invoice.address == null ? null : invoice.address.city)
        .withProperty(
            "address.country.name",
            invoice ->
                invoice.address == null || invoice.address.country == null
                    ? null
                    : invoice.address.country.getName())
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void expressions(Store store) {
    JpaSource<Invoice> source =
        store
            .source(Invoice.class)
            .withProperty(
                "who",
                (paths, builder) -> builder.coalesce(paths.<String>get("customer.name"), "nobody"))
            .withProperty(
                "doubled",
                (paths, builder) ->
                    builder.prod(paths.<BigDecimal>get("amount"), BigDecimal.valueOf(2)));
    ProviderContract.of(source::dataProvider)
        .withProperty(
            "who", invoice -> Objects.requireNonNullElse(invoice.customerName(), "nobody"))
        .withProperty(
            "doubled",
            invoice -> invoice.amount == null ? null : invoice.amount.add(invoice.amount))
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void anEmbeddedId(Store store) {
    ProviderContract.of(store.source(Line.class)::dataProvider)
        .withProperty("product", line -> line.product)
        .withProperty("id.place", line -> line.id.place())
        .withProperty("invoice.number", line -> line.invoice.getNumber())
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void anIdClassWithAnAssociationAndAnEnum(Store store) {
    ProviderContract.of(store.source(Stock.class)::dataProvider)
        .withProperty("pieces", stock -> stock.pieces)
        .withProperty("shelf", stock -> stock.shelf)
        .withProperty("status", stock -> stock.status)
        .withProperty("country.name", stock -> stock.country.getName())
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void aBaseClassAndASubclass(Store store) {
    ProviderContract.of(store.source(Payment.class)::dataProvider)
        .withProperty("total", Payment::getTotal)
        .verify();
    ProviderContract.of(store.source(CardPayment.class)::dataProvider)
        .withProperty("total", Payment::getTotal)
        .withProperty(
            "holder.name", card -> card.getHolder() == null ? null : card.getHolder().getName())
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void eagerAssociationsAndTheInverseOfAOneToOne(Store store) {
    JpaSource<Account> source =
        store
            .source(Account.class)
            .where((root, query, builder) -> builder.le(root.get("id"), 200));
    ProviderContract.of(source::dataProvider)
        .withProperty(
            "profile.nickname",
            account -> account.profile == null ? null : account.profile.getNickname())
        .withProperty(
            "profile.id", account -> account.profile == null ? null : account.profile.getId())
        .verify();
  }

  @ParameterizedTest
  @EnumSource
  @Execution(ExecutionMode.CONCURRENT)
  void aConditionThatJoinsACollection(Store store) {
    JpaSource<Invoice> source =
        store
            .source(Invoice.class)
            .where((root, query, builder) -> root.join("lines").get("product").isNotNull());
    ProviderContract.of(source::dataProvider)
        .withProperty("amount", Invoice::getAmount)
        .withProperty("customer.name", Invoice::customerName)
        .verify();
    assertThat(Asking.ids(source.dataProvider(), Asking.all(null)))
        .isEqualTo(
            store.ids("select distinct invoice_id from Line where product is not null order by 1"));
  }
}
