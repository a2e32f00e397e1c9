package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.datepicker.DatePicker;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.CalendarTexts;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.ColumnMoments;
import org.vaadin.addons.deepgrid.internal.format.TimeTypes;
import org.vaadin.addons.deepgrid.internal.input.Bounds;
import org.vaadin.addons.deepgrid.internal.input.DateNotation;
import org.vaadin.addons.deepgrid.internal.input.Moment;

/** Filters by a year, a month, a day or a time, or by a range of them, typed or picked. */
final class DateControl extends TypedControl<Bounds<Moment>> {
  private static final long serialVersionUID = 1L;
  private final Class<?> type;
  private List<DatePicker> pickers = List.of();

  DateControl(ColumnModel<?> column, Class<?> type) {
    super(column, Match.DATE);
    this.type = type;
  }

  @Override
  Wording<Bounds<Moment>> typed() {
    return Wording.ofBounds(notation());
  }

  @Override
  Wording<Bounds<Moment>> saved() {
    return Wording.ofBounds(new DateNotation(Locale.ROOT, TimeTypes.hasTime(type)));
  }

  @Override
  RowFilter filter(String property, Match match, Bounds<Moment> value) {
    return new RowFilter.Range(
        property,
        bound(Moment.startOf(value), value.from()),
        true,
        bound(Moment.endOf(value), value.to()),
        false);
  }

  @Override
  String help() {
    return text("filterDateHelp", example());
  }

  @Override
  String example() {
    return notation().write(Moment.of(LocalDate.of(2025, 12, 31)));
  }

  @Override
  List<Component> extraOptions() {
    pickers = List.of(new DatePicker(), new DatePicker());
    for (DatePicker picker : pickers) {
      picker.setClearButtonVisible(true);
      // Its own reading of typed text guesses centuries, so it serves for picking alone.
      picker.setAllowedCharPattern("[^\\s\\S]");
      picker.addValueChangeListener(
          event -> {
            if (event.isFromClient()) {
              picked();
            }
          });
    }
    return List.copyOf(pickers);
  }

  @Override
  void valueChanged() {
    if (pickers.isEmpty()) {
      return;
    }
    pickers.get(0).setLabel(text("filterFrom"));
    pickers.get(1).setLabel(text("filterTo"));
    for (DatePicker picker : pickers) {
      picker.setLocale(locale());
      picker.setI18n(CalendarTexts.of(column().core()));
    }
    Bounds<Moment> value = value();
    // Two days in the wrong order stay in the pickers, for the user to put right.
    if (value != null || typedText().isEmpty()) {
      LocalDateTime start = value == null ? null : Moment.startOf(value);
      LocalDateTime end = value == null ? null : Moment.endOf(value);
      pickers.get(0).setValue(start == null ? null : start.toLocalDate());
      pickers.get(1).setValue(end == null ? null : end.minusNanos(1).toLocalDate());
    }
  }

  private void picked() {
    Bounds<Moment> days = Bounds.between(day(pickers.get(0)), day(pickers.get(1)));
    setTypedText(typed().write(days), true);
  }

  private static @Nullable Moment day(DatePicker picker) {
    return picker.getOptionalValue().map(Moment::of).orElse(null);
  }

  /** The formatter is tried on the class of the values, which the filter's need not be. */
  @Override
  Class<?> valueType() {
    Class<?> own = column().type();
    boolean fits =
        own != null && TimeTypes.hasDate(own) && TimeTypes.hasTime(own) == TimeTypes.hasTime(type);
    return own != null && fits ? own : type;
  }

  private ColumnMoments notation() {
    return column().format().moments(valueType(), filters().timeZone());
  }

  /** A time of a moment as a value of the column's type. */
  private @Nullable Comparable<?> bound(@Nullable LocalDateTime time, @Nullable Moment of) {
    return time == null || of == null
        ? null
        : TimeTypes.valueAt(
            type, time, Objects.requireNonNullElse(of.offset(), filters().timeZone()));
  }
}
