package org.vaadin.addons.deepgrid.jooq;

import static org.jooq.SQLDialect.H2;
import static org.jooq.SQLDialect.MARIADB;
import static org.jooq.SQLDialect.POSTGRES;
import static org.jooq.SQLDialect.SQLITE;
import static org.jooq.impl.SQLDataType.BIGINT;
import static org.jooq.impl.SQLDataType.BOOLEAN;
import static org.jooq.impl.SQLDataType.DATE;
import static org.jooq.impl.SQLDataType.DOUBLE;
import static org.jooq.impl.SQLDataType.INSTANT;
import static org.jooq.impl.SQLDataType.INTEGER;
import static org.jooq.impl.SQLDataType.INTERVAL;
import static org.jooq.impl.SQLDataType.JSONB;
import static org.jooq.impl.SQLDataType.LOCALDATE;
import static org.jooq.impl.SQLDataType.LOCALDATETIME;
import static org.jooq.impl.SQLDataType.LOCALTIME;
import static org.jooq.impl.SQLDataType.NUMERIC;
import static org.jooq.impl.SQLDataType.OFFSETDATETIME;
import static org.jooq.impl.SQLDataType.OTHER;
import static org.jooq.impl.SQLDataType.REAL;
import static org.jooq.impl.SQLDataType.TIME;
import static org.jooq.impl.SQLDataType.TIMESTAMP;
import static org.jooq.impl.SQLDataType.UUID;
import static org.jooq.impl.SQLDataType.VARBINARY;
import static org.jooq.impl.SQLDataType.VARCHAR;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jooq.Converter;
import org.jooq.DataType;
import org.jooq.SQLDialect;
import org.jooq.impl.DefaultDataType;

/** The columns that {@link AgainstSqlTest} tries in one database, with awkward values for each. */
final class ColumnKinds {

  /** What can be done with a column, beside sorting and grouping. */
  enum Trait {
    /** It can be summed, and its cells are compared as numbers. */
    NUMBER,
    /** It can be filtered by a range. */
    RANGE,
    /** Its values are all read as different ones, so it can be a key. */
    KEY,
    /** The database has no least or greatest value of it, or not in the order that it sorts. */
    NO_EXTREMES
  }

  /**
   * One column.
   *
   * @param shown SQL that gives what the cells show, or at least compares as that does
   * @param values literals, none of which the database takes for equal if it can be a key
   */
  record Kind(
      String name,
      String sql,
      DataType<?> type,
      String shown,
      Set<Trait> traits,
      List<String> values) {
    boolean is(Trait trait) {
      return traits.contains(trait);
    }

    @Override
    public String toString() {
      return name + " " + sql;
    }
  }

  private static final Set<Trait> AMOUNT = Set.of(Trait.NUMBER, Trait.RANGE, Trait.KEY);
  private static final Set<Trait> LOSSY_AMOUNT = Set.of(Trait.NUMBER, Trait.RANGE);
  private static final Set<Trait> ORDERED = Set.of(Trait.RANGE, Trait.KEY);
  private static final Set<Trait> CODE = Set.of(Trait.KEY);
  private static final Set<Trait> UNORDERED = Set.of(Trait.KEY, Trait.NO_EXTREMES);

  /** The second lies in the hour that Berlin skips. */
  private static final String STAMPS =
      "'2024-03-31 01:30:00'|'2024-03-31 02:30:00'|'2024-03-31 03:30:00'|'2024-03-31 03:30:00.000001'|'2024-10-27 02:30:00.5'";

  private final SQLDialect dialect;
  private final List<Kind> kinds = new ArrayList<>();

  private ColumnKinds(SQLDialect dialect) {
    this.dialect = dialect;
  }

  static List<Kind> of(SQLDialect dialect) {
    var all = new ColumnKinds(dialect);
    all.addPlain();
    all.addConverted();
    if (dialect == POSTGRES) {
      all.addPostgres();
    }
    return all.kinds;
  }

