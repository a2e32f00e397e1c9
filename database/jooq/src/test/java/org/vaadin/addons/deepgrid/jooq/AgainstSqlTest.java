package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.vaadin.addons.deepgrid.jooq.Queries.query;

import com.vaadin.flow.data.provider.Query;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.h2.util.DateTimeUtils;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.conf.ParamCastMode;
import org.jooq.conf.RenderKeywordCase;
import org.jooq.conf.RenderNameCase;
import org.jooq.conf.RenderQuotedNames;
import org.jooq.conf.RenderTable;
import org.jooq.conf.Settings;
import org.jooq.conf.StatementType;
import org.jooq.conf.ThrowExceptions;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.vaadin.addons.deepgrid.data.Group;
import org.vaadin.addons.deepgrid.data.ItemSelection;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.internal.value.Values;
import org.vaadin.addons.deepgrid.jooq.ColumnKinds.Kind;
import org.vaadin.addons.deepgrid.jooq.ColumnKinds.Trait;

/**
 * Rows, counts, filters, totals, groups and selection conditions equal those of plain SQL. Each
 * column is tried with a kind of source, settings and values that a seed picks. Vary it with
 * -Dsql.seed and -Dsql.rounds.
 */
@ParameterizedClass
@EnumSource(names = {"POSTGRES", "H2", "SQLITE", "MARIADB"})
class AgainstSqlTest {
  private static final int SEED = Integer.getInteger("sql.seed", 1);
  private static final int ROUNDS = Integer.getInteger("sql.rounds", 2);
  private static final TimeZone ZONE = TimeZone.getDefault();

  private static final List<Supplier<Settings>> SETTINGS =
      List.of(
          Settings::new,
          () -> new Settings().withStatementType(StatementType.STATIC_STATEMENT),
          () ->
              new Settings()
                  .withRenderQuotedNames(RenderQuotedNames.NEVER)
                  .withRenderFormatted(true),
          () ->
              new Settings()
                  .withRenderTable(RenderTable.WHEN_MULTIPLE_TABLES)
                  .withRenderSchema(false)
                  .withRenderKeywordCase(RenderKeywordCase.UPPER),
          () ->
              new Settings()
                  .withMaxRows(2)
                  .withFetchSize(3)
                  .withInListPadding(true)
                  .withThrowExceptions(ThrowExceptions.THROW_NONE),
          () -> new Settings().withRenderPlainSQLTemplatesAsRaw(true).withAttachRecords(false),
          () ->
              new Settings()
                  .withParamCastMode(ParamCastMode.ALWAYS)
                  .withRenderNameCase(RenderNameCase.LOWER)
                  .withInlineThreshold(5));

  private enum SourceKind {
    TABLE,
    VIEW,
    ALIAS,
    SELECT,
    ORDERED_SELECT,
    JOIN,
    TABLE_WHERE
  }

  private static Playground database;
  private static List<Kind> kinds;

  @Parameter SQLDialect dialect;

  @BeforeParameterizedClassInvocation
  static void fill(SQLDialect dialect) {
    setZone(TimeZone.getTimeZone("Europe/Berlin"));
    database = new Playground(dialect);
    kinds = ColumnKinds.of(dialect);
    if (dialect == SQLDialect.POSTGRES) {
      database.execute("create extension citext; create type mood as enum ('sad', 'fine', 'glad')");
    }
    database.fill("thing", kinds, new Random(SEED));
    database.execute("create view mine as select * from thing where tenant = 1");
  }

  @AfterParameterizedClassInvocation
  static void close() {
    setZone(ZONE);
    if (database != null) {
      database.close();
      database = null;
    }
  }

  private static void setZone(TimeZone zone) {
    TimeZone.setDefault(zone);
    DateTimeUtils.resetCalendar();
  }

  @TestFactory
  Stream<DynamicTest> eachColumn() {
    return IntStream.range(0, ROUNDS)
        .boxed()
        .flatMap(round -> kinds.stream().map(kind -> new Trial(kind, round)))
        .map(trial -> DynamicTest.dynamicTest(trial.toString(), trial::run));
  }

