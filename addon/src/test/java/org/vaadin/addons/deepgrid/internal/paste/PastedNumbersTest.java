package org.vaadin.addons.deepgrid.internal.paste;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.textfield.BigDecimalField;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ValueContext;
import com.vaadin.flow.data.converter.StringToBigDecimalConverter;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.NumberConverter;

class PastedNumbersTest extends PasteFixture {
  @Test
  void numberFieldsReadAsTheNumberEditorDoes() {
    speak(Locale.GERMANY);
    var whole = new FieldValues(plain(), new IntegerField());
    var real = new FieldValues(plain(), new NumberField());

    assertThat(read(whole, " 1.234 ")).isEqualTo(1234);
    assertThat(read(whole, "\u00a0")).isNull();
    assertThat(read(whole, "1,5")).isEqualTo(refused("editNotWhole"));
    assertThat(read(whole, "3000000000")).isEqualTo(refused("editTooLarge"));
    assertThat(read(real, "1,5")).isEqualTo(1.5);
    assertThat(read(real, "1.234")).isEqualTo(refused("editAmbiguous", "1234", "1,234"));
    assertThat(read(new FieldValues(plain(), new BigDecimalField()), "-1.234,50 €"))
        .isEqualTo(new BigDecimal("-1234.50"));
  }

  @Test
  void aFilledNumberLosesNoDigit() {
    var whole = new FieldValues(plain(), new IntegerField());
    var real = new FieldValues(plain(), new NumberField());

    assertThat(of(whole, new BigDecimal("3.00"))).isEqualTo(3);
    assertThat(of(whole, 2.5)).isEqualTo(refused("editNotWhole"));
    assertThat(of(whole, 1L << 40)).isEqualTo(refused("editTooLarge"));
    assertThat(of(whole, LocalDate.EPOCH)).isEqualTo(refused("pasteWrongKind"));
    assertThat(of(real, new BigDecimal("0.3"))).isEqualTo(0.3);
    assertThat(of(real, (1L << 53) + 1)).isEqualTo(refused("pasteTooManyDigits"));
    assertThat(of(real, Double.NaN)).isEqualTo(refused("editTooLarge"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "hi-IN", "ar-EG"})
  void theReadyMadeEditorGetsATextThatItReadsAsTheSameNumber(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    speak(locale);
    Random random = new Random(21);
    for (ColumnModel<Object> column :
        List.of(
            plain(),
            printing(BigDecimal.class, NumberFormat.getCurrencyInstance(locale)::format),
            printing(BigDecimal.class, NumberFormat.getPercentInstance(locale)::format),
            printing(BigDecimal.class, NumberFormat.getNumberInstance(Locale.ITALY)::format))) {
      column.column().editAs().number(BigDecimal.class, (item, number) -> {});
      var values = new FieldValues(column, (TextField) column.column().getEditorComponent());
      var converter = new NumberConverter<>(BigDecimal.class, column);

      assertThat(read(values, " 1,5 x")).isEqualTo(" 1,5 x");
      assertThat(read(values, " ")).isEqualTo("");
      for (int round = 0; round < 100; round++) {
        var number = BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(6));
        String text = (String) of(values, number);
        assertThat((BigDecimal) outcome(converter.read(text)))
            .as(text)
            .isEqualByComparingTo(number);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "de-CH", "fr-FR", "pt-BR"})
  void anAppsConverterGetsATextThatItReadsAsTheSameNumber(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    speak(locale);
    Random random = new Random(22);
    NumberFormat money = NumberFormat.getCurrencyInstance(locale);
    var values = new FieldValues(printing(BigDecimal.class, money::format), new TextField());
    var context = new ValueContext(new Binder<>(), locale);
    var converter = new StringToBigDecimalConverter("no number");
    for (int round = 0; round < 100; round++) {
      var number = BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), 2);
      for (var text : List.of(values.read(money.format(number), number), values.of(number, null))) {
        var model = converter.convertToModel((String) outcome(text), context);
        assertThat((BigDecimal) outcome(model)).isEqualByComparingTo(number);
      }
    }
  }

  @Test
  void anAppsConverterIsNotGivenAFigureThatItCouldMisread() {
    var values = new FieldValues(plain(), new TextField());
    var percent =
        new FieldValues(
            printing(Double.class, NumberFormat.getPercentInstance(Locale.US)::format),
            new TextField());

    assertThat(outcome(values.read("1,5", 1.0))).isInstanceOf(Refused.class);
    assertThat(read(values, "1h30")).isEqualTo("1h30");
    assertThat(read(values, "007")).isEqualTo("007");
    assertThat(outcome(percent.read("50%", 0.1))).isEqualTo("50%");
  }

  @Test
  void whatTheFieldShowsTellsTheConvertersMarkAndScale() {
    speak(Locale.GERMANY);
    TextField field = new TextField();
    field.setValue("2.25");
    var java = new FieldValues(plain(), field);
    var cents = new FieldValues(plain(), field);

    assertThat(outcome(java.read("1,5", 2.25))).isEqualTo("1.5");
    assertThat(of(java, 0.5)).isEqualTo("0.5");
    assertThat(outcome(cents.read("1.50", 225L))).isEqualTo("1.50");
    assertThat(of(cents, 150)).isEqualTo(refused("pasteNotHere"));
  }

  @Test
  void aColumnsFormatIsTriedAFewTimesForEachCell() {
    AtomicInteger prints = new AtomicInteger();
    NumberFormat money = NumberFormat.getCurrencyInstance(Locale.US);
    var column =
        printing(
            BigDecimal.class,
            number -> {
              prints.incrementAndGet();
              return money.format(number);
            });
    var values = new FieldValues(column, new BigDecimalField());
    for (int i = 0; i < 100; i++) {
      assertThat(read(values, i + ".5")).isEqualTo(new BigDecimal(i + ".5"));
    }
    assertThat(prints.get()).isLessThan(500);
  }
}
