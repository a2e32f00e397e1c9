package org.vaadin.addons.deepgrid.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.renderer.NumberRenderer;
import java.text.NumberFormat;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.FakeElement;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;

class NumberConverterTest {
  private final DeepGrid<Double> grid = new DeepGrid<>();
  private final FakeElement element = new FakeElement(grid);
  private final ValueContext context = new ValueContext(new Binder<>());

  @Test
  void aNumberThatThePlainCellsAndTheLocaleReadDifferentlyIsRefused() {
    element.ui().setLocale(Locale.GERMANY);
    var converter = converter(grid.addColumn(value -> value));

    assertThat(read(converter, "1.5")).isEqualTo("1.5");
    assertThat(read(converter, "1,234")).isEqualTo("1.234");
    assertThat(read(converter, "1.234")).contains("1234", "1,234");

    converter.convertToPresentation(1.234, context);
    assertThat(read(converter, "1.234")).as("the cell's own text").isEqualTo("1.234");
  }

  @Test
  void aPercentageNeedsItsSignUnlessItIsAFraction() {
    element.ui().setLocale(Locale.US);
    var converter =
        converter(
            grid.addColumn(
                new NumberRenderer<>(value -> value, NumberFormat.getPercentInstance(Locale.US))));

    assertThat(converter.convertToPresentation(0.125, context)).isEqualTo("12.5%");
    assertThat(read(converter, "7.5 %")).isEqualTo("0.075");
    assertThat(read(converter, "0.05")).isEqualTo("0.05");
    assertThat(read(converter, "5")).contains("5%", "500%");
  }

  @Test
  void aConverterFollowsANewLocaleAndANewFormat() {
    element.ui().setLocale(Locale.US);
    DeepGrid.Column<Double> column = grid.addColumn(value -> value);
    var converter = converter(column);
    assertThat(converter.write(0.5)).isEqualTo("0.5");

    element.ui().setLocale(Locale.GERMANY);
    assertThat(converter.write(0.5)).isEqualTo("0,5");

    column.setRenderer(
        new NumberRenderer<>(value -> value, NumberFormat.getPercentInstance(Locale.GERMANY)));
    assertThat(converter.write(0.5)).isEqualTo("50%");
  }

  private static NumberConverter<Double> converter(DeepGrid.Column<Double> column) {
    return new NumberConverter<>(Double.class, ColumnModel.of(column));
  }

  /** The value, or the reason for the refusal. */
  private String read(NumberConverter<Double> converter, String text) {
    var result = converter.convertToModel(text, context);
    return result.getMessage().orElseGet(() -> result.getOrThrow(AssertionError::new).toString());
  }
}