  /** One column in one source. Every source holds the rows of tenant 1. */
  private final class Trial {
    private final Kind kind;
    private final String name;
    private final Random random;
    private final int settings;
    private final SourceKind sourceKind;
    private final DSLContext dsl;
    private final Table<Record> thing = Playground.table("thing", kinds, "id");
    private JooqDataProvider<Record> provider;

    Trial(Kind kind, int round) {
      this.kind = kind;
      name = kind.name();
      random = new Random(List.of(name, SEED, round).hashCode() * 7919L);
      settings = random.nextInt(SETTINGS.size());
      sourceKind = SourceKind.values()[random.nextInt(SourceKind.values().length)];
      // Every other round reads keys ahead, as in a large table.
      boolean dear = dialect == SQLDialect.POSTGRES && round % 2 == 1;
      Settings chosen = SETTINGS.get(settings).get();
      dsl = dear ? database.dearDsl(chosen) : database.dsl(chosen);
    }

    @Override
    public String toString() {
      return "%s, %s, %s, settings %d, seed %d"
          .formatted(dialect, kind, sourceKind, settings, SEED);
    }

    void run() {
      try {
        provider = source().dataProvider();
        checkRows();
        if (dialect == SQLDialect.POSTGRES) {
          LargeTableSql.check(provider.getSource(), kind, random);
        }
        checkValues();
        checkGroups();
        checkTotals();
        if (kind.is(Trait.RANGE)) {
          checkRanges();
        }
        checkSelections();
        if (kind.is(Trait.KEY)) {
          checkAsKey();
        }
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError(this + ": " + e.getMessage().replace('\n', ' '), e);
      }
    }

    private JooqSource<Record> source() {
      Field<Integer> id = thing.field("id", Integer.class);
      Condition mine = thing.field("tenant", Integer.class).eq(1);
      Table<Record> alias = thing.as("other");
      return switch (sourceKind) {
        case TABLE -> JooqSource.of(dsl, thing).where(mine);
        case VIEW -> JooqSource.of(dsl, Playground.table("mine", kinds), id);
        case ALIAS ->
            JooqSource.of(dsl, alias, id).where(alias.field("tenant", Integer.class).eq(1));
        case SELECT -> JooqSource.of(dsl, dsl.selectFrom(thing).where(mine), id);
        case ORDERED_SELECT ->
            JooqSource.of(dsl, dsl.selectFrom(thing).where(mine).orderBy(id.desc()), id);
        case JOIN ->
            JooqSource.of(
                dsl,
                dsl.select(thing.fields())
                    .from(thing.join(alias).on(id.eq(alias.field("id", Integer.class))))
                    .where(alias.field("tenant", Integer.class).eq(1)),
                id);
        case TABLE_WHERE -> JooqSource.of(dsl, thing.where(mine), id);
      };
    }

    private void checkRows() {
      String direction = random.nextBoolean() ? " desc" : "";
      String sort = (direction.isEmpty() ? "" : "-") + name;
      List<Integer> expected =
          sqlIds("1 = 1 order by %s is null%s, %1$s%2$s, id%2$s".formatted(name, direction));
      List<Integer> paged = new ArrayList<>();
      for (int size = 1; size > 0; ) {
        var page = provider.fetch(query(paged.size(), 1 + random.nextInt(7), sort, null)).toList();
        paged.addAll(ids(page.stream()));
        size = paged.size() > expected.size() ? 0 : page.size();
      }

      assertThat(paged).as("pages").isEqualTo(expected);
      assertThat(provider.size(new Query<>())).isEqualTo(expected.size());
      List<Record> all = provider.fetch(query(sort)).toList();
      try (Stream<Record> streamed = provider.stream(query(sort))) {
        assertThat(streamed.map(row -> Values.key(row.get(name))).toList())
            .as("stream")
            .isEqualTo(all.stream().map(row -> Values.key(row.get(name))).toList());
      }
      int place = random.nextInt(all.size());
      assertThat(provider.indexOf(all.get(place), query(sort))).hasValue(place);
      assertThat(ids(provider.fetch(query(0, 1, "", null))))
          .containsExactly(sourceKind == SourceKind.ORDERED_SELECT ? Playground.ROWS - 2 : 1);
    }

