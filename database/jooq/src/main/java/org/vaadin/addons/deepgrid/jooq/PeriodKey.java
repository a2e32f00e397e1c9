package org.vaadin.addons.deepgrid.jooq;

import java.sql.Timestamp;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.jooq.Condition;
import org.jooq.DatePart;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.PeriodBlocks;
import org.vaadin.addons.deepgrid.internal.seek.PostgresPeriods;

/** The expression that the rows of one period share. {@link PeriodBlocks} checks its groups. */
record PeriodKey(Codec codec, DateGrouping dates)
    implements PeriodBlocks.Cases<Condition, Field<?>> {

  /** Tells some periods apart. With none it is the database's own idea of a period. */
  Field<?> among(List<RowFilter.Range> periods) {
    Class<?> local = Temporals.localType(codec.storedType());
    boolean zoned = Temporals.isZoned(codec.storedType());
    boolean dated = zoned || local == LocalDate.class || local == LocalDateTime.class;
    if (!periods.isEmpty() || !dated || codec.hasOwnBinding()) {
      return firstOf(
          List.of(Sql.condition("({0}) is null", codec.operand())),
          List.of(number(-1), PeriodBlocks.numberOf(periods, this)));
    }
    return switch (codec.dialect()) {
      case POSTGRES ->
          Sql.field(
              zoned || codec.storedType() == Timestamp.class
                  ? PostgresPeriods.ofInstant(dates, "{0}")
                  : PostgresPeriods.ofLocal(dates, "{0}"),
              codec.operand());
      case SQLITE -> ofText();
      default -> ofParts();
    };
  }

  private Field<?> ofText() {
    return Sql.field(
        switch (dates.period()) {
          case YEAR -> "substr({0}, 1, 4)";
          case QUARTER -> "(substr({0}, 1, 4) * 10 + (substr({0}, 6, 2) + 2) / 3)";
          case MONTH -> "substr({0}, 1, 7)";
          case DAY -> "substr({0}, 1, 10)";
        },
        codec.operand());
  }

  private Field<?> ofParts() {
    Field<Integer> year = part(DatePart.YEAR);
    return switch (dates.period()) {
      case YEAR -> year;
      case QUARTER -> Sql.field("({0} * 10 + {1})", year, part(DatePart.QUARTER));
      case MONTH -> Sql.field("({0} * 100 + {1})", year, part(DatePart.MONTH));
      case DAY ->
          Sql.field("({0} * 400 + {1} * 32 + {2})", year, part(DatePart.MONTH), part(DatePart.DAY));
    };
  }

  private Field<Integer> part(DatePart part) {
    return DSL.extract(codec.operand(), part);
  }

  @Override
  public Condition upTo(RowFilter.Range range) {
    return new Bound(codec, true, range.toInclusive()).at(range.to());
  }

  @Override
  public Field<?> number(int number) {
    return Sql.field(Integer.toString(number));
  }

  @Override
  public Field<?> firstOf(List<Condition> conditions, List<Field<?>> results) {
    List<Field<?>> branches = new ArrayList<>();
    for (int i = 0; i < conditions.size(); i++) {
      branches.add(Sql.field(" when {0} then {1}", conditions.get(i), results.get(i)));
    }
    return Sql.field("case{0} else {1} end", Sql.joined(branches), results.get(conditions.size()));
  }
}
