package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.EntityManager;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.vaadin.addons.deepgrid.jpa.Entities.Account;
import org.vaadin.addons.deepgrid.jpa.Entities.Address;
import org.vaadin.addons.deepgrid.jpa.Entities.Base;
import org.vaadin.addons.deepgrid.jpa.Entities.CardPayment;
import org.vaadin.addons.deepgrid.jpa.Entities.Country;
import org.vaadin.addons.deepgrid.jpa.Entities.Customer;
import org.vaadin.addons.deepgrid.jpa.Entities.Invoice;
import org.vaadin.addons.deepgrid.jpa.Entities.Line;
import org.vaadin.addons.deepgrid.jpa.Entities.LineId;
import org.vaadin.addons.deepgrid.jpa.Entities.Money;
import org.vaadin.addons.deepgrid.jpa.Entities.Payment;
import org.vaadin.addons.deepgrid.jpa.Entities.Profile;
import org.vaadin.addons.deepgrid.jpa.Entities.Status;
import org.vaadin.addons.deepgrid.jpa.Entities.Stock;

/** Seeded entities, with ties and nulls in every attribute. */
final class Samples {
  static final int INVOICES = 160;
  static final int ACCOUNTS = 1_200;
  private static final List<String> NAMES =
      List.of("Acme", "acme tools", "Élan", "Birch & Co", "100%", "a_b", "", "O'Neil", "Straße");

  private final Random random = new Random(19);
  private final EntityManager manager;
  private final List<Country> countries = new ArrayList<>();
  private final List<Customer> customers = new ArrayList<>();

  private Samples(EntityManager manager) {
    this.manager = manager;
  }

  static void persist(EntityManager manager) {
    var samples = new Samples(manager);
    samples.customers();
    LongStream.rangeClosed(1, INVOICES).forEach(samples::invoice);
    samples.stock();
    samples.payments();
    samples.accounts();
  }

  private <T extends Base<Long>> T add(T entity, long id, Consumer<T> fill) {
    entity.id = id;
    fill.accept(entity);
    manager.persist(entity);
    return entity;
  }

  private <V> V maybe(int kinds, IntFunction<V> value) {
    return random.nextInt(6) == 0 ? null : value.apply(random.nextInt(kinds));
  }

  private <V> V maybe(List<V> values) {
    return maybe(values.size(), values::get);
  }

  private void customers() {
    for (long id = 1; id <= 12; id++) {
      countries.add(add(new Country(), id, country -> country.name = maybe(9, n -> "land" + n)));
    }
    for (long id = 1; id <= 150; id++) {
      customers.add(
          add(
              new Customer(),
              id,
              customer -> {
                customer.name = maybe(NAMES);
                customer.country = maybe(countries);
              }));
    }
  }

  @SuppressWarnings("JavaUtilDate")
  private void invoice(long id) {
    Instant start = Instant.parse("2024-03-29T22:00:00.123456Z");
    var invoice = new Invoice();
    invoice.number = "n" + (id * 37 % 1000);
    invoice.customer = maybe(customers);
    invoice.amount = maybe(40, n -> BigDecimal.valueOf(n * 1_234L - 9_000, 2));
    invoice.quantity = maybe(9, n -> n == 8 ? Integer.MAX_VALUE : n - 2);
    invoice.huge = maybe(5, n -> Long.MAX_VALUE - n);
    invoice.ratio = maybe(20, n -> n / 10.0);
    invoice.weight = maybe(20, n -> n / 10f);
    invoice.urgent = random.nextBoolean();
    invoice.status = maybe(List.of(Status.values()));
    invoice.ordinal = maybe(List.of(Status.values()));
    invoice.paid = maybe(List.of(true, false));
    invoice.price = maybe(30, n -> BigDecimal.valueOf(n * 333L - 1_000, 2));
    invoice.fee = maybe(9, n -> new Money(n * 25L));
    invoice.period = maybe(14, n -> YearMonth.of(2023, 6).plusMonths(n));
    invoice.effort = maybe(9, n -> Duration.ofMinutes(n * 45L));
    invoice.issued = maybe(20, n -> LocalDate.of(2024, 2, 20).plusDays(n));
    invoice.edited = maybe(20, n -> LocalDateTime.of(2024, 5, 1, 0, 0).plusHours(n * 8L));
    invoice.created = maybe(20, n -> start.plusSeconds(n * 30_000L));
    invoice.zoned = maybe(20, n -> start.plusSeconds(n * 30_000L).atOffset(ZoneOffset.UTC));
    invoice.archived = maybe(20, n -> Date.from(start.plusSeconds(n * 30_000L)));
    invoice.token = maybe(20, n -> UUID.nameUUIDFromBytes(new byte[] {(byte) n}));
    invoice.note = maybe(NAMES);
    invoice.address = new Address();
    invoice.address.city = maybe(5, n -> "city" + n);
    invoice.address.country = maybe(countries);
    add(invoice, id, same -> {});
    for (int place = 0; place < id % 3; place++) {
      var line = new Line();
      line.id = new LineId(id, place);
      line.invoice = invoice;
      line.product = maybe(3, n -> "product" + n);
      manager.persist(line);
    }
  }

  private void stock() {
    for (int i = 0; i < 4 * 12 * 3; i++) {
      var stock = new Stock();
      stock.shelf = "s" + i % 4;
      stock.country = countries.get(i / 4 % 12);
      stock.status = Status.values()[i / 48];
      stock.pieces = maybe(6, n -> n);
      manager.persist(stock);
    }
  }

  private void payments() {
    for (int i = 0; i < 150; i++) {
      Payment payment = i % 3 == 0 ? new Payment() : new CardPayment();
      payment.setId(new UUID(random.nextLong(), i));
      payment.setTotal(maybe(12, n -> n));
      if (payment instanceof CardPayment card) {
        card.setHolder(maybe(customers));
      }
      manager.persist(payment);
    }
  }

  private void accounts() {
    List<Account> accounts = new ArrayList<>();
    for (long id = 1; id <= ACCOUNTS; id++) {
      var account = new Account();
      account.customer = maybe(customers);
      account.manager = id < 10 ? null : accounts.get((int) id / 10 - 1);
      account.roles.addAll(List.of("user", "team" + id % 5));
      accounts.add(add(account, id, same -> {}));
      if (id % 2 == 0) {
        add(
            new Profile(),
            id,
            profile -> {
              profile.account = account;
              profile.nickname = maybe(NAMES);
            });
      }
    }
  }
}