    private void checkGroups() {
      Total sum = new Total("id", Total.Kind.SUM);
      List<Group> groups = provider.fetchGroups(name, List.of(sum), query(""));

      assertThat(groups).as("groups").hasSize(provider.countGroups(name, null));
      assertThat(groups)
          .hasSize(
              sql("select count(*) from thing where tenant = 1 group by " + kind.shown()).size());
      for (Group group : groups) {
        List<Integer> members =
            filtered(RowFilter.oneOf(name, Collections.singleton(group.value())));
        assertThat(members).as("rows of %s", group).hasSize(group.count());
        String same = "(%s = %s or (%1$s is null and %2$s is null))";
        assertThat(members)
            .isEqualTo(
                sqlIds(same.formatted(kind.shown(), shownIn(members.get(0))) + " order by id"));
        assertThat(Values.decimal((Number) group.totals().get(0)))
            .isEqualByComparingTo(BigDecimal.valueOf(members.stream().mapToInt(id -> id).sum()));
      }
      checkNestedGroups(sum);
    }

    private void checkNestedGroups(Total sum) {
      List<List<Object>> expected = new ArrayList<>();
      for (Group outer : provider.fetchGroups(name, List.of(), query("-" + name))) {
        RowFilter within = RowFilter.oneOf(name, Collections.singleton(outer.value()));
        for (Group inner : provider.fetchGroups("id", List.of(sum), query(0, 999, "", within))) {
          expected.add(Arrays.asList(folded(outer.value()), inner.value(), inner.totals()));
        }
      }
      List<List<Object>> nested = new ArrayList<>();
      for (Group group :
          provider
              .fetchNestedGroups(List.of(name, "id"), List.of(sum), query("-" + name))
              .orElseThrow()) {
        List<?> path = (List<?>) group.value();
        nested.add(Arrays.asList(folded(path.get(0)), path.get(1), group.totals()));
      }
      assertThat(nested).as("nested groups").containsExactlyInAnyOrderElementsOf(expected);
      assertThat(nested.stream().map(group -> group.get(0)).toList())
          .as("their order")
          .isEqualTo(provider.fetch(query("-" + name)).map(row -> folded(row.get(name))).toList());
    }

    /** Where the database ignores case, a group may have any spelling. */
    private static String folded(Object value) {
      return String.valueOf(Values.key(value)).toLowerCase(Locale.ROOT);
    }

    /** It goes first, so that no query for groups has taught the provider how values are stored. */
    private void checkValues() {
      // A tick list starts with this question.
      RowFilter isNull = RowFilter.oneOf(name, Collections.singleton(null));
      List<Group> ofNull = provider.fetchValues(name, new Query<>(isNull));
      List<Group> values = new ArrayList<>();
      for (int offset = 0; values.size() == offset; offset += 7) {
        values.addAll(provider.fetchValues(name, new Query<>(offset, 7, List.of(), null, null)));
      }

      assertThat(ofNull).isEqualTo(values.stream().filter(group -> group.value() == null).toList());
      assertThat(counts(values))
          .as("values")
          .isEqualTo(counts(provider.fetchGroups(name, List.of(), query(""))));
    }

    private static List<Object> counts(List<Group> groups) {
      return groups.stream()
          .<Object>map(group -> Arrays.asList(Values.key(group.value()), group.count()))
          .toList();
    }

