package org.vaadin.addons.deepgrid.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.vaadin.addons.deepgrid.internal.export.Tables.CSV;
import static org.vaadin.addons.deepgrid.internal.export.Tables.bytes;
import static org.vaadin.addons.deepgrid.internal.export.Tables.layout;
import static org.vaadin.addons.deepgrid.internal.export.Tables.row;
import static org.vaadin.addons.deepgrid.internal.export.Tables.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
  private static List<String> fields(TableFormat format, Object... values) throws IOException {
    var table = table(format, layout(0, "A"), 0, () -> Stream.of(values).map(value -> row(value)));
    List<String> lines = List.of(new String(bytes(table), UTF_8).split("\r\n"));
    return lines.subList(1, lines.size());
  }

  @Test
  void aFileHasAByteOrderMarkOneHeaderAndCompleteRows() throws IOException {
    var table =
        table(
            CSV,
            layout(0, "=Region", "Q1>Amount"),
            1,
            () -> Stream.of(row("Köln 😀", 1), row("Köln 😀", null)));
    assertThat(new String(bytes(table), UTF_8))
        .isEqualTo("\uFEFF'=Region,Q1 / Amount\r\nKöln 😀,1\r\nKöln 😀,\r\n");
  }

  @Test
  void separatorsQuotesAndLineBreaksAreQuoted() throws IOException {
    assertThat(fields(CSV, "a,b", "say \"hi\"", "a\nb", "a;b", ""))
        .containsExactly("\"a,b\"", "\"say \"\"hi\"\"\"", "\"a\nb\"", "a;b", "\"\"");
  }

  @Test
  void formulasStayTextAndNegativeNumbersStayNumbers() throws IOException {
    assertThat(fields(CSV, "=SUM(1,2)", -5, -0.1f, new BigDecimal("-1E+3"), "-5"))
        .containsExactly("\"'=SUM(1,2)\"", "-5", "-0.1", "-1000", "-5");
  }

  @Test
  void numbersThatAreNotFiniteAreText() throws IOException {
    assertThat(fields(CSV, Double.NaN, Double.NEGATIVE_INFINITY, 1e300))
        .containsExactly("NaN", "'-Infinity", "1.0E+300");
  }

  @Test
  void timesAndBooleansHaveTheFormThatSpreadsheetsRead() throws IOException {
    assertThat(
            fields(
                CSV,
                LocalDate.of(2024, 2, 29),
                OffsetDateTime.parse("2024-02-29T13:00:00+02:00"),
                LocalTime.NOON,
                java.sql.Date.valueOf("2024-01-02"),
                java.sql.Timestamp.valueOf("2024-01-02 03:04:05.123456"),
                true))
        .containsExactly(
            "2024-02-29",
            "2024-02-29 13:00:00",
            "12:00:00",
            "2024-01-02",
            "2024-01-02 03:04:05.123456",
            "TRUE");
  }

  @Test
  void theDatesThatStandForInfinityAreLeftToTheColumnsText() {
    long driversInfinity = 9_223_372_036_825_200_000L;
    assertThat(
            Stream.of(
                LocalDate.MAX,
                OffsetDateTime.MIN,
                Instant.MAX,
                Instant.MIN,
                new java.sql.Date(driversInfinity),
                new java.sql.Timestamp(driversInfinity)))
        .allSatisfy(value -> assertThat(CellValues.typed(value)).isNull());
  }

  @Test
  void bothSeparatorsCanBeSet() throws IOException {
    assertThat(fields(new TableFormat.Csv(';', ','), -1.5, "a;b", "1.5"))
        .containsExactly("-1,5", "\"a;b\"", "1.5");
    assertThat(fields(new TableFormat.Csv(',', ','), 1.5)).containsExactly("\"1,5\"");
  }

  @Test
  void ambiguousSeparatorsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new TableFormat.Csv('"', '.'));
    assertThatIllegalArgumentException().isThrownBy(() -> new TableFormat.Csv(',', 'x'));
  }
}
