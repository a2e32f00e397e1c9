package org.vaadin.addons.deepgrid.it.jpa;

import org.jooq.DSLContext;
import org.springframework.data.jpa.repository.JpaRepository;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.jpa.JpaSource;

/**
 * The tables of this package's tests. Every tenth invoice has no customer, and every fourth
 * customer no country. Invoices 4 to 6 correct the first three, and all later ones the fourth.
 */
final class Invoices {
  static final int COUNT = 5_000;

  /** The joins for plain SQL, with the aliases i, c and n. */
  static final String FROM =
      " from invoice i left join customer c on c.id = i.customer_id"
          + " left join country n on n.id = c.country_id ";

  private static final TestDatabase DATABASE = TestDatabase.create();

  static final DSLContext SQL = DATABASE.dsl();
  static final JpaUnit UNIT =
      new JpaUnit(DATABASE.dataSource(), Invoice.class, Customer.class, Country.class);
  static final Repository REPOSITORY = UNIT.repository(Repository.class);

  public interface Repository extends JpaRepository<Invoice, Long> {}

  private Invoices() {}

  static JpaSource<Invoice> source() {
    return JpaSource.of(UNIT.factory(), Invoice.class);
  }

  /** Puts the tables in their first state. */
  static void reset() {
    SQL.execute(
        """
        create table if not exists country (id bigint primary key, name text not null);
        create table if not exists customer (id bigint primary key, name text not null,
          country_id bigint);
        create table if not exists invoice (id bigint primary key, version int not null,
          number text not null, owner text not null, amount numeric(10, 2) not null,
          note text not null, customer_id bigint, corrects_id bigint);
        delete from invoice;
        delete from customer;
        delete from country;
        insert into country select n, 'Country ' || lpad(n::text, 2, '0')
        from generate_series(1, 40) n;
        insert into customer
        select n, 'Customer ' || lpad(n::text, 3, '0'), case when n %% 4 > 0 then 1 + n * 7 %% 39 end
        from generate_series(1, 499) n;
        insert into invoice
        select n, 0, 'INV-' || lpad(n::text, 4, '0'), case when n %% 5 = 0 then 'south' else 'north' end,
          n %% 700 + 0.25, '', case when n %% 10 > 0 then 1 + n %% 499 end,
          case when n > 6 then 4 when n > 3 then n - 3 end
        from generate_series(1, %d) n;
        analyze country, customer, invoice
        """
            .formatted(COUNT));
  }
}
