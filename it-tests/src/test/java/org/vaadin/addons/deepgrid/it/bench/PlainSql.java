package org.vaadin.addons.deepgrid.it.bench;

import java.math.BigDecimal;
import java.util.List;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Record2;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;

/** The statements that an application would write for sales that no index serves. */
record PlainSql(BenchData data) {
  /** The columns that a search looks in. */
  static final List<String> SEARCHED = List.of("customer", "product");

  static final List<Total> TOTALS = List.of(new Total("amount", Total.Kind.SUM));

  /** A search, with what it finds in the table's words. */
  record Search(String text, String finds) {
    RowFilter filter() {
      return RowFilter.search(SEARCHED, text);
    }
  }

  static final Search NOTHING = new Search("zq", "nothing");
  static final Search FEW = new Search("31337", "1 row in 50,000");
  static final Search MANY = new Search("77", "1 row in 20");

  /** The grid's own condition, so that all contenders run the same query. */
  Condition condition(Search search) {
    return search == null
        ? DSL.noCondition()
        : DatabaseBench.source(data).dataProvider().toCondition(search.filter());
  }

  List<Record> pageByAmount(Condition where, int offset, int limit) {
    return data.dsl()
        .selectFrom(data.table())
        .where(where)
        .orderBy(data.table().fields("amount", "id"))
        .limit(DSL.inline(limit))
        .offset(DSL.inline(offset))
        .fetch();
  }

  int count(Condition where) {
    return data.dsl().fetchCount(data.table(), where);
  }

  Record2<Integer, BigDecimal> countAndSum(Condition where) {
    return data.dsl()
        .select(DSL.count(), DSL.sum(amount()))
        .from(data.table())
        .where(where)
        .fetchSingle();
  }

  /** The products, each with its number of rows and their sum. */
  List<? extends Record> groups(Condition where, int offset, int limit) {
    Field<?> product = data.table().field("product");
    return data.dsl()
        .select(product, DSL.count(), DSL.sum(amount()))
        .from(data.table())
        .where(where)
        .groupBy(product)
        .orderBy(product)
        .limit(limit)
        .offset(offset)
        .fetch();
  }

  int countGroups(Condition where) {
    Field<?> product = data.table().field("product");
    return data.dsl()
        .fetchCount(DSL.select(product).from(data.table()).where(where).groupBy(product));
  }

  private Field<BigDecimal> amount() {
    return data.table().field("amount", BigDecimal.class);
  }
}