    private void checkTotals() {
      assertThat(total(Total.Kind.COUNT)).isEqualTo((long) sqlIds(name + " is not null").size());
      if (kind.is(Trait.NUMBER)) {
        List<BigDecimal> cells =
            provider
                .fetch(query(""))
                .flatMap(row -> Stream.ofNullable((Number) row.get(name)))
                .map(Values::decimal)
                .toList();
        BigDecimal sum = cells.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        assertNear(total(Total.Kind.SUM), sum);
        assertNear(sum, number("sum(%s)"));
        assertThat(((Number) total(Total.Kind.AVERAGE)).doubleValue() * cells.size())
            .isCloseTo(sum.doubleValue(), within(1e-6 * Math.abs(sum.doubleValue())));
        assertNear(total(Total.Kind.MINIMUM), Collections.min(cells));
        assertNear(total(Total.Kind.MAXIMUM), Collections.max(cells));
        checkGroupsBySum();
      } else if (!kind.is(Trait.NO_EXTREMES)) {
        List<Integer> sorted = sqlIds(name + " is not null order by " + name);
        assertThat(Values.key(total(Total.Kind.MINIMUM)))
            .isEqualTo(Values.key(cell(sorted.get(0))));
        assertThat(Values.key(total(Total.Kind.MAXIMUM)))
            .isEqualTo(Values.key(cell(sorted.get(sorted.size() - 1))));
      }
    }

    private void checkGroupsBySum() {
      List<Total> sum = List.of(new Total(name, Total.Kind.SUM));
      List<Group> groups = provider.fetchGroups("word", sum, query(name));
      for (Group group : groups) {
        RowFilter members = RowFilter.oneOf("word", Collections.singleton(group.value()));
        Object expected = provider.fetchTotals(sum, members).get(0);
        if (expected == null) {
          assertThat(group.totals().get(0)).isNull();
        } else {
          assertNear(group.totals().get(0), Values.decimal((Number) expected));
        }
      }
      assertThat(groups.stream().map(group -> group.totals().get(0)).toList())
          .isSortedAccordingTo(Values::compare);
    }

    /** Decimals are exact, but in SQLite, which holds them as floating-point numbers. */
    private void assertNear(Object actual, BigDecimal expected) {
      boolean floating =
          dialect == SQLDialect.SQLITE || Set.of("single", "twice", "hours").contains(name);
      BigDecimal tolerance = floating ? expected.abs().movePointLeft(6) : BigDecimal.ZERO;
      assertThat(Values.decimal((Number) actual))
          .as("total")
          .isCloseTo(expected, within(tolerance));
    }

    private void checkRanges() {
      List<Integer> valued = sqlIds(kind.shown() + " is not null order by id");
      for (int turn = 0; turn < 4; turn++) {
        int id = valued.get(random.nextInt(valued.size()));
        var bound = (Comparable<?>) cell(id);
        boolean upper = turn < 2;
        boolean inclusive = turn % 2 == 0;
        String operator = (upper ? " <" : " >") + (inclusive ? "= " : " ");

        assertThat(
                filtered(
                    new RowFilter.Range(
                        name, upper ? null : bound, inclusive, upper ? bound : null, inclusive)))
            .as("%s%s", operator, bound)
            .isEqualTo(sqlIds(kind.shown() + operator + shownIn(id) + " order by id"));
      }
    }

    private void checkSelections() {
      List<Record> rows = provider.fetch(query("id")).toList();
      Set<Record> some = new LinkedHashSet<>();
      random.ints(5, 0, rows.size()).forEach(index -> some.add(rows.get(index)));
      Set<Integer> listed = new HashSet<>(ids(some.stream()));
      RowFilter filter = RowFilter.oneOf(name, Collections.singleton(rows.get(0).get(name)));
      List<Integer> rest = filtered(filter).stream().filter(id -> !listed.contains(id)).toList();

      assertThat(marks(new ItemSelection<>(false, null, some))).hasSameElementsAs(listed);
      assertThat(marks(new ItemSelection<>(true, filter, some))).isEqualTo(rest);
      assertThat(marks(new ItemSelection<>(true, null, Set.of())))
          .isEqualTo(sqlIds("1 = 1 order by id"));
    }

    /** Uses a condition on the source's table and, as the manual does, to update the stored one. */
    private List<Integer> marks(ItemSelection<Record> selection) {
      Condition condition = provider.toCondition(selection);
      Table<?> table = provider.getSource().getTable();
      List<Integer> read =
          dsl.select(table.field("id"))
              .from(table)
              .where(condition)
              .orderBy(table.field("id"))
              .maxRows(1_000)
              .fetch(0, Integer.class);
      if (sourceKind != SourceKind.VIEW) {
        database.execute("update thing set marked = 0");
        dsl.update(thing).set(thing.field("marked", Integer.class), 1).where(condition).execute();
        assertThat(sql("select id from thing where marked = 1 order by id"))
            .as("updated")
            .isEqualTo(read);
      }
      return read;
    }

