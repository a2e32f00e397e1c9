package org.vaadin.addons.deepgrid.internal.export;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.internal.format.NumberShape;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** Excel's code for the way in which a column shows its numbers. */
final class XlsxNumberFormat {
  private static final int MAX_DECIMALS = 15;

  /** Excel calls a workbook damaged if a code is longer. */
  private static final int MAX_LENGTH = 250;

  private final NumberShape shape;
  private final @Nullable String[] byDecimals = new String[MAX_DECIMALS + 1];

  XlsxNumberFormat(NumberShape shape) {
    this.shape = shape;
  }

  NumberShape shape() {
    return shape;
  }

  /** Each count of decimals has its own code, since "0.##" would show 12 as "12.". */
  String codeFor(BigDecimal number) {
    int decimals = Math.min(MAX_DECIMALS, shape.decimalsOf(number));
    String code = byDecimals[decimals];
    if (code == null) {
      code = code(decimals);
      byDecimals[decimals] = code;
    }
    return code;
  }

  /** The count of characters with which a number is shown, at most. */
  int widthOf(BigDecimal number) {
    int whole =
        Math.max(
            shape.wholeDigits(), number.precision() - number.scale() + (shape.percent() ? 2 : 0));
    String affixes = shape.negative().before() + shape.negative().after();
    return whole + whole / 3 + 1 + shape.decimalsOf(number) + affixes.length();
  }

  /** The marks in a code are always these; the reader's own locale replaces them. */
  private String code(int decimals) {
    String digits =
        (shape.groupingMark().isEmpty() ? "0".repeat(shape.wholeDigits()) : "#,##0")
            + (decimals == 0 ? "" : "." + "0".repeat(decimals));
    String positive = section(shape.positive(), digits);
    String negative = section(shape.negative(), digits);
    boolean usualSign = negative.equals("-" + positive);
    String code = usualSign ? positive : positive + ";" + negative;
    return code.length() > MAX_LENGTH ? digits + (shape.percent() ? "%" : "") : code;
  }

  private String section(NumberShape.Affixes affixes, String digits) {
    return literal(affixes.before()) + digits + literal(affixes.after());
  }

  /** All but the minus and the percent sign stands in quotes, so that no letter is a code. */
  private String literal(String affix) {
    StringBuilder code = new StringBuilder();
    boolean quoted = false;
    for (int point : affix.replaceAll("\\p{C}", "").replace('−', '-').codePoints().toArray()) {
      boolean percent = shape.percent() && Typing.clean(Character.toString(point)).equals("%");
      boolean bare = percent || point == '-' || point == '"';
      if (quoted == bare) {
        code.append('"');
        quoted = !quoted;
      }
      code.append(percent ? "%" : point == '"' ? "\\\"" : Character.toString(point));
    }
    return code.append(quoted ? "\"" : "").toString();
  }
}
