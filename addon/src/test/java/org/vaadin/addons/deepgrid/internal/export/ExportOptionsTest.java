package org.vaadin.addons.deepgrid.internal.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.GridExport;
import org.vaadin.addons.deepgrid.data.Total;

/** Formats, totals and levels in a file. Workbooks are read with Apache POI. */
class ExportOptionsTest {
  private record Sale(String region, String city, int fee, BigDecimal amount, double share) {}

  private static final List<Sale> SALES =
      List.of(
          new Sale("North", "Oulu", 100, new BigDecimal("1234.5"), 0.25),
          new Sale("North", "Oulu", 100, new BigDecimal("-20"), 0.5),
          new Sale("South", "Espoo", 100, new BigDecimal("5"), 0.126),
          new Sale("North", "Kemi", 30, null, 0.1));

  private final DeepGrid<Sale> grid = new DeepGrid<>();

  @BeforeEach
  void addColumns() {
    grid.addColumn(Sale::region).setKey("region").setHeader("Region");
    grid.addColumn(Sale::city).setKey("city").setHeader("City");
    grid.addColumn(Sale::fee).setKey("fee").setHeader("Fee").setTotal(Total.Kind.SUM);
    grid.addColumn(new NumberRenderer<>(Sale::amount, NumberFormat.getCurrencyInstance(Locale.US)))
        .setKey("amount")
        .setHeader("Amount")
        .setTotal(Total.Kind.SUM);
    grid.addColumn(new NumberRenderer<>(Sale::share, NumberFormat.getPercentInstance(Locale.US)))
        .setKey("share")
        .setHeader("Share")
        .setTotal(Total.Kind.MAXIMUM);
    grid.setItems(SALES);
  }

  @Test
  void aColumnIsAsWideAsItsFormatNeedsWithRoomForASum() throws IOException {
    XSSFSheet sheet = sheet(GridExport.xlsx(grid));

    assertThat(IntStream.of(1, 3, 4).map(column -> sheet.getColumnWidth(column) / 256))
        .as("the characters of City, Amount and Share")
        .containsExactly(9, 18, 13);
  }

