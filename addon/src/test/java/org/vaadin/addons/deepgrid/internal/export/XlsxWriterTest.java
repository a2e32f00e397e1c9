package org.vaadin.addons.deepgrid.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.vaadin.addons.deepgrid.internal.export.Tables.bytes;
import static org.vaadin.addons.deepgrid.internal.export.Tables.layout;
import static org.vaadin.addons.deepgrid.internal.export.Tables.row;
import static org.vaadin.addons.deepgrid.internal.export.Tables.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

/** Reads the workbooks back with Apache POI, which shares no code with the writer. */
class XlsxWriterTest {
  private static final TableFormat XLSX = new TableFormat.Xlsx();

  private static XSSFWorkbook read(TableExport<?> table) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(bytes(table)));
  }

  private static List<Cell> cells(Object... values) throws IOException {
    Sheet sheet =
        read(table(XLSX, layout(0, "A"), 0, () -> Stream.of(values).map(value -> row(value))))
            .getSheetAt(0);
    return IntStream.rangeClosed(1, values.length)
        .mapToObj(i -> sheet.getRow(i).getCell(0))
        .toList();
  }

  private static List<String> merges(Sheet sheet) {
    return sheet.getMergedRegions().stream().map(CellRangeAddress::formatAsString).toList();
  }

  private static List<String> texts(Sheet sheet, int column) {
    DataFormatter formatter = new DataFormatter(Locale.ROOT);
    List<String> texts = new ArrayList<>();
    sheet.forEach(row -> texts.add(formatter.formatCellValue(row.getCell(column))));
    return texts;
  }

  @Test
  void numbersAndTimesAreTypedAndFormatted() throws IOException {
    LocalDateTime time = LocalDateTime.of(2024, 2, 29, 13, 14, 15);
    List<Cell> cells =
        cells(new BigDecimal("-12.50"), 123456789012L, time.toLocalDate(), time, LocalTime.NOON);
    assertThat(cells).allMatch(cell -> cell.getCellType() == CellType.NUMERIC);
    assertThat(cells.get(0).getNumericCellValue()).isEqualTo(-12.5);
    assertThat(cells.get(3).getLocalDateTimeCellValue()).isEqualTo(time);
    assertThat(texts(cells.get(0).getSheet(), 0))
        .containsExactly(
            "A", "-12.50", "123456789012", "2024-02-29", "2024-02-29 13:14:15", "12:00:00");
    assertThat(cells(true).get(0).getBooleanCellValue()).isTrue();
  }

  @Test
  void whatExcelCannotHoldAsANumberIsKeptAsText() throws IOException {
    assertThat(
            cells(Long.MAX_VALUE, Double.NaN, LocalDate.of(1850, 1, 2), new BigDecimal("1E+400")))
        .map(Cell::getStringCellValue)
        .containsExactly("9223372036854775807", "NaN", "1850-01-02", "1E+400");
  }

  @Test
  void anyTextComesBackUnchangedAndIsNeverAFormula() throws IOException {
    String[] texts = {"=1+1", "<b>&\"", " padded ", "a\r\nb", "a\u0001b", "_x0041_", "😀 שלום"};
    List<Cell> cells = cells((Object[]) texts);
    assertThat(cells).allMatch(cell -> cell.getCellType() == CellType.STRING);
    assertThat(cells).map(Cell::getStringCellValue).containsExactly(texts);
  }

  @Test
  void aMegabyteOfTextIsCutAtExcelsLimit() throws IOException {
    // Varied, because POI refuses a file that compresses too well.
    int[] emoji = new Random(1).ints(500_000, 0x1F600, 0x1F640).toArray();
    String text = "a" + new String(emoji, 0, emoji.length);
    assertThat(cells(text).get(0).getStringCellValue()).isEqualTo(text.substring(0, 32_765) + "…");
  }

  @Test
  void headerGroupsAreMergedAndThePanesFrozen() throws IOException {
    TableLayout layout = layout(1, "Id", "2024>Q1>Net", "2024>Q1>Tax", "2024>Sum", "2025>Q1>Net");
    Sheet sheet = read(table(XLSX, layout, 0, Stream::empty)).getSheetAt(0);
    assertThat(merges(sheet)).containsExactlyInAnyOrder("A1:A3", "B1:D1", "B2:C2", "D2:D3");
    assertThat(texts(sheet, 1)).containsExactly("2024", "Q1", "Net");
    assertThat(texts(sheet, 4)).containsExactly("2025", "Q1", "Net");
    assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
    assertThat(sheet.getPaneInformation().getHorizontalSplitPosition()).isEqualTo((short) 3);
    assertThat(sheet.getPaneInformation().getVerticalSplitPosition()).isEqualTo((short) 1);
  }

  @Test
  void runsMergeAsOnScreen() throws IOException {
    var table =
        table(
            XLSX,
            layout(0, "A", "B", "C"),
            2,
            () ->
                Stream.of(
                    row(null, new BigDecimal("1.0"), "x"),
                    row(null, new BigDecimal("1.00"), "x"),
                    row("b", BigDecimal.ONE, "x"),
                    row("b", BigDecimal.TEN, "x")));
    Sheet sheet = read(table).getSheetAt(0);
    assertThat(merges(sheet)).containsExactlyInAnyOrder("A2:A3", "B2:B3", "A4:A5");
    assertThat(texts(sheet, 1)).containsExactly("B", "1.0", "1.00", "1", "10");
  }

  @Test
  void aRunAndItsFormatOutlastABatch() throws IOException {
    var table =
        table(
            XLSX,
            layout(0, "A", "B"),
            1,
            () -> IntStream.range(0, 5_100).mapToObj(i -> row("a", BigDecimal.valueOf(i, 2))));
    Sheet sheet = read(table).getSheetAt(0);
    assertThat(merges(sheet)).containsExactly("A2:A5101");
    assertThat(texts(sheet, 1)).hasSize(5_101).containsSequence("49.99", "50.00", "50.01");
  }

  @Test
  void aFullSheetGoesOnInANewOneWithItsHeaderAndItsRun() throws IOException {
    var table =
        table(
            new TableFormat.Xlsx(4, 100),
            layout(0, "A", "B"),
            1,
            () -> IntStream.range(0, 6).mapToObj(i -> row(i < 5 ? "a" : "b", i)));
    XSSFWorkbook workbook = read(table);
    assertThat(workbook.getNumberOfSheets()).isEqualTo(2);
    assertThat(merges(workbook.getSheetAt(0))).containsExactly("A2:A4");
    Sheet second = workbook.getSheetAt(1);
    assertThat(merges(second)).containsExactly("A2:A3");
    assertThat(texts(second, 0)).containsExactly("A", "a", "a", "b");
    assertThat(texts(second, 1)).containsExactly("B", "3", "4", "5");
    assertThat(second.getPaneInformation().isFreezePane()).isTrue();
  }

  @Test
  void pastTheBudgetOfMergesValuesAreRepeated() throws IOException {
    var table =
        table(
            new TableFormat.Xlsx(100, 1),
            layout(0, "A"),
            1,
            () -> IntStream.range(0, 6).mapToObj(i -> row(i / 3)));
    Sheet sheet = read(table).getSheetAt(0);
    assertThat(merges(sheet)).containsExactly("A2:A4");
    assertThat(texts(sheet, 0)).containsExactly("A", "0", "0", "0", "1", "1", "1");
  }

  @Test
  void withoutTheLibraryTheMessageNamesIt() throws Exception {
    URL[] addon = {TableFormat.class.getProtectionDomain().getCodeSource().getLocation()};
    try (var loader = new URLClassLoader(addon, ClassLoader.getPlatformClassLoader())) {
      var constructor = loader.loadClass(TableFormat.Xlsx.class.getName()).getConstructor();
      assertThatThrownBy(constructor::newInstance)
          .cause()
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("org.dhatim:fastexcel");
    }
  }
}
