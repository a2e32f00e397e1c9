package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.data.binder.Result;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.edit.NumberConverter;
import org.vaadin.addons.deepgrid.internal.input.NumberNotation;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;
import org.vaadin.addons.deepgrid.internal.value.Values;

/**
 * Makes the text of a text field that edits a number.
 *
 * <p>The ready-made editor reads what its column prints. An app's own converter is not known, so it
 * is given bare digits with the locale's decimal mark. Vaadin's converters read those, and Java's
 * own parsers read them alike or fail.
 */
final class NumberTextReader implements ValueReader {
  private final Target target;
  private final @Nullable NumberConverter<?> readyMade;
  private final NumberConverter<?> converter;
  private final NumberNotation local;

  NumberTextReader(Target target, @Nullable NumberConverter<?> readyMade) {
    this.target = target;
    this.readyMade = readyMade;
    converter =
        readyMade != null
            ? readyMade
            : new NumberConverter<>(target.modelType().asSubclass(Number.class), target.column());
    local = new NumberNotation(target.column().format().locale());
  }

  @Override
  public Result<@Nullable Object> read(String text) {
    if (Target.isBlank(text)) {
      return target.empty();
    }
    return readyMade != null ? Result.ok(text) : forOwnConverter(text);
  }

  @Override
  public Result<@Nullable Object> of(Object value) {
    if (!(value instanceof Number number)) {
      return target.refuse("pasteWrongKind");
    }
    return converter
        .fit(number)
        .map(fitted -> readyMade != null ? readyMade.write(fitted) : bare(fitted));
  }

  private Result<@Nullable Object> forOwnConverter(String text) {
    if (text.chars().allMatch(Character::isDigit)) {
      return Result.ok(text);
    }
    Result<? extends Number> read = converter.read(text);
    if (read.isError() && !hasOnlyDigitsAndMarks(text)) {
      // The app's converter may know a notation of its own, such as 1h30.
      return Result.ok(text);
    }
    // The field may show 0.5 as 50 or as 0.5 where the column shows 50%.
    return read.map(number -> isScaled(number, text) ? text : bare(number));
  }

  /** A lenient converter would skip the marks of such a text, and read "1,5" as fifteen. */
  private static boolean hasOnlyDigitsAndMarks(String text) {
    return text.strip().chars().allMatch(c -> Character.isDigit(c) || ".,-".indexOf(c) >= 0);
  }

  /** Whether the figure in a text is not the number, as with percentages, cents and "1.2K". */
  private boolean isScaled(Number number, String text) {
    String figure = Typing.clean(text).replaceAll("^[^\\d.,]+|\\D+$", "");
    BigDecimal size = Values.decimal(number).abs();
    for (NumberNotation notation :
        List.of(local, local.withMarks(".", ","), local.withMarks(",", "."))) {
      try {
        return notation.read(figure).compareTo(size) != 0;
      } catch (UnreadableException otherMarks) {
        // The column's format may be that of another locale.
      }
    }
    return true;
  }

  private String bare(Number number) {
    BigDecimal decimal = Values.decimal(number);
    return local.write(number instanceof BigDecimal ? decimal : decimal.stripTrailingZeros());
  }
}
