package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Persistence;
import jakarta.persistence.Temporal;
import jakarta.persistence.TemporalType;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.DatePeriod;
import org.vaadin.addons.deepgrid.internal.value.Periods;
import org.vaadin.addons.deepgrid.testing.ProviderContract;

/** An application on EclipseLink, which takes the URL of an empty database and checks its grids. */
public final class PlainApp implements Consumer<String> {

  @Entity(name = "Team")
  public static class Team {
    @Id long id;
    String name;
    @ManyToOne Team parent;
  }

  @Entity(name = "Player")
  public static class Player {
    @Id long id;
    Integer score;
    LocalDate joined;

    @Temporal(TemporalType.DATE)
    Date born;

    @ManyToOne(fetch = FetchType.LAZY)
    Team team;
  }

  @Override
  public void accept(String url) {
    Map<String, String> settings =
        Map.of(
            "eclipselink.persistencexml",
            "META-INF/plain-persistence.xml",
            "jakarta.persistence.jdbc.driver",
            "org.postgresql.Driver",
            "jakarta.persistence.jdbc.url",
            url);
    try (EntityManagerFactory factory = Persistence.createEntityManagerFactory("plain", settings)) {
      fill(factory);
      JpaSource<Player> players = JpaSource.of(factory, Player.class);
      assertThat(players.dataProvider().fetch(Asking.page(0, 50)))
          .hasSize(50)
          .allMatch(
              player ->
                  player.id % 6 == 0 ? player.team == null : player.team.id == player.id % 14 + 1);
      ProviderContract.of(players::dataProvider)
          .withProperty("score", player -> player.score)
          .withProperty("joined", player -> player.joined)
          .withProperty("team.name", player -> player.team == null ? null : player.team.name)
          .verify();
      var days = new DateGrouping("born", DatePeriod.DAY, ZoneId.of("Pacific/Kiritimati"));
      JpaDataProvider<Player> provider = players.dataProvider();
      assertThat(provider.fetchGroups(days, List.of(), Asking.all(null)))
          .hasSize(5)
          .allSatisfy(
              group ->
                  assertThat(
                          provider.fetch(
                              Asking.all(
                                  Periods.filter(days, Date.class, (LocalDate) group.value()))))
                      .hasSize(22)
                      .allMatch(player -> group.value().equals(days.groupOf(player.born))));
      JpaSource<Team> teams = JpaSource.of(factory, Team.class);
      ProviderContract.of(() -> new JpaTreeDataProvider<>(teams, "parent"))
          .withProperty("name", (Team team) -> team.name)
          .verify();

      // Serialisation, and containers, inspect every method of a class.
      for (Class<?> type :
          List.of(JpaSource.class, JpaDataProvider.class, JpaTreeDataProvider.class)) {
        assertThat(type.getDeclaredMethods()).isNotEmpty();
      }
    }
  }

  private static void fill(EntityManagerFactory factory) {
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      List<Team> teams = new ArrayList<>();
      for (int id = 0; id < 14; id++) {
        var team = new Team();
        team.id = id + 1L;
        team.name = id % 5 == 0 ? null : "team" + id % 4;
        team.parent = id < 3 ? null : teams.get(id / 3 - 1);
        teams.add(team);
        manager.persist(team);
      }
      for (int id = 1; id <= 110; id++) {
        var player = new Player();
        player.id = id;
        player.score = id % 7 == 0 ? null : id * 13 % 9;
        player.joined = id % 5 == 0 ? null : LocalDate.of(2024, 1, 1).plusDays(id % 11);
        player.born = java.sql.Date.valueOf(LocalDate.of(1999, 12, 29).plusDays(id % 5));
        player.team = id % 6 == 0 ? null : teams.get(id % teams.size());
        manager.persist(player);
      }
      manager.getTransaction().commit();
    }
  }
}
