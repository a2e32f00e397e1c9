package org.vaadin.addons.deepgrid.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaGuardTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "=1+1",
        "+1+1",
        "-1+1",
        "-2-3",
        "@SUM(A1)",
        "-A1",
        "-E1",
        "-$E1",
        "+358 40 123",
        "\t=1",
        "\r=1",
        "  =1",
        "\u00a0=1",
        "\ufeff=1",
        "\uff1d1",
        "-1\n=2",
        "--1"
      })
  void textThatWouldRunGetsAnApostrophe(String text) {
    assertThat(FormulaGuard.guard(text)).isEqualTo("'" + text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "-",
        "a=b",
        "5",
        "-5",
        "-.5",
        "-1,234.50",
        "-1\u202f234,50",
        "-1'234.5",
        "-1.5E-7",
        "-5 %",
        "-$5.00",
        "-5,00\u00a0€"
      })
  void plainTextAndNegativeNumbersStayAsTheyAre(String text) {
    assertThat(FormulaGuard.guard(text)).isEqualTo(text);
  }

  @Test
  void aMegabyteOfDigitsIsJudgedLikeAShortNumber() {
    String digits = "-" + "1 ".repeat(500_000);
    assertThat(FormulaGuard.guard(digits)).startsWith("-1");
    assertThat(FormulaGuard.guard(digits + "+A1")).startsWith("'-1");
  }
}
