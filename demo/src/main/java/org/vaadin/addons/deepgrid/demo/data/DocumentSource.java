package org.vaadin.addons.deepgrid.demo.data;

import static org.vaadin.addons.deepgrid.demo.schema.Tables.DOCUMENT;

import org.jooq.DSLContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.DocumentRecord;
import org.vaadin.addons.deepgrid.jooq.JooqSource;

/** The folders and files, whose counts and landmarks all users share. */
@Configuration(proxyBeanMethods = false)
class DocumentSource {
  @Bean
  JooqSource<DocumentRecord> documents(DSLContext dsl) {
    return JooqSource.of(dsl, DOCUMENT);
  }
}
