package org.vaadin.addons.deepgrid.internal.filter;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.NumberNotation;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/** Filters by a number, a range or comparisons. */
final class NumberControl extends TypedControl<Bounds<BigDecimal>> {
  private static final long serialVersionUID = 1L;

  NumberControl(ColumnModel<?> column) {
    super(column, Match.NUMBER);
  }

  @Override
  Bounds<BigDecimal> parse(String text, Locale locale) throws UnreadableException {
    return Bounds.read(text, new NumberNotation(locale));
  }

  @Override
  String format(Bounds<BigDecimal> value, Locale locale) {
    return value.write(new NumberNotation(locale));
  }

  @Override
  RowFilter filter(String property, Match match, Bounds<BigDecimal> value) {
    return new RowFilter.Range(
        property, value.from(), value.fromInclusive(), value.to(), value.toInclusive());
  }

  @Override
  String help() {
    return text("filterNumberHelp", example());
  }

  @Override
  String example() {
    return NumberFormat.getInstance(locale()).format(1234.5);
  }
}