  @Test
  void numbersKeepTheirFormatAndTheAutofilterLeavesOutTheTotals() throws IOException {
    XSSFSheet sheet = sheet(GridExport.xlsx(grid).setTotalsIncluded(true));

    assertThat(lines(sheet))
        .containsExactly(
            "0 Region|City|Fee|Amount|Share",
            "0 North|Oulu|100|$1,234.50|25%",
            "0 North|Oulu|100|-$20.00|50%",
            "0 South|Espoo|100|$5.00|13%",
            "0 North|Kemi|30||10%",
            "0 Total||330|$1,219.50|50%");
    assertThat(sheet.getRow(3).getCell(4).getNumericCellValue()).isEqualTo(0.126);
    assertThat(sheet.getCTWorksheet().getAutoFilter().getRef()).isEqualTo("A1:E5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          de-DE | #,##0.00 €        | #,##0.00" €"
          en-US | #,##0.0;(#,##0.0) | #,##0.0;"("#,##0.0")"
          en-US | 0.0%              | 0.0%
          en-US | 000               | 000
          en-US | 0 'h"m'           | 0" h"\\""m"
          """)
  void aPatternBecomesExcelsCode(String locale, String pattern, String code) throws IOException {
    DeepGrid<Double> one = new DeepGrid<>();
    one.addColumn(
        new NumberRenderer<>(
            number -> number,
            new DecimalFormat(
                pattern, DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)))));
    one.setItems(List.of(12.0));
    assertThat(
            sheet(GridExport.xlsx(one)).getRow(1).getCell(0).getCellStyle().getDataFormatString())
        .isEqualTo(code);
  }

  @Test
  void aMergedColumnAddsUpAsItsFooterDoes() throws IOException {
    grid.getColumnByKey("fee").setMerged(true);
    XSSFSheet sheet = sheet(GridExport.xlsx(grid));
    var sum = sheet.createRow(9).createCell(0);
    sum.setCellFormula("SUM(C2:C5)");

    assertThat(sheet.getMergedRegions())
        .map(CellRangeAddress::formatAsString)
        .containsExactly("C2:C4");
    assertThat(
            sheet
                .getWorkbook()
                .getCreationHelper()
                .createFormulaEvaluator()
                .evaluate(sum)
                .getNumberValue())
        .isEqualTo(330);
  }

  @Test
  void groupsEndInSubtotalsAndFormAnOutline() throws IOException {
    grid.getColumnByKey("fee").setMerged(true);
    grid.setGroupBy(grid.getColumnByKey("region"), grid.getColumnByKey("city"));
    XSSFSheet sheet =
        sheet(
            GridExport.xlsx(grid)
                .setSubtotalsIncluded(true)
                .setLevelsIncluded(true)
                .setTotalsIncluded(true));

    assertThat(lines(sheet))
        .containsExactly(
            "0 Region|City|Fee|Amount|Share",
            "2 North|Kemi|30||10%",
            "1 City: Kemi||30||10%",
            "2 North|Oulu|100|$1,234.50|25%",
            "2 North|Oulu|100|-$20.00|50%",
            "1 City: Oulu||200|$1,214.50|50%",
            "0 Region: North||230|$1,214.50|50%",
            "2 South|Espoo|100|$5.00|13%",
            "1 City: Espoo||100|$5.00|13%",
            "0 Region: South||100|$5.00|13%",
            "0 Total||330|$1,219.50|50%");
    assertThat(sheet.getMergedRegions())
        .map(CellRangeAddress::formatAsString)
        .containsExactly("C4:C5");
  }

  @Test
  void theTotalsOfASelectionAreThoseOfItsRows() throws IOException {
    grid.setSelectionMode(Grid.SelectionMode.MULTI);
    grid.select(SALES.get(2));
    grid.select(SALES.get(1));
    assertThat(csv(GridExport.csv(grid).setSelectionOnly(true).setTotalsIncluded(true)))
        .endsWith("North,Oulu,100,-20,0.5", "South,Espoo,100,5,0.126", "Total,,200,-15,0.5");
  }

  @Test
  void aTreeHasItsLevelsInAnOutlineOrAColumn() throws IOException {
    DeepTreeGrid<String> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(name -> name).setHeader("Name");
    tree.setItems(List.of("a", "bcd"), name -> name.length() < 3 ? List.of(name + "x") : List.of());

    XSSFSheet sheet = sheet(GridExport.xlsx(tree).setLevelsIncluded(true));
    assertThat(lines(sheet)).containsExactly("0 Name", "0 a", "1 ax", "2 axx", "0 bcd");
    assertThat(sheet.getRowSumsBelow()).isFalse();
    assertThat(csv(GridExport.csv(tree).setLevelsIncluded(true)))
        .containsExactly("Level,Name", "1,a", "2,ax", "3,axx", "1,bcd");
    assertThat(csv(GridExport.csv(tree))).containsExactly("Name", "a", "ax", "axx", "bcd");
  }

  private static byte[] bytes(GridExport<?> export) throws IOException {
    var out = new ByteArrayOutputStream();
    export.writeTo(out);
    return out.toByteArray();
  }

  private static List<String> csv(GridExport<?> export) throws IOException {
    return new String(bytes(export), StandardCharsets.UTF_8).substring(1).lines().toList();
  }

  private static XSSFSheet sheet(GridExport<?> export) throws IOException {
    return new XSSFWorkbook(new ByteArrayInputStream(bytes(export))).getSheetAt(0);
  }

  /** Each row's outline level, and its cells as a spreadsheet shows them. */
  private static List<String> lines(XSSFSheet sheet) {
    DataFormatter formatter = new DataFormatter(Locale.US);
    List<String> lines = new ArrayList<>();
    for (Row row : sheet) {
      lines.add(
          IntStream.range(0, sheet.getRow(0).getLastCellNum())
              .mapToObj(column -> formatter.formatCellValue(row.getCell(column)))
              .collect(Collectors.joining("|", row.getOutlineLevel() + " ", "")));
    }
    return lines;
  }
}
