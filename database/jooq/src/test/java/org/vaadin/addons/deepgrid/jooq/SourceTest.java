package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.tuple;
import static org.vaadin.addons.deepgrid.jooq.Queries.ids;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;
import static org.vaadin.addons.deepgrid.jooq.Queries.size;
import static org.vaadin.addons.deepgrid.jooq.Queries.sort;
import static org.vaadin.addons.deepgrid.jooq.Queries.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.jooq.testing.TestDatabase;

class SourceTest {
  private static final TestDatabase DATABASE = TestDatabase.create();
  private static final DSLContext SQL = DATABASE.dsl();

  record Line(int orderNo, int lineNo, String product) {}

  record Nameless(String product) {}

  @BeforeAll
  static void fill() {
    SQL.execute(
        """
        create table line (order_no int, line_no int, product text, primary key (order_no, line_no));
        insert into line select o, l, 'P' || (o + l) % 3 from generate_series(1, 4) o, generate_series(1, 3) l;
        create table product (code text not null unique, alias text unique, price int);
        insert into product values ('P0', null, 30), ('P1', null, 10), ('P2', 'x', 20);
        create table by_uuid (id uuid primary key);
        insert into by_uuid select md5(n::text)::uuid from generate_series(1, 9) n;
        create table by_bytes (id bytea primary key);
        insert into by_bytes select decode(md5(n::text), 'hex') from generate_series(1, 9) n;
        create table "odd ""name"" ?" ("a ""b"" {0} ?" text primary key);
        insert into "odd ""name"" ?" select 'k''' || n from generate_series(1, 9) n;
        create view cheap as select * from product where price < 30
        """);
  }

  @AfterAll
  static void close() {
    DATABASE.close();
  }

  private static JooqSource<Record> lines() {
    return JooqSource.of(SQL, table(SQL, "line"));
  }

  @Test
  void aCompositeKeyIdentifiesItemsAndFollowsTheLastDirection() {
    assertThat(ids(lines().dataProvider(), 0, 3, "-product"))
        .containsExactly(List.of(4, 1), List.of(3, 2), List.of(2, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"by_uuid", "by_bytes", "odd \"name\" ?"})
  void keysOfAnyTypeAndNameIdentifyLocateAndSelect(String name) {
    Table<Record> table = table(SQL, name);
    var provider = JooqSource.of(SQL, table).dataProvider();
    List<Record> all = provider.fetch(query("")).toList();

    assertThat(ids(provider, 4, 2, ""))
        .containsExactly(provider.getId(all.get(4)), provider.getId(all.get(5)));
    assertThat(provider.indexOf(all.get(7), query(""))).hasValue(7);
    var selection = new ItemSelection<>(false, null, Set.of(all.get(2)));
    assertThat(SQL.fetch(table, provider.toCondition(selection))).containsExactly(all.get(2));
  }

  @Test
  void aUniqueKeyWithoutNullsStandsInForAPrimaryKey() {
    var provider = JooqSource.of(SQL, table(SQL, "product")).dataProvider();

    assertThat(ids(provider, 0, 9, "price")).containsExactly("P1", "P2", "P0");
  }

  @Test
  void aViewNeedsItsKeyNamed() {
    Table<Record> view = table(SQL, "cheap");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> JooqSource.of(SQL, view))
        .withMessageContainingAll("'cheap' has no primary key", "JooqSource.of(dsl, rows, key");
    assertThat(ids(JooqSource.of(SQL, view, view.field("code")).dataProvider(), 0, 9, "-price"))
        .containsExactly("P2", "P1");
  }

  @Test
  void aKeyThatHoldsNullIsReported() {
    Table<Record> product = table(SQL, "product");
    var provider = JooqSource.of(SQL, product, product.field("alias")).dataProvider();

    assertThatIllegalStateException()
        .isThrownBy(() -> ids(provider, 0, 9, ""))
        .withMessageContaining("'alias' is NULL");
  }

