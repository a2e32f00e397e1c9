package org.vaadin.addons.deepgrid.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException.Reason;

class DateInputTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-US | 1/2/2024                | 2024-01-02
          en-GB | 1/2/2024                | 2024-02-01
          de-DE | 01.02.2024              | 2024-02-01
          nl-NL | 1-2-2024                | 2024-02-01
          de-DE | 2024-01-02              | 2024-01-02
          hu-HU | 2024. 01. 02.           | 2024-01-02
          ja-JP | ２０２４年３月５日        | 2024-03-05
          ko-KR | 2024년 3월 5일           | 2024-03-05
          en-US | MARCH 3rd, 2024         | 2024-03-03
          en-US | 3-mar-2024              | 2024-03-03
          de-DE | 5. märz 2024            | 2024-03-05
          de-DE | 5. Ma\u0308rz 2024      | 2024-03-05
          fr-FR | 1er févr. 2024          | 2024-02-01
          es-ES | 5 de marzo de 2024      | 2024-03-05
          tr-TR | 5 NİSAN 2024            | 2024-04-05
          en-US | 2024                    | 2024
          en-US | 3/2024                  | 2024-03
          en-US | 2024-03                 | 2024-03
          en-US | mar 2024                | 2024-03
          en-US | 2023-2024               | 2023 .. 2024
          en-US | 2024-01-01-2024-02-01   | 2024-01-01 .. 2024-02-01
          de-DE | 1.1.2024 – 31.3.2024    | 2024-01-01 .. 2024-03-31
          de-DE | 1.1.2024..3.2024        | 2024-01-01 .. 2024-03
          en-US | 3/15/2024 .. 2024       | 2024-03-15 .. 2024
          en-US | > 2024-03               | > 2024-03
          en-US | 3/5/2024, 2:30 pm       | 2024-03-05 14:30
          en-US | 3/5/2024 12:05 AM       | 2024-03-05 00:05
          de-DE | < 2024-03-05T14:30:15   | < 2024-03-05 14:30:15
          """)
  void readsWhatPeopleType(String locale, String typed, String meaning) throws Exception {
    assertThat(read(locale, typed).write(new DateNotation(Locale.ROOT, true))).isEqualTo(meaning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-US | 1/2/24                 | YEAR
          de-DE | 1.2.                   | YEAR
          en-US | March                  | YEAR
          en-US | 13/2/2024              | NO_SUCH_DATE
          de-DE | 29.2.2023              | NO_SUCH_DATE
          en-US | 2024-25                | NO_SUCH_DATE
          en-US | 3/5/2024 24:00         | NO_SUCH_DATE
          en-US | 3/5/2024 14:00 pm      | NO_SUCH_DATE
          en-US | 1.2.2024               | NOT_A_DATE
          ja-JP | 1/2/2024               | NOT_A_DATE
          en-US | 3-5/2024               | NOT_A_DATE
          en-US | 45356                  | NOT_A_DATE
          en-US | 2024-                  | NOT_A_DATE
          en-US | 1/2024/2               | NOT_A_DATE
          en-US | March April 2024       | NOT_A_DATE
          en-US | tomorrow               | NOT_A_DATE
          en-US | 2024-03-05T14:30Z      | NOT_A_DATE
          en-US | 2024-03-05 14:30+02:00 | NOT_A_DATE
          en-US | 3/2024 14:30           | NOT_A_DATE
          de-DE | 1 - 3.2024             | YEAR
          en-US | 2024 .. 2023-12        | REVERSED
          """)
  void refusesWhatHasNoSingleMeaning(String locale, String typed, Reason reason) {
    assertThatExceptionOfType(UnreadableException.class)
        .isThrownBy(() -> read(locale, typed))
        .extracting(UnreadableException::reason)
        .isEqualTo(reason);
  }

  @Test
  void refusesATimeWhereThereAreOnlyDays() {
    assertThatExceptionOfType(UnreadableException.class)
        .isThrownBy(() -> Bounds.read("2024-03-05 14:30", new DateNotation(Locale.US, false)));
  }

  private static Bounds<Moment> read(String locale, String typed) throws UnreadableException {
    return Bounds.read(typed, new DateNotation(Locale.forLanguageTag(locale), true));
  }
}
