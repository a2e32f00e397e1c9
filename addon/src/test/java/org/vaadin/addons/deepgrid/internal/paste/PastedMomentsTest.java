package org.vaadin.addons.deepgrid.internal.paste;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.timepicker.TimePicker;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.edit.DateField;

class PastedMomentsTest extends PasteFixture {
  private static final LocalDate DAY = LocalDate.of(2024, 3, 5);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3/5/2024",
        " Mar 5, 2024",
        "Tuesday, March 5, 2024",
        "5 March 2024",
        "2024-03-05",
        "3/5/2024 0:00",
        "3/5/2024 12:00:00 AM",
        "2024-03-05T00:00:00.0"
      })
  void aDayIsReadAsPeopleAndSpreadsheetsWriteIt(String text) {
    ColumnModel<Object> column = plain();
    assertThat(read(new FieldValues(column, new DateField(column)), text)).isEqualTo(DAY);
    assertThat(read(new FieldValues(column, new DateTimePicker()), text))
        .isEqualTo(DAY.atStartOfDay());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"3/5/24", "2024", "2024-03", "2/30/2024", "5.3.2024", "45356", "3/5/2024 10:00"})
  void whatTheDateEditorRefusesIsRefused(String text) {
    DateField field = new DateField(plain());
    assertThat(read(new FieldValues(plain(), field), text))
        .isInstanceOf(Refused.class)
        .isEqualTo(outcome(field.getFallbackParser().apply(text)));
  }

  @Test
  void theColumnsOrderOfDayAndMonthHolds() {
    var column = printing(LocalDate.class, DateTimeFormatter.ofPattern("dd/MM/yy")::format);
    var values = new FieldValues(column, new DatePicker());

    assertThat(read(values, "05/03/24")).isEqualTo(DAY);
    assertThat(read(values, "5/3/2024 00:00")).isEqualTo(DAY);
    assertThat(read(values, " ")).isNull();
  }

  @Test
  void timesAreRead() {
    var times = new FieldValues(plain(), new TimePicker());
    var moments = new FieldValues(plain(), new DateTimePicker());

    assertThat(read(times, "2:30:00 PM")).isEqualTo(LocalTime.of(14, 30));
    assertThat(read(times, "14:30:01.5")).isEqualTo(LocalTime.of(14, 30, 1, 500_000_000));
    assertThat(read(times, "25:00")).isEqualTo(refused("pasteNotATime", "14:30"));
    assertThat(read(times, "3/5/2024 0:00")).isInstanceOf(Refused.class);
    assertThat(read(moments, "3/5/2024 14:30")).isEqualTo(DAY.atTime(14, 30));
    assertThat(read(moments, "14:30")).isInstanceOf(Refused.class);
    assertThat(read(moments, "2024-03-05 14:30 UTC+02:00")).isEqualTo(refused("pasteHasZone"));
  }

  @Test
  void aPickerOverAColumnOfAnotherClassGetsItsOwn() {
    var format = DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm").withZone(ZoneId.systemDefault());
    var column = printing(Instant.class, format::format);
    var days = new FieldValues(column, new DatePicker());
    var moments = new FieldValues(column, new DateTimePicker());

    assertThat(outcome(moments.read("05.03.2024 14:30", Instant.EPOCH)))
        .isEqualTo(DAY.atTime(14, 30));
    assertThat(outcome(days.read("05.03.2024 00:00", Instant.EPOCH))).isEqualTo(DAY);
    assertThat(read(days, "05.03.2024 14:30")).isEqualTo(refused("pasteHasTime"));
  }

  @Test
  void aFilledValueMustFit() {
    var days = new FieldValues(plain(), new DatePicker());

    assertThat(of(days, DAY.atStartOfDay())).isEqualTo(DAY);
    assertThat(of(days, DAY.atTime(1, 0))).isEqualTo(refused("pasteHasTime"));
    assertThat(of(days, 5)).isEqualTo(refused("pasteWrongKind"));
    assertThat(of(days, LocalTime.NOON)).isEqualTo(refused("pasteWrongKind"));
    assertThat(of(new FieldValues(plain(), new DateTimePicker()), DAY))
        .isEqualTo(DAY.atStartOfDay());
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "en-GB", "de-DE", "fr-FR", "fi-FI", "ja-JP", "ar-EG"})
  void whatAColumnPrintsComesBack(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    speak(locale);
    Random random = new Random(21);
    for (FormatStyle style : FormatStyle.values()) {
      var format =
          DateTimeFormatter.ofLocalizedDateTime(style, FormatStyle.MEDIUM).withLocale(locale);
      var values =
          new FieldValues(printing(LocalDateTime.class, format::format), new DateTimePicker());
      for (int round = 0; round < 20; round++) {
        LocalDateTime time = DAY.atStartOfDay().plusSeconds(random.nextInt(300_000_000));
        assertThat(read(values, format.format(time))).isEqualTo(time);
      }
    }
  }
}
