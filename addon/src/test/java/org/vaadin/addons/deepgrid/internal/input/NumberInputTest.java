package org.vaadin.addons.deepgrid.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException.Reason;

class NumberInputTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          en-US | "  1,234.50 "     | 1234.50
          en-US | 1,234             | 1234
          de-DE | 1,234             | 1.234
          de-DE | 1.234             | 1234
          de-DE | 1.234.567,8 €     | 1234567.8
          fr-FR | 1\u202f234,5      | 1234.5
          fr-FR | 1\u00a0234        | 1234
          fi-FI | 1.5               | 1.5
          de-CH | 1’234.5           | 1234.5
          de-CH | 1'234,5           | 1234.5
          en-IN | 12,34,567         | 1234567
          en-US | 10 000            | 10000
          en-US | .5                | 0.5
          en-US | 5.                | 5
          en-US | +7                | 7
          en-US | −7                | -7
          en-US | -$7.25            | -7.25
          en-US | ($1,200)          | -1200
          en-US | 1.5E3             | 1500
          en-US | 1e-3              | 0.001
          ja-JP | １，２３４．５      | 1234.5
          ar-EG | ١٬٢٣٤٫٥           | 1234.5
          en-US | 9007199254740993  | 9007199254740993
          en-US | 10..20            | 10 .. 20
          en-US | 10...20           | 10 .. 20
          en-US | 10…20             | 10 .. 20
          en-US | 10-20             | 10 .. 20
          de-DE | 1,5 – 2.000       | 1.5 .. 2000
          en-US | -10--5            | -10 .. -5
          en-US | -10 - -5          | -10 .. -5
          ja-JP | １０～２０          | 10 .. 20
          en-US | 10..              | ≥ 10
          en-US | ..-10             | ≤ -10
          en-US | >10               | > 10
          en-US | => 10             | ≥ 10
          en-US | ≤10               | ≤ 10
          en-US | = 10              | 10
          en-US | <20 >=10          | ≥ 10 < 20
          """)
  void readsWhatPeopleType(String locale, String typed, String meaning) throws Exception {
    assertThat(read(locale, typed).write(new NumberNotation(Locale.ROOT))).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-US | 1,5        | SEPARATORS
          en-US | 0,125      | SEPARATORS
          en-US | 1.234,5    | SEPARATORS
          en-US | 1,2345     | SEPARATORS
          en-US | 1.2.3      | SEPARATORS
          en-US | 10 20      | SEPARATORS
          en-US | 1,000 000  | SEPARATORS
          de-DE | 1.5        | SEPARATORS
          de-DE | 1,234.5    | SEPARATORS
          de-DE | 1.5 - 3    | SEPARATORS
          fr-FR | 1.234      | SEPARATORS
          en-US | 12abc      | NOT_A_NUMBER
          en-US | 5k         | NOT_A_NUMBER
          en-US | 5%         | NOT_A_NUMBER
          en-US | 50¢        | NOT_A_NUMBER
          en-US | 1$5        | NOT_A_NUMBER
          en-US | 10²        | NOT_A_NUMBER
          en-US | 1½         | NOT_A_NUMBER
          en-US | 5-         | NOT_A_NUMBER
          en-US | (-5)       | NOT_A_NUMBER
          en-US | -5 -3      | NOT_A_NUMBER
          en-US | NaN        | NOT_A_NUMBER
          en-US | 1e99999999 | NOT_A_NUMBER
          en-US | .          | NOT_A_NUMBER
          en-US | 999e999    | TOO_LONG
          en-US | >          | NOT_A_RANGE
          en-US | <> 5       | NOT_A_RANGE
          en-US | != 5       | NOT_A_RANGE
          en-US | 5 >        | NOT_A_RANGE
          en-US | >5 >6      | NOT_A_RANGE
          en-US | =5 <6      | NOT_A_RANGE
          en-US | 1..2..3    | NOT_A_RANGE
          en-US | ..         | NOT_A_RANGE
          en-US | 20..10     | REVERSED
          en-US | >20 <10    | REVERSED
          """)
  void refusesWhatHasNoSingleMeaning(String locale, String typed, Reason reason) {
    assertThatExceptionOfType(UnreadableException.class)
        .isThrownBy(() -> read(locale, typed))
        .extracting(UnreadableException::reason)
        .isEqualTo(reason);
  }

  private static Bounds<BigDecimal> read(String locale, String typed) throws UnreadableException {
    return Bounds.read(typed, new NumberNotation(Locale.forLanguageTag(locale)));
  }
}
