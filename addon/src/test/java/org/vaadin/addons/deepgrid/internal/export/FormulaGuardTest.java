package org.vaadin.addons.deepgrid.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.NumberFormat;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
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
        "--1",
        "-SUM(A1)",
        "-1,00 zł|cmd",
        "-$1.00+A1"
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
        "-5,00\u00a0€",
        "-1\u00a0234,50\u00a0zł",
        "-R$\u00a05,00",
        "-CHF 5.00"
      })
  void plainTextAndNegativeNumbersStayAsTheyAre(String text) {
    assertThat(FormulaGuard.guard(text)).isEqualTo(text);
  }

  @Test
  void aNegativeAmountGetsNoApostropheInAnyLocaleOrCurrency() {
    List<Currency> currencies =
        Currency.getAvailableCurrencies().stream()
            .sorted(Comparator.comparing(Currency::getCurrencyCode))
            .toList();
    int turn = 0;
    for (Locale locale : Locale.getAvailableLocales()) {
      NumberFormat format = NumberFormat.getCurrencyInstance(locale);
      for (Currency currency :
          List.of(format.getCurrency(), currencies.get(turn++ % currencies.size()))) {
        format.setCurrency(currency);
        assertThat(DelimitedText.field(format.format(-1234.5), true, '\t'))
            .as("%s", locale)
            .doesNotStartWith("'");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "-1+cmd|' /C calc'!A0", "-5 (A1)", "@SUM(1)"})
  void aFormatterOfNumbersCannotSlipAFormulaThrough(String text) {
    assertThat(DelimitedText.field(text, true, '\t')).isEqualTo("'" + text);
  }

  @Test
  void aMegabyteOfDigitsIsJudgedLikeAShortNumber() {
    String digits = "-" + "1 ".repeat(500_000);
    assertThat(FormulaGuard.guard(digits)).startsWith("-1");
    assertThat(FormulaGuard.guard(digits + "+A1")).startsWith("'-1");
  }
}
