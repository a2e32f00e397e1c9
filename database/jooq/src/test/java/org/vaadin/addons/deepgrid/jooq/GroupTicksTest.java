package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.jooq.testing.GroupTickWalk.SALES;

import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.Query;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jooq.Converter;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jooq.impl.TableImpl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.FilteringProvider;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.GroupingProvider;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.SelectionRules;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.data.TotalsProvider;
import org.vaadin.addons.deepgrid.internal.provider.RuleFilter;
import org.vaadin.addons.deepgrid.jooq.testing.GroupTickWalk;
import org.vaadin.addons.deepgrid.jooq.testing.GroupTickWalk.Sale;

/** Ticked groups mean the same rows over jOOQ, a collection and an app's own provider. */
class GroupTicksTest {
  private Playground database;
  private DSLContext dsl;
  private SaleTable table;
  private JooqDataProvider<Sale> provider;

  private void createTable(SQLDialect dialect) {
    database = new Playground(dialect);
    dsl = database.dsl();
    table = new SaleTable(dialect == SQLDialect.POSTGRES || dialect == SQLDialect.H2);
    dsl.createTable(table).columns(table.fields()).primaryKey(table.id).execute();
    var insert = dsl.insertInto(table).columns(table.fields());
    for (Sale sale : SALES) {
      insert =
          insert.values(
              sale.id(), sale.region(), sale.team(), sale.sold(), sale.paid(), sale.amount());
    }
    insert.execute();
    provider = JooqSource.of(dsl, table, table.id).into(Sale.class).dataProvider();
  }

  @AfterEach
  void dropTable() {
    database.close();
  }

  @ParameterizedTest
  @CsvSource({"POSTGRES, 120", "H2, 50", "SQLITE, 50", "MARIADB, 50"})
  void overJooq(SQLDialect dialect, int steps) {
    createTable(dialect);
    assertThat(new GroupTickWalk<>(provider, sale -> sale, this::matching).walk(steps))
        .isGreaterThan(steps / 8);
  }

  @Test
  void overACollection() {
    createTable(SQLDialect.H2);
    var walk = new GroupTickWalk<>(DataProvider.ofCollection(SALES), sale -> sale, this::matching);
    assertThat(walk.walk(120)).as("its items are selected one by one").isZero();
  }

  @Test
  void overAProviderThatKnowsOnlyOrdinaryFilters() {
    createTable(SQLDialect.H2);
    var walk = new GroupTickWalk<>(new Own(provider), sale -> sale, this::byTheRules);
    assertThat(walk.endingWhenRegrouped().walk(80)).isGreaterThan(10);
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRES", "H2", "SQLITE", "MARIADB"})
  void theMostRulesThatASelectionHoldsMakeOneStatement(SQLDialect dialect) {
    createTable(dialect);
    List<SelectionRules.Rule> rules =
        IntStream.range(0, 500)
            .mapToObj(i -> new SelectionRules.Rule(RowFilter.between("id", i, null), i % 2 == 0))
            .toList();
    RowFilter all = RuleFilter.of(new SelectionRules<>(null, rules, Set.of(), Set.of()));
    assertThat(matching(new ItemSelection<>(true, all, Set.of())))
        .hasSize(SALES.size() / 2)
        .allMatch(id -> id % 2 == 0);

    // Periods share no rule, so this is the longest OR.
    rules = rules.stream().map(rule -> new SelectionRules.Rule(rule.rows(), true)).toList();
    all = RuleFilter.of(new SelectionRules<>(null, rules, Set.of(), Set.of()));
    assertThat(matching(new ItemSelection<>(true, all, Set.of()))).hasSameSizeAs(SALES);
  }

  private List<Integer> matching(ItemSelection<Sale> selection) {
    return dsl.select(table.id).from(table).where(provider.toCondition(selection)).fetch(table.id);
  }

  /** Reads a selection as the documentation of its rules says. */
  private Set<Integer> byTheRules(ItemSelection<Sale> selection) {
    SelectionRules<Sale> rules = selection.rules();
    Set<Integer> ids = new HashSet<>();
    for (SelectionRules.Rule rule : rules.rules()) {
      new Own(provider)
          .fetch(new Query<>(rule.rows().and(rules.filter())))
          .map(Sale::id)
          .forEach(rule.selected() ? ids::add : ids::remove);
    }
    rules.added().forEach(sale -> ids.add(sale.id()));
    rules.removed().forEach(sale -> ids.remove(sale.id()));
    return ids;
  }

  private static final class SaleTable extends TableImpl<Record> {
    final Field<Integer> id = createField(DSL.name("id"), SQLDataType.INTEGER.notNull());

    SaleTable(boolean hasInstants) {
      super(DSL.name("sale"));
      createField(DSL.name("region"), SQLDataType.VARCHAR(10));
      createField(DSL.name("team"), SQLDataType.INTEGER);
      createField(DSL.name("sold"), SQLDataType.LOCALDATE);
      createField(
          DSL.name("paid"),
          hasInstants
              ? SQLDataType.INSTANT
              : SQLDataType.BIGINT.asConvertedDataType(
                  Converter.ofNullable(
                      Long.class, Instant.class, Instant::ofEpochMilli, Instant::toEpochMilli)));
      createField(DSL.name("amount"), SQLDataType.INTEGER);
    }
  }

  private static final class Own extends AbstractBackEndDataProvider<Sale, RowFilter>
      implements FilteringProvider<Sale>, GroupingProvider, TotalsProvider {
    private final JooqDataProvider<Sale> rows;

    Own(JooqDataProvider<Sale> rows) {
      this.rows = rows;
    }

    @Override
    protected Stream<Sale> fetchFromBackEnd(Query<Sale, RowFilter> query) {
      check(query.getFilter().orElse(null));
      return rows.fetch(query);
    }

    @Override
    protected int sizeInBackEnd(Query<Sale, RowFilter> query) {
      check(query.getFilter().orElse(null));
      return rows.size(query);
    }

    @Override
    public List<Group> fetchGroups(String property, List<Total> totals, Query<?, RowFilter> query) {
      check(query.getFilter().orElse(null));
      return rows.fetchGroups(property, totals, query);
    }

    @Override
    public int countGroups(String property, RowFilter filter) {
      check(filter);
      return rows.countGroups(property, filter);
    }

    @Override
    public List<Object> fetchTotals(List<Total> totals, RowFilter filter) {
      check(filter);
      return rows.fetchTotals(totals, filter);
    }

    private static void check(RowFilter filter) {
      if (filter instanceof RowFilter.All all) {
        all.filters().forEach(Own::check);
      }
      assertThat(RuleFilter.rulesOf(filter)).isNull();
    }
  }
}
