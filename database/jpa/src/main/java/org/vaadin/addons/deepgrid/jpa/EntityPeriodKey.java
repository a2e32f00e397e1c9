package org.vaadin.addons.deepgrid.jpa;

import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import org.vaadin.addons.deepgrid.data.DateGrouping;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.seek.PeriodBlocks;

/** The expressions that the entities of one period share. {@link PeriodBlocks} checks them. */
record EntityPeriodKey(CriteriaRoot<?> at, EntityProperty property, DateGrouping dates)
    implements PeriodBlocks.Cases<Predicate, Expression<Integer>> {

  /** Tells some periods apart. With none it is the database's own idea of a period. */
  List<Expression<?>> among(List<RowFilter.Range> periods) {
    Expression<?> operand = at.typedOperand(property);
    List<Expression<?>> own =
        periods.isEmpty() && isStoredAsDate()
            ? at.model().vendor.period(at.builder(), operand, property.storedType(), dates)
            : List.of();
    return own.isEmpty()
        ? List.of(
            firstOf(
                List.of(operand.isNull()),
                List.of(number(-1), PeriodBlocks.numberOf(periods, this))))
        : own;
  }

  /** 1 for a stored value that is known to lie before the year 1. */
  Expression<Integer> isBeforeYearOne(Expression<?> value) {
    return isStoredAsDate() ? at.model().vendor.isBeforeYearOne(at.builder(), value) : number(0);
  }

  private boolean isStoredAsDate() {
    return Moments.isDay(property.storedType()) || Moments.hasDateAndTime(property.storedType());
  }

  @Override
  public Predicate upTo(RowFilter.Range range) {
    return new RangeEnd(property, true, range.toInclusive()).at(at, range.to());
  }

  @Override
  public Expression<Integer> number(int number) {
    return at.builder().literal(number);
  }

  @Override
  public Expression<Integer> firstOf(
      List<Predicate> conditions, List<Expression<Integer>> results) {
    CriteriaBuilder.Case<Integer> cases = at.builder().selectCase();
    for (int i = 0; i < conditions.size(); i++) {
      cases = cases.when(conditions.get(i), results.get(i));
    }
    return cases.otherwise(results.get(conditions.size()));
  }
}
