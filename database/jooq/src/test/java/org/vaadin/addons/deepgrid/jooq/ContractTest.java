package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;
import org.vaadin.addons.deepgrid.testing.ProviderContract;

/** Both jOOQ providers keep the contract of providers. */
class ContractTest {
  private static final Field<Integer> ID = DSL.field(DSL.name("id"), SQLDataType.INTEGER.notNull());
  private static final Field<Integer> PARENT = DSL.field(DSL.name("parent"), SQLDataType.INTEGER);
  private static final List<Field<?>> COLUMNS =
      List.of(
          DSL.field(DSL.name("name"), SQLDataType.VARCHAR(40)),
          DSL.field(DSL.name("pieces"), SQLDataType.INTEGER),
          DSL.field(DSL.name("price"), SQLDataType.DECIMAL(10, 2)),
          DSL.field(DSL.name("weight"), SQLDataType.DOUBLE),
          DSL.field(DSL.name("at"), SQLDataType.LOCALDATETIME),
          DSL.field(DSL.name("paid"), SQLDataType.BOOLEAN));
  private static final List<String> NAMES =
      Arrays.asList("Bolt", "bolt", "", "Hex nut", "50% off", "a_b", null, "it's", "Écrou", "Zinc");

  @ParameterizedTest
  @ValueSource(strings = {"postgres", "h2"})
  void theFlatProviderKeepsTheContract(String database) {
    withParts(database, 130, source -> verify(ProviderContract.of(source::dataProvider)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"postgres", "h2"})
  void theTreeProviderKeepsTheContract(String database) {
    withParts(
        database,
        70,
        source -> verify(ProviderContract.of(() -> new JooqTreeDataProvider<>(source, PARENT))));
  }

  private static void verify(ProviderContract<Record> bare) {
    ProviderContract<Record> contract = bare;
    for (Field<?> column : COLUMNS) {
      contract = contract.withProperty(column.getName(), row -> row.get(column.getName()));
    }
    assertThatCode(contract::verify).doesNotThrowAnyException();
  }

  private static void withParts(String database, int rows, Consumer<JooqSource<Record>> test) {
    if (database.equals("h2")) {
      try (var h2 = DSL.using("jdbc:h2:mem:")) {
        test.accept(parts(h2, rows));
      }
    } else {
      try (TestDatabase postgres = TestDatabase.create()) {
        test.accept(parts(postgres.dsl(), rows));
      }
    }
  }

  private static JooqSource<Record> parts(DSLContext dsl, int rows) {
    List<Field<?>> fields = new ArrayList<>(List.of(ID, PARENT));
    fields.addAll(COLUMNS);
    var table = DSL.table(DSL.name("part"));
    dsl.createTable(table).columns(fields).primaryKey(ID).execute();
    var insert = dsl.insertInto(table, fields);
    for (int id = 0; id < rows; id++) {
      insert =
          insert.values(
              Arrays.asList(
                  id,
                  id < 3 ? null : id < 10 ? id % 2 : 4,
                  NAMES.get(id * 7 % NAMES.size()),
                  id % 7 == 3 ? null : id % 7,
                  id % 11 == 5 ? null : BigDecimal.valueOf(id % 61 * 25L, 2),
                  id % 9 * 0.1,
                  id % 13 == 1 ? null : LocalDateTime.of(2024, 2, 28, 0, 0).plusHours(id % 13 * 6L),
                  id % 5 == 0 ? null : id % 5 > 2));
    }
    insert.execute();
    return JooqSource.of(dsl, DSL.select(fields).from(table), ID);
  }
}