  private void addPlain() {
    String stamp = dialect == MARIADB ? "datetime(6)" : "timestamp(6)";
    String days = "'2024-02-29'|'1582-10-10'|'1582-10-20'|'9999-12-31'";
    String times = "'00:00:00'|'12:00:00'|'12:00:00.000001'|'12:00:00.25'|'23:59:59.999999'";
    add("whole", "int", INTEGER, AMOUNT, "-2147483648|-1|0|7|2147483647");
    add("wide", "bigint", BIGINT, AMOUNT, "-5|9007199254740992|9007199254740993");
    add("price", "decimal(12, 2)", NUMERIC(12, 2), AMOUNT, "-0.01|0.1|1.5|2.25|9999999.99");
    add("single", dialect == MARIADB ? "float" : "real", REAL, AMOUNT, "0.1|0.3|1.2345678|-7.5");
    add("twice", "double precision", DOUBLE, AMOUNT, "0.1|3e-1|30000000000000004e-17|-1e10");
    add("word", "varchar(9)", VARCHAR(9), ORDERED, "''|'a'|'b''c'|'%?'|'{0}'|'é😀'");
    add("flag", "boolean", BOOLEAN, CODE, "true|false");
    add("due", "date", LOCALDATE, ORDERED, days);
    add("old_due", "date", DATE, ORDERED, days);
    add("clock", "time(6)", LOCALTIME, ORDERED, times);
    add("old_clock", "time(6)", TIME, ORDERED, times);
    add("stamp", stamp, LOCALDATETIME, ORDERED, STAMPS);
    add("old_stamp", stamp, TIMESTAMP, ORDERED, STAMPS);
    if (dialect == POSTGRES) {
      add("bytes", "bytea", VARBINARY, CODE, "'\\x'|'\\x00'|'\\x80'|'\\xff00'");
    } else {
      add(
          "bytes",
          dialect == SQLITE ? "blob" : "varbinary(4)",
          VARBINARY,
          CODE,
          "x'00'|x'80'|x'ff00'");
    }
    if (dialect != SQLITE) {
      String ids = "'00000000-0000-4000-8000-000000000001'|'f0000000-0000-4000-8000-000000000000'";
      add("token", "uuid", UUID, dialect == MARIADB ? UNORDERED : CODE, ids);
      String mood = dialect == POSTGRES ? "mood" : "enum('sad', 'fine', 'glad')";
      add("mood", mood, VARCHAR, UNORDERED, "'sad'|'fine'|'glad'");
    }
    if (dialect == H2 || dialect == POSTGRES) {
      String zoned =
          "'2024-10-27 00:30:00+00'|'2024-10-27 01:30:00+00'|'2024-10-27 01:30:00.000001+00'";
      add("zoned", "timestamp(6) with time zone", OFFSETDATETIME, ORDERED, zoned);
      add("instant", "timestamp(6) with time zone", INSTANT, ORDERED, zoned);
    }
  }

  private void addConverted() {
    add(
        "weekday",
        "int",
        INTEGER.asConvertedDataTypeFrom(n -> n == null ? null : DayOfWeek.of(n)),
        CODE,
        "1|2|7");
    var euros =
        Converter.ofNullable(
            Long.class,
            BigDecimal.class,
            cents -> BigDecimal.valueOf(cents, 2),
            amount -> amount.movePointRight(2).longValue());
    String cents = "-250|0|1|150|123456789";
    add("cents", "bigint", BIGINT.asConvertedDataType(euros), "cents * 0.01", AMOUNT, cents);
    add(
        "debit",
        "bigint",
        BIGINT.asConvertedDataTypeFrom(Long.class, n -> n == null ? null : -n),
        "-debit",
        AMOUNT,
        cents);
    add(
        "hours",
        "int",
        INTEGER.asConvertedDataTypeFrom(n -> n == null ? null : n / 4.0),
        "hours * 0.25",
        AMOUNT,
        "-3|0|1|90");
    add(
        "kelvin",
        "int",
        INTEGER.asConvertedDataType(
            Converter.ofNullable(Integer.class, Integer.class, n -> n + 273, n -> n - 273)),
        "kelvin + 273",
        AMOUNT,
        "-40|0|21");
    add(
        "zeroed",
        "int",
        INTEGER.asConvertedDataType(Integer.class, n -> n == null ? 0 : n, n -> n),
        "coalesce(zeroed, 0)",
        LOSSY_AMOUNT,
        "-4|0|9");
    add(
        "blank",
        "int",
        INTEGER.asConvertedDataType(Integer.class, n -> n == null || n == 777 ? null : n, n -> n),
        "nullif(blank, 777)",
        Set.of(Trait.NUMBER),
        "1|5|777");
    add(
        "magnitude",
        "int",
        INTEGER.asConvertedDataTypeFrom(Integer.class, n -> n == null ? null : Math.abs(n)),
        "abs(magnitude)",
        Set.of(Trait.NUMBER),
        "-9|-2|2|5");
    add(
        "rounded",
        "decimal(9, 3)",
        NUMERIC(9, 3)
            .asConvertedDataTypeFrom(
                BigDecimal.class, n -> n == null ? null : n.setScale(1, RoundingMode.HALF_UP)),
        "round(rounded, 1)",
        LOSSY_AMOUNT,
        "0.14|0.125|0.16|-2.75");
    add(
        "digits",
        "varchar(9)",
        VARCHAR.asConvertedDataType(
            Converter.ofNullable(String.class, Integer.class, Integer::valueOf, String::valueOf)),
        "cast(digits as integer)",
        Set.of(Trait.NUMBER, Trait.KEY),
        "'9'|'10'|'007'");
    add(
        "shout",
        "varchar(9)",
        VARCHAR.asConvertedDataType(
            String.class, text -> text == null ? "" : text.toUpperCase(Locale.ROOT), text -> text),
        "coalesce(upper(shout), '')",
        Set.of(Trait.NO_EXTREMES),
        "''|'ab'|'AB'|'cd'");
    add(
        "tagged",
        "varchar(9)",
        VARCHAR.asConvertedDataTypeFrom(String.class, text -> text == null ? null : "#" + text),
        "tagged",
        CODE,
        "'a'|'b'|'c'");
    add(
        "dated",
        dialect == MARIADB ? "datetime(6)" : "timestamp(6)",
        LOCALDATETIME.asConvertedDataType(
            Converter.ofNullable(
                LocalDateTime.class,
                LocalDate.class,
                LocalDateTime::toLocalDate,
                LocalDate::atStartOfDay)),
        dialect == SQLITE ? "date(dated)" : "cast(dated as date)",
        Set.of(Trait.NO_EXTREMES),
        STAMPS);
  }

