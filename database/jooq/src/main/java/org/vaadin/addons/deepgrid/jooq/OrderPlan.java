package org.vaadin.addons.deepgrid.jooq;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jooq.Field;
import org.jooq.JSONB;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.vaadin.addons.deepgrid.internal.seek.KeyReader;
import org.vaadin.addons.deepgrid.internal.seek.Landmarks;
import org.vaadin.addons.deepgrid.internal.seek.TextFilters;

/**
 * How the pages of an order are best read, going by PostgreSQL's plans.
 *
 * @param indexed whether the order comes from an index, with no sort
 * @param keys how many keys to read ahead, or 0 to read each page on its own
 * @param scans whether finding the keys means passing all rows
 * @param reach for a search in an indexed order, how many rows of the index are worth trying before
 *     the table is read instead; otherwise 0
 * @param frequent whether the last such try found its page
 */
record OrderPlan(boolean indexed, int keys, boolean scans, long reach, AtomicBoolean frequent)
    implements Landmarks.OrderCost {
  /** The cost of sorting about 40,000 narrow rows. A page that costs less is read on its own. */
  private static final double DEAR = 1_000;

  /** A page by key pays only if one row by key is this much cheaper than the page. */
  private static final double LOOKUPS_PER_PAGE = 20;

  /** Keys must fit the default work_mem with room to spare, or all rows are sorted on disk. */
  private static final double SORT_BYTES = 1_500_000;

  private static final int KEY_OVERHEAD_BYTES = 64;
  private static final int FEWEST_KEYS = 1_024;
  private static final int LONGEST_SHORT_TEXT = 255;
  private static final int PAGE = 100;

  static OrderPlan of(OrderedRows ordered) {
    Explained plan = explain(ordered);
    boolean indexed = !plan.sorts();
    boolean searches = TextFilters.anyIn(ordered.rows().filter());
    // The planner cannot tell how soon a search fills a page, so it may have to pass every row.
    double cost = indexed ? plan.input().cost() : plan.top().cost();
    boolean pays = cost >= DEAR && (!indexed || searches) && findsByKey(ordered, cost);
    double fitting =
        pays
            ? SORT_BYTES / (Math.max(plan.top().width(), textBytes(ordered)) + KEY_OVERHEAD_BYTES)
            : 0;
    if (fitting < FEWEST_KEYS) {
      return new OrderPlan(indexed, 0, false, 0, new AtomicBoolean());
    }
    int keys = (int) Math.min(KeyReader.MAX_KEYS, fitting);
    boolean scans = indexed || plan.scansTable();
    return new OrderPlan(
        indexed, keys, scans, searches && scans ? reach(ordered) : 0, new AtomicBoolean());
  }

  /** Under a filter, the plan depends on the length of the page. */
  static Explained explain(OrderedRows ordered) {
    RowSet rows = ordered.rows();
    return Explained.of(
        rows.database(),
        ordered.ranges(Seek.start(ordered.order()), rows.filter() == null ? 1 : PAGE));
  }

  /**
   * The mean length of some keys. A plan tells only the stored width, and a long text is stored
   * elsewhere.
   */
  private static double textBytes(OrderedRows ordered) {
    if (ordered.order().fields().stream().allMatch(OrderPlan::isShort)) {
      return 0;
    }
    RowSet rows = ordered.rows().unfiltered();
    Table<?> some =
        rows.read(DSL.select(ordered.termColumns())).limit(DSL.inline(PAGE)).asTable("some_rows");
    Field<Double> mean =
        Sql.field(
            "coalesce(avg(octet_length(concat({0}))), 0)",
            SQLDataType.DOUBLE, DSL.list(some.fields()));
    return rows.database().run(dsl -> dsl.select(mean).from(some).fetchSingle().value1());
  }

  private static boolean isShort(Field<?> field) {
    Class<?> stored = field.getConverter().fromType();
    int length = field.getDataType().length();
    return stored == String.class
        ? length > 0 && length <= LONGEST_SHORT_TEXT
        : stored != Object.class && !stored.isArray() && stored != JSONB.class;
  }

  /** If so many rows hold no page of matches, all matches are likely to fit one list of keys. */
  private static long reach(OrderedRows ordered) {
    Explained plan = explain(new OrderedRows(ordered.rows().withoutSearch(), ordered.order()));
    return plan.sorts()
        ? 0
        : (long) Math.max(FEWEST_KEYS, plan.input().rows() * PAGE / KeyReader.MAX_KEYS);
  }

  /** A view or a select may have to be computed whole for any of its rows. */
  private static boolean findsByKey(OrderedRows ordered, double pageCost) {
    RowSet rows = ordered.rows();
    if (rows.engine().keys.isDeclared()) {
      return true;
    }
    var lookup = rows.read(DSL.selectOne());
    for (Field<?> part : rows.relation().key()) {
      var some = DSL.select(part).from(rows.relation().from()).where(DSL.falseCondition());
      lookup = lookup.and(Sql.condition("({0}) = ({1})", part, some));
    }
    return Explained.of(rows.database(), lookup).top().cost() * LOOKUPS_PER_PAGE < pageCost;
  }
}
