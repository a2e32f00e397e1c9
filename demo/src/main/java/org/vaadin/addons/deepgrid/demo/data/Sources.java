package org.vaadin.addons.deepgrid.demo.data;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.CHAT_MESSAGE;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.ORDER_LINE;
import static org.vaadin.addons.deepgrid.demo.schema.Tables.PRODUCT;

import java.util.concurrent.Executor;
import javax.sql.DataSource;
import org.jooq.DSLContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ChatMessageRecord;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.OrderLineRecord;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ProductRecord;
import org.vaadin.addons.deepgrid.jooq.JooqSource;
import org.vaadin.addons.deepgrid.jooq.PostgresListener;

/** One source for each table, so that all users share its counts and landmarks. */
@Configuration(proxyBeanMethods = false)
class Sources {
  @Bean
  JooqSource<OrderLineRecord> orderLines(DSLContext dsl, Executor executor) {
    return JooqSource.of(dsl, ORDER_LINE).withExecutor(executor);
  }

  /** A trigger tells of every write to the order lines, whichever server or program made it. */
  @Bean
  PostgresListener changes(DataSource dataSource, JooqSource<OrderLineRecord> orderLines) {
    return new PostgresListener(dataSource).listen("order_line", orderLines);
  }

  @Bean
  JooqSource<ProductRecord> products(DSLContext dsl, Executor executor) {
    return JooqSource.of(dsl, PRODUCT).withExecutor(executor);
  }

  @Bean
  JooqSource<ChatMessageRecord> chatMessages(DSLContext dsl) {
    return JooqSource.of(dsl, CHAT_MESSAGE);
  }
}
