package org.vaadin.addons.deepgrid.internal.paste;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.internal.export.DelimitedText;

class PastedBlockTest {
  @Test
  void exactlyOneLastLineEndIsDropped() {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(shape("a\tb" + end + "c\t" + end)).isEqualTo("a|b/c|");
      assertThat(shape("a" + end + end)).isEqualTo("a/");
      assertThat(PastedBlock.parse(end, 1)).containsExactly(List.of(""));
    }
    assertThat(PastedBlock.parse("", 1)).containsExactly(List.of(""));
    assertThat(shape("a\t")).isEqualTo("a|");
  }

  @Test
  void raggedRowsStayRagged() {
    assertThat(shape("a\tb\nc\n\"d\ne\"\tf\tg")).isEqualTo("a|b/c/d\ne|f|g");
  }

  @Test
  void quotedCellsHoldTabsLineBreaksAndQuotes() {
    assertThat(shape("\"a\r\nb\rc\"\t\"d\te\"\t\"5\"\" disk\"\r\n"))
        .isEqualTo("a\nb\nc|d\te|5\" disk");
    assertThat(shape("\"a\tb\nc\td\"")).isEqualTo("a\tb\nc\td");
  }

  @ParameterizedTest
  @ValueSource(strings = {"5\" disk", "\"Hello\" world", "\"quoted\"", "\"", "\"\"", "\"a\" \"b\""})
  void quotesThatASpreadsheetDidNotAddStay(String cell) {
    assertThat(PastedBlock.parse(cell + "\tx\r\n", 9)).containsExactly(List.of(cell, "x"));
  }

  @Test
  void aLoneQuoteDoesNotSwallowLaterCells() {
    assertThat(shape("\"a\tb\nc\t\"d\"")).isEqualTo("\"a|b/c|\"d\"");
    assertThat(shape("\"a\t5\"\nc\t\"d\ne\"")).isEqualTo("\"a|5\"/c|d\ne");
    assertThat(shape("x\t\"a\n5\"\ty\nc\td")).isEqualTo("x|\"a/5\"|y/c|d");
    assertThat(shape("\"a\t1\r\n5\"\t2\r\n")).isEqualTo("\"a|1/5\"|2");
  }

  @Test
  void aBlockWithTooManyCellsIsNull() {
    assertThat(PastedBlock.parse("a\tb\nc\td\n", 4)).hasSize(2);
    assertThat(PastedBlock.parse("a\tb\nc\td\n", 3)).isNull();
    assertThat(PastedBlock.parse("\"a\t5\"\nc\td", 3)).isNull();
  }

  /** A parser that searched on from every quote would take hours. */
  @Test
  void millionsOfQuotesAreReadInOnePass() {
    assertThat(PastedBlock.parse("\"".repeat(10_000_000), 1)).hasSize(1);
    assertThat(PastedBlock.parse("\"".repeat(10_000_001), 1)).hasSize(1);
    assertThat(PastedBlock.parse("\"a\t" + "\"\"\t".repeat(3_000_000), 100_000)).isNull();
  }

  @Test
  void whatTheGridCopiesComesBack() {
    Random random = new Random(21);
    for (int round = 0; round < 5000; round++) {
      List<List<String>> rows = block(random, "ab \"\"\t\n=-1");
      String text = join(rows, cell -> DelimitedText.field(cell, '\t'), "\n");

      assertThat(PastedBlock.parse(text, 16))
          .as(text)
          .map(row -> row.stream().map(PastedBlock::unguarded).toList())
          .isEqualTo(rows);
    }
  }

  @Test
  void whatExcelCopiesComesBackUnlessACellBeginsWithAQuote() {
    Random random = new Random(22);
    for (int round = 0; round < 5000; round++) {
      List<List<String>> rows = block(random, "abc \"\t\n");
      if (rows.stream().flatMap(List::stream).noneMatch(cell -> cell.startsWith("\""))) {
        String text = join(rows, PastedBlockTest::asExcel, "\r\n");
        assertThat(PastedBlock.parse(text, 16)).as(text).isEqualTo(rows);
      }
    }
  }

  @Test
  void onlyTheApostropheOfTheGuardIsRemoved() {
    assertThat(
            Stream.of("'=1+1", "' @a", "'-5", "'tis", "'", "''=1", "=1")
                .map(PastedBlock::unguarded))
        .containsExactly("=1+1", " @a", "'-5", "'tis", "'", "''=1", "=1");
  }

  private static String asExcel(String cell) {
    return cell.contains("\t") || cell.contains("\n")
        ? '"' + cell.replace("\"", "\"\"") + '"'
        : cell;
  }

  private static List<List<String>> block(Random random, String letters) {
    int width = random.nextInt(1, 5);
    Supplier<String> cell =
        () ->
            random
                .ints(random.nextInt(5), 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining());
    return Stream.generate(() -> Stream.generate(cell).limit(width).toList())
        .limit(random.nextInt(1, 5))
        .toList();
  }

  private static String join(List<List<String>> rows, UnaryOperator<String> field, String end) {
    return rows.stream()
        .map(row -> row.stream().map(field).collect(Collectors.joining("\t", "", end)))
        .collect(Collectors.joining());
  }

  private static String shape(String text) {
    return PastedBlock.parse(text, 100).stream()
        .map(row -> String.join("|", row))
        .collect(Collectors.joining("/"));
  }
}
