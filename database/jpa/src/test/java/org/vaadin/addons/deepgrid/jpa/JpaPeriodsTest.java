package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;

import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.value.Periods;

/** A period's count and total are those of the entities that are in it, which its filter finds. */
class JpaPeriodsTest {
  private static final ZoneId SAO_PAULO = ZoneId.of("America/Sao_Paulo");
  private static final List<String> PROPERTIES =
      List.of(
          "due",
          "oldDue",
          "stamp",
          "oldStamp",
          "made",
          "shifted",
          "zoned",
          "plain",
          "millis",
          "cut");

  @Entity(name = "Happening")
  public static class Happening {
    @Id long id;
    LocalDate due;
    java.sql.Date oldDue;
    LocalDateTime stamp;
    Timestamp oldStamp;
    Instant made;
    OffsetDateTime shifted;
    ZonedDateTime zoned;
    Date plain;

    @Temporal(TemporalType.DATE)
    Date cut;

    @Convert(converter = Millis.class)
    Instant millis;

    @Convert(converter = Unsigned.class)
    Integer distance;
  }

  public static class Millis implements AttributeConverter<Instant, Long> {
    @Override
    public Long convertToDatabaseColumn(Instant time) {
      return time == null ? null : time.toEpochMilli();
    }

    @Override
    public Instant convertToEntityAttribute(Long millis) {
      return millis == null ? null : Instant.ofEpochMilli(millis);
    }
  }

  public static class Unsigned implements AttributeConverter<Integer, Integer> {
    @Override
    public Integer convertToDatabaseColumn(Integer number) {
      return number;
    }