  private void addPostgres() {
    String ends = "|'infinity'|'-infinity'|'0044-03-15 BC'";
    add("cash", "money", NUMERIC, "cash::numeric", AMOUNT, "-1234.5|0.01|1000|92233720368.75");
    DataType<?> money = DefaultDataType.getDefaultDataType("\"pg_catalog\".\"money\"");
    add(
        "bare_cash",
        "money",
        money,
        "bare_cash::numeric",
        AMOUNT,
        "-1234.5|0.01|92233720368547.75");
    add("loose", "numeric", NUMERIC, LOSSY_AMOUNT, "1.0|1.00|1e30|-0.001");
    add("odd", "double precision", DOUBLE, ORDERED, "'NaN'|'Infinity'|'-Infinity'|1e-300");
    add("folded", "citext", VARCHAR, Set.of(Trait.NO_EXTREMES), "'Acme'|'ACME'|'b'");
    add("opaque", "citext", OTHER, Set.of(Trait.NO_EXTREMES), "'Acme'|'ACME'|'b'");
    add("padded", "char(4)", VARCHAR, CODE, "'a'|' a'|'abcd'");
    add("address", "inet", OTHER, UNORDERED, "'10.0.0.1'|'9.0.0.0/8'|'::1'");
    add("span", "interval", INTERVAL, CODE, "'1 year 2 days'|'90 min'|'-1.000001 s'|'800 hours'");
    add("tree", "jsonb", JSONB, UNORDERED, "'{\"a\": 1}'|'[1, 2]'|'\"x\"'");
    add("tags", "int[]", INTEGER.array(), CODE, "'{}'|'{1,2}'|'{2}'");
    add("far", "date", LOCALDATE, ORDERED, "'2024-01-01'" + ends);
    add("old_far", "date", DATE, ORDERED, "'2024-01-01'" + ends);
    add("far_stamp", "timestamp", LOCALDATETIME, ORDERED, "'2024-01-01'" + ends);
    add("old_far_stamp", "timestamp", TIMESTAMP, ORDERED, "'2024-01-01'" + ends);
    add("far_zoned", "timestamptz", OFFSETDATETIME, ORDERED, "'2024-01-01'" + ends);
    String twice = "'2024-10-27 00:30:00+00'|'2024-10-27 01:30:00+00'|'2024-01-01 00:00:00+00'";
    add("old_zoned", "timestamptz", TIMESTAMP, ORDERED, twice);
    add(
        "unzoned",
        "timestamptz",
        LOCALDATETIME,
        "unzoned::timestamp",
        Set.of(Trait.NO_EXTREMES),
        twice);
  }

  private void add(String name, String sql, DataType<?> type, Set<Trait> traits, String values) {
    add(name, sql, type, name, traits, values);
  }

  private void add(
      String name, String sql, DataType<?> type, String shown, Set<Trait> traits, String values) {
    kinds.add(new Kind(name, sql, type, shown, traits, List.of(values.split("\\|"))));
  }
}
