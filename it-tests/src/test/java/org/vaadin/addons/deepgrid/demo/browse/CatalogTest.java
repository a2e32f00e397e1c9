package org.vaadin.addons.deepgrid.demo.browse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchRuntimeException;

import com.vaadin.flow.data.provider.Query;
import com.zaxxer.hikari.HikariDataSource;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.demo.data.DemoSettings;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class CatalogTest {
  @Test
  void aQueryThatWouldWriteIsRefusedAndAnAlteredTableIsReadAnew() {
    try (var database = TestDatabase.create();
        var catalog = catalog(database.url())) {
      database.dsl().execute("create table item as select 1 as id; create sequence counter");
      database.dsl().execute("alter table item add primary key (id)");
      var source = catalog.source("item");
      var writing = source.where(DSL.condition("nextval('counter') > 0")).dataProvider();

      assertThatThrownBy(() -> writing.size(new Query<>())).hasStackTraceContaining("read-only");
      assertThat(catalog.source("item")).isSameAs(source);
      database.dsl().execute("alter table item add name text");
      assertThat(catalog.source("item").getTable().field("name")).isNotNull();
    }
  }

  @Test
  void aWrongAddressIsExplained() {
    assertThatThrownBy(() -> catalog("postgres://localhost/shop"))
        .hasMessageContaining("--demo.browse.url must look like");
    try (var database = TestDatabase.create();
        var catalog = catalog(database.url().replaceFirst("/\\w+\\?", "/absent?"))) {
      assertThat(Problem.of(catchRuntimeException(catalog::tables)).getText())
          .contains("cannot be read", "absent");
    }
  }

  private static Catalog catalog(String url) {
    var settings = new DemoSettings(null, "", null, new DemoSettings.Browse(url, null, null));
    return new Catalog(settings, new HikariDataSource(), Runnable::run);
  }
}
