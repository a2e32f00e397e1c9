package org.vaadin.addons.deepgrid.it.jpa;

import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import java.io.Serializable;

@Entity
public class Customer implements Serializable {
  @Id private long id;
  private String name;

  @ManyToOne(fetch = FetchType.LAZY)
  private Country country;

  public String getName() {
    return name;
  }

  public Country getCountry() {
    return country;
  }
}
