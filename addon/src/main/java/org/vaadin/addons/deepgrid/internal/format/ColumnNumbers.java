package org.vaadin.addons.deepgrid.internal.format;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.Notation;
import org.vaadin.addons.deepgrid.internal.input.NumberNotation;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;

/** Numbers as a column shows them, and as the locale writes them. The first way wins. */
public final class ColumnNumbers implements Notation<BigDecimal> {
  private static final Pattern JAVA_NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)\\.\\d+(E[-+]?\\d{1,3})?|-?\\dE[-+]?\\d{1,3}");
  private static final Set<Class<?>> WHOLE =
      Set.of(Byte.class, Short.class, Integer.class, Long.class, BigInteger.class);

  private final NumberNotation local;
  private final boolean showsJavaNumbers;
  private final @Nullable ShownNumbers shown;
  private final @Nullable NumberShape shape;

  /** The unit or currency before and after the digits, where the column shows one. */
  private final List<Pattern> units;

  /** The locale's usual formats, for a column whose own cannot be tried. */
  private final List<ShownNumbers> usual = new ArrayList<>();

  ColumnNumbers(ColumnFormat format, Class<?> type) {
    Locale locale = format.locale();
    local = new NumberNotation(locale);
    boolean formats = format.source() == ColumnFormat.Source.FORMATTER;
    showsJavaNumbers = format.source() == ColumnFormat.Source.PLAIN && !WHOLE.contains(type);
    NumberPrinter printer = formats ? NumberPrinter.of(format.printer(), type) : null;
    shown = printer == null ? null : new ShownNumbers(printer);
    shape = printer == null ? null : NumberShape.of(printer);
    units = shape == null ? List.of() : units(shape.positive().before(), shape.positive().after());
    if (format.source() == ColumnFormat.Source.ITEM) {
      Stream.of(NumberFormat.getCurrencyInstance(locale), NumberFormat.getPercentInstance(locale))
          .map(standard -> NumberPrinter.of(standard::format, BigDecimal.class))
          .filter(Objects::nonNull)
          .forEach(standard -> usual.add(new ShownNumbers(standard)));
    }
  }

  @Override
  public @Nullable BigDecimal shown(String text) {
    if (showsJavaNumbers && JAVA_NUMBER.matcher(text).matches()) {
      return NumberNotation.ofJava(text);
    }
    if (shown != null) {
      // Only another unit, such as "M" or "¢", can stand for another power of ten.
      return shape != null && (isFigure(text) || isFigure(withoutUnits(text)))
          ? shown.readFigure(text, shape.percent())
          : shown.read(text);
    }
    return usual.stream()
        .map(numbers -> numbers.read(text))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  @Override
  public BigDecimal read(String text) throws UnreadableException {
    BigDecimal asShown = shown(text);
    if (asShown != null) {
      return asShown;
    } else if (shape == null) {
      return local.read(text);
    }
    NumberNotation own = local.withMarks(shape.decimalMark(), shape.groupingMark());
    String bare = withoutUnits(text);
    if (bare.equals(text)) {
      return either(local, own, text);
    }
    BigDecimal number = either(own, local, bare);
    return shape.percent() ? number.movePointLeft(2) : number;
  }

  /** All digits, in the locale's way unless the column would take that for another number. */
  @Override
  public String write(BigDecimal value) {
    String plain = local.write(value);
    List<String> ways =
        isPercent()
            ? List.of(local.write(value.movePointRight(2)) + "%", plain)
            : List.of(plain, local.write(value.setScale(Math.max(0, value.scale()) + 1)));
    return ways.stream().filter(text -> means(text, value)).findFirst().orElse(plain);
  }

  @Override
  public boolean isAfter(BigDecimal first, BigDecimal second) {
    return first.compareTo(second) > 0;
  }

  /** Moves bounds so that a rounded value counts as the number that its cell shows. */
  public Bounds<BigDecimal> asShown(Bounds<BigDecimal> typed) {
    return shown == null ? typed : widen(typed, shown);
  }

  /** The same for one number in a usual format, in a column whose own format cannot be tried. */
  public Bounds<BigDecimal> asUsuallyShown(Bounds<BigDecimal> typed, String text) {
    return usual.stream()
        .filter(numbers -> numbers.read(text) != null)
        .findFirst()
        .map(numbers -> widen(typed, numbers))
        .orElse(typed);
  }

  /** Whether the column shows its numbers in hundredths. */
  public boolean isPercent() {
    return shape != null && shape.percent();
  }

  /**
   * The other number that a text means in the locale, if the column shows Java's own numbers: 1234
   * for "1.234" in German. Null if there is none.
   */
  public @Nullable BigDecimal localReading(String text) {
    if (!showsJavaNumbers) {
      return null;
    }
    try {
      BigDecimal number = local.read(text);
      return means(text, number) ? null : number;
    } catch (UnreadableException notLocal) {
      return null;
    }
  }

  private static Bounds<BigDecimal> widen(Bounds<BigDecimal> typed, ShownNumbers numbers) {
    Bounds<BigDecimal> low = typed.from() == null ? null : numbers.extent(typed.from());
    Bounds<BigDecimal> high = typed.to() == null ? null : numbers.extent(typed.to());
    return new Bounds<>(
        low == null ? null : typed.fromInclusive() ? low.from() : low.to(),
        low == null || (typed.fromInclusive() ? low.fromInclusive() : !low.toInclusive()),
        high == null ? null : typed.toInclusive() ? high.to() : high.from(),
        high == null || (typed.toInclusive() ? high.toInclusive() : !high.fromInclusive()));
  }

  private boolean means(String text, BigDecimal value) {
    try {
      return read(Typing.clean(text)).compareTo(value) == 0;
    } catch (UnreadableException e) {
      return false;
    }
  }

  private static BigDecimal either(NumberNotation first, NumberNotation second, String text)
      throws UnreadableException {
    try {
      return first.read(text);
    } catch (UnreadableException notFirst) {
      return second.read(text);
    }
  }

  private static boolean isFigure(String text) {
    for (int i = 0; i < text.length(); i++) {
      if ("0123456789.,-' ()".indexOf(text.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Drops a unit or a currency, unless it stands inside the number. */
  private String withoutUnits(String text) {
    String bare = text;
    for (Pattern unit : units) {
      bare = unit.matcher(bare).replaceFirst("$1");
    }
    return bare;
  }

  private static List<Pattern> units(String... affixes) {
    return Stream.of(affixes)
        .map(Typing::clean)
        .filter(unit -> !unit.isEmpty())
        .map(Pattern::quote)
        .map(unit -> Pattern.compile("(?iu)^([-+(]?) ?" + unit + " ?| ?" + unit + "(?=\\)?$)"))
        .toList();
  }
}
