package org.vaadin.addons.deepgrid.it.bench;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A row of {@link BenchData}'s table. */
@Entity
public class Sale {
  @Id long id;

  @Column(nullable = false)
  String region;

  @Column(nullable = false)
  String country;

  @Column(nullable = false)
  String customer;

  @Column(nullable = false)
  String product;

  @Column(name = "shipped_on")
  LocalDate shippedOn;

  int quantity;

  @Column(nullable = false)
  BigDecimal amount;
}
