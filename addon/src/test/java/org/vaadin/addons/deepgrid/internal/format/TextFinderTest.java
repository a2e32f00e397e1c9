package org.vaadin.addons.deepgrid.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.data.RowFilter;

class TextFinderTest {
  /** Each list has spellings that a filter may take for the same. */
  private static final List<List<String>> FAMILIES =
      List.of(
          List.of("a", "A", "å", "\u212b", "a\u030a", "ạ\u0301"),
          List.of("s", "S", "ss", "ß", "ẞ", "š", "s\u030c"),
          List.of("i", "I", "ı", "İ", "i\u0307"),
          List.of("o", "ø", "Ö"),
          List.of(" ", "\u00a0", "\t ", "\u3000", ""),
          List.of("σ", "ς", "Σ"),
          List.of("𐐀", "𐐨", "😀"),
          List.of("한", "\u1112\u1161\u11ab", "\u0301"));

  @Test
  void theSieveLosesNoMatchOfThePattern() {
    Random random = new Random(1);
    int matches = 0;
    for (int round = 0; round < 600; round++) {
      List<List<String>> word =
          random.ints(random.nextInt(4), 0, FAMILIES.size()).mapToObj(FAMILIES::get).toList();
      String start = round % 20 == 0 ? "xy".repeat(40) : "";
      String typed = start + spelled(word, random);
      var match = RowFilter.Text.Match.values()[random.nextInt(3)];
      boolean ignoresAccents = random.nextBoolean();
      TextFinder finder = new TextFinder(match, typed, ignoresAccents);
      Pattern pattern = TextPattern.compile(match, typed, ignoresAccents);
      for (int i = 0; i < 20; i++) {
        String stored = (i % 4 == 0 ? "as " : "") + start + spelled(word, random);
        boolean expected = pattern.matcher(stored).find();
        assertThat(finder.isIn(stored)).as("'%s' in '%s'", typed, stored).isEqualTo(expected);
        matches += expected ? 1 : 0;
      }
    }
    assertThat(matches).isBetween(3_000, 9_000);
  }

  private static String spelled(List<List<String>> word, Random random) {
    return word.stream()
        .map(family -> family.get(random.nextInt(family.size())))
        .collect(Collectors.joining());
  }
}
