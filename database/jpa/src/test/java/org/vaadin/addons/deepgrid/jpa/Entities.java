package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Column;
import jakarta.persistence.ConstraintMode;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ForeignKey;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Inheritance;
import jakarta.persistence.InheritanceType;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.MapsId;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Version;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.hibernate.type.YesNoConverter;

/** Entities as applications write them. None has equals. */
final class Entities {
  private Entities() {}

  @MappedSuperclass
  public abstract static class Base<K> implements Serializable {
    @Id K id;
    @Version int version;

    public K getId() {
      return id;
    }
  }

  @Entity(name = "Country")
  public static class Country extends Base<Long> {
    String name;

    public String getName() {
      return name;
    }
  }

  @Entity(name = "Customer")
  public static class Customer extends Base<Long> {
    String name;

    @ManyToOne(fetch = FetchType.LAZY)
    Country country;

    public String getName() {
      return name;
    }

    public Country getCountry() {
      return country;
    }
  }

  @Embeddable
  public static class Address implements Serializable {
    String city;

    @ManyToOne(fetch = FetchType.LAZY)
    Country country;
  }

  public enum Status {
    SENT,
    DRAFT,
    PAID
  }

  public record Money(long cents) implements Serializable {}

  @Entity(name = "Invoice")
  public static class Invoice extends Base<Long> {
    String number;

    @ManyToOne(fetch = FetchType.LAZY)
    Customer customer;

    @Column(precision = 12, scale = 2)
    BigDecimal amount;

    Integer quantity;
    Long huge;
    Double ratio;
    Float weight;
    boolean urgent;

    @Enumerated(EnumType.STRING)
    Status status;

    Status ordinal;

    @Convert(converter = YesNoConverter.class)
    Boolean paid;

    @Convert(converter = Cents.class)
    BigDecimal price;

    @Convert(converter = Amounts.class)
    Money fee;

    YearMonth period;
    Duration effort;
    LocalDate issued;
    LocalDateTime edited;
    Instant created;
    OffsetDateTime zoned;
    Date archived;
    UUID token;
    @Lob String note;
    @Embedded Address address;

    @OneToMany(mappedBy = "invoice")
    List<Line> lines = new ArrayList<>();

    public String getNumber() {
      return number;
    }

    public Customer getCustomer() {
      return customer;
    }

    public BigDecimal getAmount() {
      return amount;
    }

    String customerName() {
      return customer == null ? null : customer.getName();
    }

    String countryName() {
      return customer == null || customer.getCountry() == null
          ? null
          : customer.getCountry().getName();
    }
  }

  public static class Cents implements AttributeConverter<BigDecimal, Long> {
    @Override
    public Long convertToDatabaseColumn(BigDecimal euros) {
      return euros == null ? null : euros.movePointRight(2).longValueExact();
    }

    @Override
    public BigDecimal convertToEntityAttribute(Long cents) {
      return cents == null ? null : BigDecimal.valueOf(cents, 2);
    }
  }

  public static class Amounts implements AttributeConverter<Money, Long> {
    @Override
    public Long convertToDatabaseColumn(Money money) {
      return money == null ? null : money.cents();
    }

    @Override
    public Money convertToEntityAttribute(Long cents) {
      return cents == null ? null : new Money(cents);
    }
  }

  @Converter(autoApply = true)
  public static class Months implements AttributeConverter<YearMonth, String> {
    @Override
    public String convertToDatabaseColumn(YearMonth month) {
      return month == null ? null : month.toString();
    }

    @Override
    public YearMonth convertToEntityAttribute(String text) {
      return text == null ? null : YearMonth.parse(text);
    }
  }

  @Embeddable
  public record LineId(Long invoiceId, int place) implements Serializable {}

  @Entity(name = "Line")
  public static class Line implements Serializable {
    @EmbeddedId LineId id;

    @MapsId("invoiceId")
    @ManyToOne(fetch = FetchType.LAZY)
    Invoice invoice;

    String product;
  }

