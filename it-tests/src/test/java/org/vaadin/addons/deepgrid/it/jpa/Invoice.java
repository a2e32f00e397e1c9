package org.vaadin.addons.deepgrid.it.jpa;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Version;
import java.io.Serializable;
import java.math.BigDecimal;

/** Like the other entities here, it has no {@code equals}. */
@Entity
public class Invoice implements Serializable {
  @Id private long id;
  @Version private int version;
  private String number;
  private String owner;
  private BigDecimal amount;
  private String note;

  @ManyToOne(fetch = FetchType.LAZY)
  private Customer customer;

  @ManyToOne(fetch = FetchType.LAZY)
  private Invoice corrects;

  public String getNumber() {
    return number;
  }

  public String getOwner() {
    return owner;
  }

  public Invoice getCorrects() {
    return corrects;
  }

  public BigDecimal getAmount() {
    return amount;
  }

  public String getNote() {
    return note;
  }

  public void setNote(String note) {
    this.note = note;
  }

  public Customer getCustomer() {
    return customer;
  }
}
