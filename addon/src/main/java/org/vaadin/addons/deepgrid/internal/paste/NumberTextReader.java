package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.data.binder.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.edit.NumberConverter;
import org.vaadin.addons.deepgrid.internal.input.NumberNotation;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Makes the text for a text field that the app binds to a number with a converter of its own.
 *
 * <p>The converter is not known, so it is given bare digits. Their decimal mark is the one that the
 * field has shown, or else the locale's. Vaadin's converters read that, and Java's own parsers read
 * it alike or fail.
 */
final class NumberTextReader implements ValueReader {
  private static final Pattern AROUND_FIGURE = Pattern.compile("^[^\\d.,]+|(?<!\\D)\\D+$");
  private static final Pattern DIGITS_AND_MARKS = Pattern.compile("[\\d.,-]+");
  private static final int MAX_LENGTH = 200;

  private final Target target;
  private final NumberConverter<?> converter;

  /** The locale's first. */
  private final List<NumberNotation> notations;

  private NumberNotation notation;

  /** Whether the field shows another figure than the value, as 1.50 for 150 cents. */
  private boolean scales;

  NumberTextReader(Target target) {
    this.target = target;
    converter = new NumberConverter<>(target.modelType().asSubclass(Number.class), target.column());
    notation = new NumberNotation(target.column().format().locale());
    notations = List.of(notation, notation.withMarks(".", ","), notation.withMarks(",", "."));
  }

  @Override
  public void meet(Object present) {
    if (!(target.field().getValue() instanceof String shown
        && Values.key(present) instanceof BigDecimal number
        && number.signum() != 0)) {
      return;
    }
    NumberNotation fitting = notationOf(shown, number);
    if (fitting != null) {
      notation = fitting;
      return;
    }
    for (NumberNotation tried : notations) {
      BigDecimal figure = figure(shown, tried);
      scales |=
          figure != null
              && figure.stripTrailingZeros().unscaledValue().equals(number.unscaledValue().abs());
    }
  }

  @Override
  public Result<@Nullable Object> read(String text) {
    if (Target.isBlank(text)) {
      return target.empty();
    } else if (scales || text.chars().allMatch(Character::isDigit)) {
      return Result.ok(text);
    }
    Result<? extends Number> read = converter.read(text);
    // A lenient converter would read "1,5" as fifteen. Other text, such as 1h30, is left to it.
    if (read.isError() && !DIGITS_AND_MARKS.matcher(text.strip()).matches()) {
      return Result.ok(text);
    }
    // Where the column shows 50% for 0.5, the field may take either figure.
    return read.map(
        number -> notationOf(text, Values.decimal(number)) == null ? text : bare(number));
  }

  @Override
  public Result<@Nullable Object> of(Object value) {
    if (!(value instanceof Number number)) {
      return target.refuse("pasteWrongKind");
    }
    return scales ? target.refuse("pasteNotHere") : converter.fit(number).map(this::bare);
  }

  /** A notation in which the figure in a text is a number's. The one last seen is tried first. */
  private @Nullable NumberNotation notationOf(String text, BigDecimal number) {
    return Stream.concat(Stream.of(notation), notations.stream())
        .filter(tried -> Values.same(figure(text, tried), number.abs()))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable BigDecimal figure(String text, NumberNotation notation) {
    try {
      return text.length() > MAX_LENGTH
          ? null
          : notation.read(AROUND_FIGURE.matcher(Typing.clean(text)).replaceAll(""));
    } catch (UnreadableException otherMarks) {
      return null;
    }
  }

  private String bare(Number number) {
    BigDecimal decimal = Values.decimal(number);
    return notation.write(number instanceof BigDecimal ? decimal : decimal.stripTrailingZeros());
  }
}