  public static class StockId implements Serializable {
    String shelf;
    Long country;
    Status status;
  }

  @Entity(name = "Stock")
  @IdClass(StockId.class)
  public static class Stock {
    @Id String shelf;

    @Id
    @ManyToOne(fetch = FetchType.LAZY)
    Country country;

    @Id
    @Enumerated(EnumType.STRING)
    Status status;

    Integer pieces;
  }

  /** Its attributes are read through getters. */
  @Entity(name = "Payment")
  @Inheritance(strategy = InheritanceType.JOINED)
  public static class Payment {
    private UUID id;
    private Integer total;

    @Id
    public UUID getId() {
      return id;
    }

    public void setId(UUID id) {
      this.id = id;
    }

    public Integer getTotal() {
      return total;
    }

    public void setTotal(Integer total) {
      this.total = total;
    }
  }

  @Entity(name = "CardPayment")
  public static class CardPayment extends Payment {
    private Customer holder;

    @ManyToOne(fetch = FetchType.LAZY)
    public Customer getHolder() {
      return holder;
    }

    public void setHolder(Customer holder) {
      this.holder = holder;
    }
  }

  /** Everything about it is eager. */
  @Entity(name = "Account")
  public static class Account extends Base<Long> {
    @ManyToOne Customer customer;
    @ManyToOne Account manager;

    @OneToOne(mappedBy = "account", fetch = FetchType.LAZY)
    Profile profile;

    @ElementCollection(fetch = FetchType.EAGER)
    Set<String> roles = new HashSet<>();
  }

  @Entity(name = "Profile")
  public static class Profile extends Base<Long> {
    @OneToOne(fetch = FetchType.LAZY)
    Account account;

    String nickname;

    public String getNickname() {
      return nickname;
    }
  }

  @Entity(name = "Folder")
  public static class Folder extends Base<Long> {
    @ManyToOne(fetch = FetchType.LAZY)
    @JoinColumn(name = "parent_id", foreignKey = @ForeignKey(ConstraintMode.NO_CONSTRAINT))
    Folder parent;

    @Column(name = "parent_id", insertable = false, updatable = false)
    Long parentId;

    String name;
    Integer bytes;
  }

  /** Tests fill it by SQL. */
  @Entity(name = "Reading")
  public static class Reading implements Serializable {
    @Id long id;
    String region;
    Integer sensor;
    Integer level;
  }

  /** Its columns do not hold quite what its attributes say. */
  @Entity(name = "Legacy")
  public static class Legacy {
    @Id long id;

    @Column(columnDefinition = "real")
    Double narrow;

    @Column(columnDefinition = "timestamp(6)")
    LocalDate dated;

    @Column(columnDefinition = "time(6)")
    java.sql.Time timed;

    @Convert(converter = Codes.class)
    String code;

    @Convert(converter = Debts.class)
    Integer debt;

    @Convert(converter = Sizes.class)
    Integer distance;

    String email;
  }

  /** Reads several stored texts as one, and NULL as a value. */
  public static class Codes implements AttributeConverter<String, String> {
    @Override
    public String convertToDatabaseColumn(String code) {
      return code;
    }

    @Override
    public String convertToEntityAttribute(String stored) {
      return stored == null ? "NONE" : stored.trim().toUpperCase(Locale.ROOT);
    }
  }

  /** Reverses the order, and reads NULL as zero. */
  public static class Debts implements AttributeConverter<Integer, Integer> {
    @Override
    public Integer convertToDatabaseColumn(Integer debt) {
      return debt == null ? null : -debt;
    }

    @Override
    public Integer convertToEntityAttribute(Integer balance) {
      return balance == null ? 0 : -balance;
    }
  }

  /** Keeps no order. */
  public static class Sizes implements AttributeConverter<Integer, Integer> {
    @Override
    public Integer convertToDatabaseColumn(Integer size) {
      return size;
    }

    @Override
    public Integer convertToEntityAttribute(Integer signed) {
      return signed == null ? null : Math.abs(signed);
    }
  }
}