    @Override
    public Integer convertToEntityAttribute(Integer number) {
      return number == null ? null : Math.abs(number);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfDateInEveryPeriod(Store store) throws Exception {
    try (EntityManagerFactory factory = newFactory(store)) {
      // The last has no midnight in São Paulo.
      fill(factory, "2018-01-01T02:00:00Z", "2018-04-01T03:00:00Z", "2018-11-04T03:00:00Z");
      JpaDataProvider<Happening> provider = JpaSource.of(factory, Happening.class).dataProvider();
      List<Happening> rows = provider.fetch(all(null)).toList();
      for (String property : PROPERTIES) {
        for (DatePeriod period : DatePeriod.values()) {
          // This total is put together in Java.
          check(provider, rows, property, period, period == DatePeriod.MONTH ? "distance" : "id");
        }
      }
    }
  }

  @Test
  void postgresGivesALevelWithOneStatementAndHasGroupsForInfinityAndEarlyYears() throws Exception {
    try (EntityManagerFactory factory = newFactory(Store.POSTGRES)) {
      fill(factory, "2018-01-01T02:00:00Z");
      JpaDataProvider<Happening> provider = JpaSource.of(factory, Happening.class).dataProvider();
      var statistics = factory.unwrap(org.hibernate.SessionFactory.class).getStatistics();
      statistics.setStatisticsEnabled(true);
      var days = new DateGrouping("made", DatePeriod.DAY, SAO_PAULO);
      assertThat(provider.fetchGroups(days, List.of(), all(null))).hasSize(3);
      assertThat(statistics.getPrepareStatementCount()).isOne();

      new JdbcTemplate(Store.POSTGRES.pool())
          .execute(
              "delete from Happening; insert into Happening (id, due, oldDue, stamp, oldStamp, made, shifted, zoned, plain)"
                  + " select id, x, x, x, x, x, x, x, x from unnest(cast(array['-infinity', '0044-03-15 BC', '0044-03-15', 'infinity'] as timestamp[])) with ordinality t(x, id)");
      provider.refreshAll();
      for (String property : PROPERTIES.subList(0, 8)) {
        DateGrouping years = grouping(property, DatePeriod.YEAR);
        List<Group> groups = provider.fetchGroups(years, List.of(), all(null));
        assertThat(groups)
            .as(property)
            .extracting(Group::value)
            .containsExactly(
                LocalDate.MIN, LocalDate.of(-43, 1, 1), LocalDate.of(44, 1, 1), LocalDate.MAX);
        for (int i = 0; i < groups.size(); i++) {
          var filter = Periods.filter(years, type(property), (LocalDate) groups.get(i).value());
          assertThat(ids(provider, all(filter))).as(property).containsExactly(i + 1L);
        }
      }
    }
  }

  private static void check(
      JpaDataProvider<Happening> provider,
      List<Happening> rows,
      String property,
      DatePeriod period,
      String summed)
      throws Exception {
    DateGrouping dates = grouping(property, period);
    List<Total> sum = List.of(new Total(summed, Total.Kind.SUM));
    List<Group> groups = provider.fetchGroups(dates, sum, all(null, "-" + property));
    assertThat(provider.countGroups(dates, null)).as("%s", dates).isEqualTo(groups.size());
    assertThat(groups.stream().mapToInt(Group::count).sum()).isEqualTo(rows.size());
    assertThat(groups.stream().map(group -> (LocalDate) group.value()))
        .isSortedAccordingTo(Comparator.nullsFirst(Comparator.reverseOrder()));
    for (Group group : groups) {
      List<Happening> own =
          rows.stream()
              .filter(row -> Objects.equals(dates.groupOf(value(row, property)), group.value()))
              .toList();
      assertThat(
              ids(provider, all(Periods.filter(dates, type(property), (LocalDate) group.value()))))
          .as("%s, %s", dates, group)
          .hasSize(group.count())
          .isEqualTo(own.stream().map(row -> row.id).toList());
      assertThat(((Number) group.totals().get(0)).longValue())
          .isEqualTo(
              own.stream().mapToLong(row -> ((Number) value(row, summed)).longValue()).sum());
    }
    assertThat(provider.fetchGroups(dates, sum, all(null, summed)))
        .hasSameElementsAs(groups)
        .isSortedAccordingTo(
            Comparator.comparing(group -> ((Number) group.totals().get(0)).longValue()));
  }

  private static DateGrouping grouping(String property, DatePeriod period) throws Exception {
    return new DateGrouping(
        property, period, TimeTypes.isInstant(type(property)) ? SAO_PAULO : ZoneId.systemDefault());
  }

  private static Class<?> type(String property) throws Exception {
    return Happening.class.getDeclaredField(property).getType();
  }

  private static Object value(Happening row, String property) {
    try {
      return Happening.class.getDeclaredField(property).get(row);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(property, e);
    }
  }

  private static EntityManagerFactory newFactory(Store store) {
    return Store.newFactory(
        store.pool(), Map.of("hibernate.hbm2ddl.auto", "create-drop"), Happening.class);
  }

  /** Has rows at each instant, just before it and some hours before, and one with no dates. */
  private static void fill(EntityManagerFactory factory, String... edges) {
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      var empty = new Happening();
      empty.distance = 0;
      manager.persist(empty);
      int id = 0;
      for (Instant edge : Arrays.stream(edges).map(Instant::parse).toList()) {
        for (Duration before : List.of(Duration.ZERO, Duration.ofMillis(1), Duration.ofHours(4))) {
          var row = new Happening();
          row.id = ++id;
          row.made = edge.minus(before);
          row.millis = row.made;
          row.plain = Date.from(row.made);
          row.shifted = row.made.atOffset(ZoneOffset.ofHours(id));
          row.zoned = row.made.atZone(ZoneId.of("Asia/Tokyo"));
          row.stamp = LocalDateTime.ofInstant(row.made, SAO_PAULO);
          row.oldStamp = Timestamp.valueOf(row.stamp);
          row.due = row.stamp.toLocalDate();
          row.oldDue = java.sql.Date.valueOf(row.due);
          row.cut = row.oldDue;
          row.distance = id - 5;
          manager.persist(row);
        }
      }
      manager.getTransaction().commit();
    }
  }
}
