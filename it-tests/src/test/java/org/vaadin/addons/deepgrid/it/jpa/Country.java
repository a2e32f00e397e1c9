package org.vaadin.addons.deepgrid.it.jpa;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.io.Serializable;

@Entity
public class Country implements Serializable {
  @Id private long id;
  private String name;

  public String getName() {
    return name;
  }
}
