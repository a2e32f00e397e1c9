package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;

import com.vaadin.flow.data.provider.Query;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.it.harness.OrderLines;
import org.vaadin.addons.deepgrid.jooq.JooqDataProvider;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.PostgresListener;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

/** The code and the triggers in docs/live-data.md. */
class LiveDataExamplesTest {
  private final TestDatabase database = OrderLines.writable(30);
  private final DSLContext dsl = database.dsl();
  private final JooqSource<OrderLineRecord> orders =
      JooqSource.of(dsl, ORDER_LINE).withScope(() -> "Arctic");
  private final JooqDataProvider<OrderLineRecord> provider = orders.dataProvider();
  private final Semaphore refreshes = new Semaphore(0);

  LiveDataExamplesTest() {
    provider.addDataProviderListener(event -> refreshes.release());
    provider.size(new Query<>());
  }

  @AfterEach
  void close() {
    database.close();
  }

  @Test
  void aCallRefreshesTheGrids() {
    long id = 1;
    // docs:start
    dsl.update(ORDER_LINE).set(ORDER_LINE.PAID, true).where(ORDER_LINE.ID.eq(id)).execute();
    orders.refreshAll();
    // docs:end

    assertThat(refreshes.availablePermits()).isOne();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void eachTriggerRefreshesThem(int trigger) throws Exception {
    dsl.execute(triggers().get(trigger));
    DataSource dataSource = database.dataSource();
    // docs:start
    // Once for the application. Close it when that stops, as Spring does with a bean.
    PostgresListener listener = new PostgresListener(dataSource).listen("order_line", orders);
    // docs:end

    try (listener) {
      assertThat(refreshes.tryAcquire(30, TimeUnit.SECONDS)).as("on connecting").isTrue();
      for (String write :
          List.of(
              "update order_line set region = 'Arctic' where id = 1",
              "delete from order_line where id = 1")) {
        dsl.execute(write);
        assertThat(refreshes.tryAcquire(30, TimeUnit.SECONDS)).as(write).isTrue();
      }
    }
  }

  private static List<String> triggers() throws IOException {
    String page = Files.readString(Path.of("../docs/live-data.md"));
    return Pattern.compile("(?s)```sql(.*?)```")
        .matcher(page)
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
