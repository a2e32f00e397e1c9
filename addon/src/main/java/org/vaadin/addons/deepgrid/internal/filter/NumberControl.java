package org.vaadin.addons.deepgrid.internal.filter;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.ColumnNumbers;
import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.NumberNotation;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/** Filters by a number, a range or comparisons. A rounded value counts as its cell shows it. */
final class NumberControl extends TypedControl<Bounds<BigDecimal>> {
  private static final long serialVersionUID = 1L;

  private final Class<?> type;

  NumberControl(ColumnModel<?> column, Class<?> type) {
    super(column, Match.NUMBER);
    this.type = type;
  }

  @Override
  Wording<Bounds<BigDecimal>> typed() {
    ColumnNumbers numbers = numbers();
    return new Wording<>() {
      @Override
      public Bounds<BigDecimal> read(String text) throws UnreadableException {
        return numbers.asUsuallyShown(Bounds.read(text, numbers), Typing.clean(text));
      }

      @Override
      public String write(Bounds<BigDecimal> value) {
        return value.write(numbers);
      }
    };
  }

  @Override
  Wording<Bounds<BigDecimal>> saved() {
    return Wording.ofBounds(new NumberNotation(Locale.ROOT));
  }

  @Override
  RowFilter filter(String property, Match match, Bounds<BigDecimal> value) {
    Bounds<BigDecimal> shown = numbers().asShown(value);
    return new RowFilter.Range(
        property, shown.from(), shown.fromInclusive(), shown.to(), shown.toInclusive());
  }

  @Override
  String help() {
    return text("filterNumberHelp", example());
  }

  @Override
  String example() {
    return NumberFormat.getInstance(locale()).format(1234.5);
  }

  @Override
  Class<?> valueType() {
    Class<?> own = column().type();
    return own != null && Number.class.isAssignableFrom(own) ? own : type;
  }

  private ColumnNumbers numbers() {
    return column().format().numbers(valueType());
  }
}
