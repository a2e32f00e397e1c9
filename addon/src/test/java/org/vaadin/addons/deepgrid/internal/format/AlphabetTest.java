package org.vaadin.addons.deepgrid.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlphabetTest {
  private static final List<String> PIECES =
      List.of(
          "a", "A", "ä", "a\u0308", "å", "b", "c", "h", "H", "ch", "ı", "I", "i", "İ", "ß", "s",
          "z", "ž", "d", "æ", "e", "t", "þ", "œ", "o", " ", "-", "1", "σ", "ς", "я", "Я", "中", "😀",
          "\u0301", "\u200b", "ก", "เ");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en | apple, Apple, Äpple, banana, New York, Newark, Zebra
          de | Äpfel, birne, Maße, Mast, Zebra
          sv | apple, Zebra, åsna, Äpple, öl
          tr | ılık, Irmak, içki, İzmir
          cs | cukr, hora, chata, ikona
          en | абрикос, Банан, вишня
          """)
  void textsSortAsInTheLocalesDictionary(String language, String texts) {
    List<String> expected = List.of(texts.split(", "));
    List<String> sorted = new ArrayList<>(expected);
    Collections.reverse(sorted);
    sorted.sort(Alphabet.of(Locale.forLanguageTag(language)));
    assertThat(sorted).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en", "da", "sv", "tr", "cs", "hr", "hu", "fr", "lt", "th", "vi", "ja", "de", "is", "sq",
        "et"
      })
  void theTableGivesTheCollatorsOrderAndNeverTiesTextsThatDiffer(String language) {
    Alphabet alphabet = Alphabet.of(Locale.forLanguageTag(language));
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      String start = text(random);
      String a = start + text(random);
      String b = start + text(random);
      int order = Integer.signum(alphabet.compare(a, b));
      assertThat(order)
          .as("'%s' and '%s'", a, b)
          .isEqualTo(Integer.signum(alphabet.compareSlowly(a, b)));
      assertThat(order == 0).isEqualTo(a.equals(b));
    }
  }

  private static String text(Random random) {
    return random
        .ints(random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }
}
