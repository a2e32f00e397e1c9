package example;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;

@Entity
public class OrderLine {
  @Id private long id;
  private String region;
  private int quantity;

  public long getId() {
    return id;
  }

  public String getRegion() {
    return region;
  }

  public int getQuantity() {
    return quantity;
  }
}