  @Test
  void unusableTablesAndSelectsAreRefusedWithAdvice() {
    Table<Record> product = table(SQL, "product");
    Field<?> code = product.field("code");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> JooqSource.of(SQL, DSL.table(DSL.name("product"))))
        .withMessageContaining("columns of 'product' are unknown");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> JooqSource.of(SQL, SQL.select(code, code).from(product), code))
        .withMessageContaining("Two columns are named 'code'");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> JooqSource.of(SQL, SQL.select(product.field("price")).from(product), code))
        .withMessageContaining("The key 'code' is not among");
    assertThatIllegalArgumentException().isThrownBy(() -> lines().withTimeout(Duration.ZERO));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ids(lines().dataProvider(), -1, 5, ""))
        .withMessageContaining("negative");
  }

  @Test
  void anUnknownPropertyIsRefusedBeforeAnyStatementRuns() {
    var statements = new Statements(SQL);
    var provider = JooqSource.of(statements.dsl(), table(SQL, "line")).dataProvider();

    assertThat(
            statements.of(
                () ->
                    assertThatIllegalArgumentException()
                        .isThrownBy(() -> ids(provider, 0, 5, "product; select 1"))
                        .withMessageContainingAll("[order_no, line_no, product]", "withProperty")))
        .isEmpty();
  }

  @Test
  void aGroupedJoinIsPagedSortedAndFilteredByItsComputedField() {
    Table<Record> line = table(SQL, "line");
    Table<Record> product = table(SQL, "product");
    Field<Integer> order = line.field("order_no", Integer.class);
    Field<BigDecimal> total = DSL.sum(product.field("price", Integer.class).mul(order)).as("total");
    var source =
        JooqSource.of(
            SQL,
            SQL.select(order, total)
                .from(line.join(product).on("product = code"))
                .where(order.gt(1))
                .groupBy(order),
            order);
    var provider = source.where(source.column(total).lt(BigDecimal.valueOf(200))).dataProvider();

    assertThat(provider.fetch(query("-total")))
        .extracting(row -> row.get(order), row -> row.value2().intValue())
        .containsExactly(tuple(3, 180), tuple(2, 120));
    assertThat(size(provider)).isEqualTo(2);
  }

  @Test
  void itemsCanBeOfTheApplicationsOwnClass() {
    var byName = lines().into(Line.class).withDefaultSort(sort("-orderNo,lineNo")).dataProvider();
    var byFunction =
        lines()
            .into(Line.class)
            .map(
                line -> line.orderNo() + "/" + line.lineNo(),
                text -> Stream.of(text.split("/")).map(Integer::valueOf).toList())
            .dataProvider();

    assertThat(byName.fetch(query(0, 1, "", null))).containsExactly(new Line(4, 1, "P2"));
    assertThat(byName.getId(new Line(4, 1, "changed"))).isEqualTo(List.of(4, 1));
    assertThat(byFunction.fetch(query(1, 2, "", null))).containsExactly("1/2", "1/3");
    assertThat(byFunction.indexOf("2/1", query(""))).hasValue(3);
    assertThat(byFunction.indexOf("9/9", query(""))).isEmpty();
    assertThat(byFunction.indexOf("2/1", query(0, 0, "", RowFilter.contains("product", "1"))))
        .isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lines().into(Nameless.class).dataProvider().getId(new Nameless("P0")))
        .withMessageContaining("[order_no, line_no]");
  }

  @Test
  void aSelectionBecomesAConditionWithinTheProvidersOwn() {
    JooqSource<Line> source = lines().into(Line.class);
    var provider = source.dataProvider();
    var refreshes = new AtomicInteger();
    provider.addDataProviderListener(event -> refreshes.incrementAndGet());
    provider.setCondition(DSL.condition("order_no <= ?", 3));
    Set<Line> items = Set.of(new Line(1, 2, "P0"), new Line(4, 2, "P0"));
    RowFilter filter = RowFilter.equalsText("product", "p0");
    ToIntFunction<ItemSelection<Line>> count =
        selection -> SQL.fetchCount(source.getTable(), provider.toCondition(selection));

    assertThat(refreshes).hasValue(1);
    assertThat(size(provider)).isEqualTo(9);
    assertThat(size(source.dataProvider())).isEqualTo(12);
    assertThat(count.applyAsInt(new ItemSelection<>(false, null, Set.of()))).isZero();
    assertThat(count.applyAsInt(new ItemSelection<>(false, null, items))).isEqualTo(1);
    assertThat(count.applyAsInt(new ItemSelection<>(true, null, Set.of()))).isEqualTo(9);
    assertThat(count.applyAsInt(new ItemSelection<>(true, filter, items))).isEqualTo(2);
  }

  @Test
  void aProviderSerialisesWithItsConditionAndFindsItsSourceAgain() throws Exception {
    var provider = lines().dataProvider();
    provider.setCondition(DSL.field(DSL.name("order_no")).eq(2));
    List<Object> before = ids(provider, 0, 9, "");

    assertThat(ids(read(write(provider)), 0, 9, "")).hasSize(3).isEqualTo(before);
  }

  @Test
  void inAnotherJvmOnlyARegisteredSourceIsFound() throws Exception {
    JooqDataProvider<Record> named =
        read(fromAnotherJvm(write(lines().register("here").dataProvider())));
    JooqDataProvider<Record> unnamed = read(fromAnotherJvm(write(lines().dataProvider())));
    lines().where(DSL.condition("order_no = 1")).register("here");

    assertThat(size(named)).isEqualTo(3);
    assertThatIllegalStateException()
        .isThrownBy(() -> size(unnamed))
        .withMessageContaining("register(name)");
  }

  @Test
  void aRestoredProviderHearsOfRefreshesBeforeItsFirstQuery() throws Exception {
    JooqDataProvider<Record> restored =
        read(fromAnotherJvm(write(lines().register("later").dataProvider())));
    var refreshes = new AtomicInteger();
    restored.addDataProviderListener(event -> refreshes.incrementAndGet());

    lines().register("later").refreshAll();

    assertThat(refreshes).hasValue(1);
    assertThat(size(restored)).isEqualTo(12);
  }

  /** Gives the source an identity that this JVM has never seen. */
  private static byte[] fromAnotherJvm(byte[] serialised) {
    return new String(serialised, StandardCharsets.ISO_8859_1)
        .replaceAll("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", UUID.randomUUID().toString())
        .getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] write(Object value) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <V> V read(byte[] bytes) throws Exception {
    return (V) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