    /** Each value of the column is the key of one row, alone or with a second column. */
    private void checkAsKey() {
      String table = "keyed_" + name + "_" + random.nextInt(Integer.MAX_VALUE);
      boolean composite = random.nextBoolean();
      database.execute(
          "create table %s (id int, tenant int, marked int, %s)".formatted(table, kind));
      database.execute(
          "insert into %s values %s"
              .formatted(
                  table,
                  IntStream.range(0, kind.values().size() * (composite ? 2 : 1))
                      .mapToObj(
                          i ->
                              "(%d, %d, 0, %s)"
                                  .formatted(
                                      i,
                                      i / kind.values().size(),
                                      kind.values().get(i % kind.values().size())))
                      .collect(Collectors.joining(", "))));
      Table<Record> keyed =
          composite
              ? Playground.table(table, List.of(kind), name, "tenant")
              : Playground.table(table, List.of(kind), name);
      var byKey = JooqSource.of(dsl, keyed).dataProvider();
      List<Record> rows = new ArrayList<>();
      for (int offset = 0; offset < kind.values().size() * (composite ? 2 : 1); offset++) {
        rows.addAll(byKey.fetch(query(offset, 1, "", null)).toList());
      }

      assertThat(ids(rows.stream()))
          .as("by key")
          .isEqualTo(sql("select id from %s order by %s, tenant".formatted(table, name)));
      assertThat(rows.stream().map(byKey::getId)).doesNotHaveDuplicates();
      assertThat(ids(byKey.fetch(query(1, 9, "-id", null))))
          .as("by another column")
          .isEqualTo(sql("select id from %s order by id desc limit 9 offset 1".formatted(table)));
      assertThat(byKey.fetch(query("")).map(byKey::getId).toList())
          .isEqualTo(rows.stream().map(byKey::getId).toList());
      for (Record row : rows) {
        Condition chosen = byKey.toCondition(new ItemSelection<>(false, null, Set.of(row)));
        Condition others = byKey.toCondition(new ItemSelection<>(true, null, Set.of(row)));
        assertThat(dsl.select(keyed.field("id")).from(keyed).where(chosen).fetch(0, Integer.class))
            .as("the row of the key %s", row.get(name))
            .isEqualTo(ids(Stream.of(row)));
        assertThat(dsl.fetchCount(keyed, others)).isEqualTo(rows.size() - 1);
      }
    }

    private Object total(Total.Kind total) {
      return provider.fetchTotals(List.of(new Total(name, total)), null).get(0);
    }

    private Object cell(int id) {
      RowFilter row = RowFilter.oneOf("id", List.of(id));
      return provider.fetch(new Query<>(row)).findFirst().orElseThrow().get(name);
    }

    private List<Integer> filtered(RowFilter filter) {
      List<Integer> ids = ids(provider.fetch(query(0, Playground.ROWS, "id", filter)));
      assertThat(provider.size(new Query<>(filter))).isEqualTo(ids.size());
      return ids;
    }

    private String shownIn(int id) {
      return "(select %s from thing where id = %d)".formatted(kind.shown(), id);
    }

    private BigDecimal number(String function) {
      Field<BigDecimal> total = DSL.field(function.formatted(kind.shown()), BigDecimal.class);
      return database.dsl().select(total).from("thing").where("tenant = 1").fetchSingle(total);
    }
  }

  private static List<Integer> ids(Stream<Record> rows) {
    return rows.map(row -> row.get("id", Integer.class)).toList();
  }

  private static List<Integer> sqlIds(String where) {
    return sql("select id from thing where tenant = 1 and " + where);
  }

  private static List<Integer> sql(String sql) {
    return database.dsl().fetch(sql).getValues(0, Integer.class);
  }
}
