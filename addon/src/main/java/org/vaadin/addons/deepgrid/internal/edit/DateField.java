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

  /** Reads a day or a time. A month or a year, which a filter would take, is refused. */
  public static Moment read(ColumnMoments moments, String text) throws UnreadableException {
    Moment moment = text.length() > Filters.MAX_LENGTH ? null : moments.read(Typing.clean(text));
    if (moment == null || moment.unit().compareTo(ChronoUnit.DAYS) > 0) {
      throw new UnreadableException(Reason.NOT_A_DATE);
    }
    return moment;
  }

  /** Takes the present locale, texts and format. */
  void localise() {
    setLocale(column.core().locale().get());
    setI18n(CalendarTexts.of(column.core()).setDateFormat(days().dayPattern().replace('u', 'y')));
  }

  private Result<LocalDate> read(String text) {
    ColumnMoments days = days();
    try {
      return Result.ok(read(days, text).start().toLocalDate());
    } catch (UnreadableException e) {
      String example = days.write(Moment.of(LocalDate.of(2025, 12, 31)));
      return Result.error(e.reason().explain(column.core().texts()::get, example));
    }
  }

  private ColumnMoments days() {
    return column.format().moments(LocalDate.class, ZoneOffset.UTC);
  }
}
