package org.vaadin.addons.deepgrid.internal.edit;

import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.data.binder.Result;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import org.vaadin.addons.deepgrid.internal.CalendarTexts;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.filter.Filters;
import org.vaadin.addons.deepgrid.internal.format.ColumnMoments;
import org.vaadin.addons.deepgrid.internal.input.Moment;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException.Reason;

/**
 * The date picker of an editor. The server reads its text, as it does that of the column's filter,
 * since the picker's own reading knows one form alone and takes any number for a year.
 */
public final class DateField extends DatePicker {
  private static final long serialVersionUID = 1L;

  private final ColumnModel<?> column;

  public DateField(ColumnModel<?> column) {
    this.column = column;
    // An open calendar would take the Enter that is meant to save a typed date.
    setAutoOpen(false);
    getElement().setAttribute("data-read-on-server", true);
    setFallbackParser(this::read);
  }

  /** Takes the present locale, texts and format. */
  void localise() {
    setLocale(column.core().locale().get());
    setI18n(CalendarTexts.of(column.core()).setDateFormat(days().dayPattern().replace('u', 'y')));
  }

  private Result<LocalDate> read(String text) {
    ColumnMoments days = days();
    Reason reason = Reason.NOT_A_DATE;
    try {
      Moment day = text.length() > Filters.MAX_LENGTH ? null : days.read(Typing.clean(text));
      if (day != null && day.unit() == ChronoUnit.DAYS) {
        return Result.ok(day.start().toLocalDate());
      }
    } catch (UnreadableException e) {
      reason = e.reason();
    }
    String example = days.write(Moment.of(LocalDate.of(2025, 12, 31)));
    return Result.error(reason.explain(column.core().texts()::get, example));
  }

  private ColumnMoments days() {
    return column.format().moments(LocalDate.class, ZoneOffset.UTC);
  }
}
