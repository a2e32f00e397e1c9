package org.vaadin.addons.deepgrid.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jpa.Asking.all;
import static org.vaadin.addons.deepgrid.jpa.Asking.ids;
import static org.vaadin.addons.deepgrid.jpa.Asking.page;
import static org.vaadin.addons.deepgrid.jpa.Asking.scroll;

import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Lob;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.OneToOne;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.hibernate.annotations.Formula;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.annotations.SQLRestriction;
import org.hibernate.type.SqlTypes;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.data.jpa.domain.AbstractAuditable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.ProviderContract;

/** Mappings that JPA's metamodel describes in part only. */
class MappingsTest {
  private static TestDatabase database;
  private static EntityManagerFactory factory;

  @Entity(name = "Member")
  @SQLRestriction("not gone")
  public static class Member {
    @Id long id;
    String name;
    boolean gone;

    public String getName() {
      return name;
    }
  }

  @Entity(name = "Badge")
  public static class Badge implements Serializable {
    @Id @OneToOne Member member;
    String title;
  }

  @Entity(name = "Post")
  public static class Post extends AbstractAuditable<Member, Long> {
    @Lob
    @JdbcTypeCode(SqlTypes.LONGVARCHAR)
    String body;

    @Column(columnDefinition = "numeric(10, 2)")
    Float price;

    @Column(columnDefinition = "real")
    Double share;

    @Formula("length(body)")
    Integer letters;
  }

  @Entity(name = "Task")
  public static class Task {
    @Id long id;
    String title;

    @ManyToOne(fetch = FetchType.LAZY)
    Member helper;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    Member lead;
  }

  @MappedSuperclass
  public abstract static class Node<K, N extends Node<K, N>> {
    @EmbeddedId K id;

    @ManyToOne(fetch = FetchType.LAZY)
    N parent;
  }

  @Embeddable
  public static class Code implements Serializable {
    int major;
    int minor;
  }

  @Entity(name = "Chapter")
  public static class Chapter extends Node<Code, Chapter> {
    String title;
  }

  @BeforeAll
  static void open() {
    database = TestDatabase.create();
    factory =
        Store.newFactory(
            database.dataSource(),
            Map.of("hibernate.hbm2ddl.auto", "create-only"),
            MappingsTest.class.getClasses());
    database
        .dsl()
        .execute(
            """
        insert into Member (id, name, gone) values (1, 'b', false), (2, 'a', false), (3, 'c', true);
        insert into Badge (member_id, title) values (1, 'y'), (2, 'x');
        insert into Post (id, createdBy_id, body, price, share)
          select x, nullif(x % 3, 0), 'text ' || x % 10, 19.98 + x % 3 / 100.0, 0.125 + 1048576 * (x = 1)::int * 16 from generate_series(1, 60) x;
        insert into Task (id, title, helper_id, lead_id) values (1, 'one', 3, 1), (2, 'two', 1, 3), (3, 'three', null, 2);
        insert into Chapter (major, minor, parent_major, parent_minor, title)
          select x / 4, x % 4, case when x % 4 > 0 then x / 4 end, case when x % 4 > 0 then 0 end, 't' || x % 5 from generate_series(0, 23) x
        """);
  }

  @AfterAll
  static void close() {
    factory.close();
    database.close();
  }

  private static <T> JpaDataProvider<T> provider(Class<T> type) {
    return JpaSource.of(factory, type).dataProvider();
  }

  @Test
  void springsAuditableBaseClassHasItsIdAndItsUser() {
    JpaDataProvider<Post> posts = provider(Post.class);
    assertThat(scroll(posts, 7, "createdBy.name"))
        .isEqualTo(
            database
                .dsl()
                .fetchValues(
                    "select p.id from Post p left join Member m on m.id = p.createdBy_id order by m.name, p.id"));
    assertThat(posts.fetch(page(0, 1)).findFirst().flatMap(Post::getCreatedBy).map(Member::getName))
        .hasValue("b");
    assertThat(
            posts.fetchTotals(
                List.of(new Total("id", Total.Kind.MAXIMUM), new Total("letters", Total.Kind.SUM)),
                null))
        .containsExactly(60L, BigDecimal.valueOf(360));
  }

  @Test
  void aColumnIsReadAsWhatItIsAndNotAsItsAttributeSays() {
    JpaDataProvider<Post> posts = provider(Post.class);
    assertThat(posts.size(all(RowFilter.contains("body", "T 7")))).isEqualTo(6);
    assertThat(posts.size(all(RowFilter.oneOf("price", List.of(19.99f))))).isEqualTo(20);
    assertThat(posts.size(all(RowFilter.between("price", null, 19.99)))).isEqualTo(40);
    // Added up as floats, the small values would vanish beside the large one.
    assertThat(posts.fetchTotals(List.of(new Total("share", Total.Kind.SUM)), null))
        .containsExactly(16_777_216 + 59 * 0.125);
  }

  @Test
  void anIdMayBeAnAssociationWithNoIdClass() {
    JpaDataProvider<Badge> badges = provider(Badge.class);
    assertThat(scroll(badges, 1, "title")).containsExactly(2L, 1L);
    assertThat(badges.fetch(all(null, "member.name")).map(badge -> badge.title))
        .containsExactly("x", "y");
  }

  @Test
  void aGenericBaseClassMayHoldAnEmbeddedIdAndTheParent() {
    JpaSource<Chapter> chapters = JpaSource.of(factory, Chapter.class);
    assertThat(ids(chapters.dataProvider(), page(5, 1))).containsExactly(List.of(1, 1));
    ProviderContract.of(() -> new JpaTreeDataProvider<>(chapters, "parent"))
        .withProperty("title", (Chapter chapter) -> chapter.title)
        .verify();
  }

  @Test
  void savingAnEntityKeepsItsKeyToAHiddenRow() {
    List<Task> tasks = provider(Task.class).fetch(page(0, 10)).toList();
    assertThat(tasks).extracting(task -> task.helper != null).containsExactly(true, true, false);
    assertThat(tasks.get(1).helper.getName()).isEqualTo("b");
    try (EntityManager manager = factory.createEntityManager()) {
      manager.getTransaction().begin();
      tasks.get(0).title = "changed";
      manager.merge(tasks.get(0));
      manager.getTransaction().commit();
    }
    assertThat(database.dsl().fetchValue("select title || helper_id from Task where id = 1"))
        .isEqualTo("changed3");
  }
}
