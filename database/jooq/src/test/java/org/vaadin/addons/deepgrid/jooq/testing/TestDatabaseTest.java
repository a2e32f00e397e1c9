package org.vaadin.addons.deepgrid.jooq.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TestDatabaseTest {
  @Test
  void schemasDoNotSeeEachOthersTables() {
    try (var first = TestDatabase.create();
        var second = TestDatabase.create()) {
      first.dsl().execute("create table item (id int)");

      assertThat(first.dsl().fetchValue("select to_regclass('item')::text")).isEqualTo("item");
      assertThat(second.dsl().fetchValue("select to_regclass('item')::text")).isNull();
    }
  }
}
