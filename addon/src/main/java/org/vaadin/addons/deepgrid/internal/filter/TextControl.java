package org.vaadin.addons.deepgrid.internal.filter;

import java.util.Locale;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** Filters by a literal text, in any letter case. */
final class TextControl extends TypedControl<String> {
  private static final long serialVersionUID = 1L;

  TextControl(ColumnModel<?> column) {
    super(column, Match.CONTAINS, Match.STARTS_WITH, Match.EQUALS);
  }

  @Override
  String parse(String text, Locale locale) {
    return Typing.literal(text);
  }

  @Override
  String format(String value, Locale locale) {
    return value;
  }

  @Override
  RowFilter filter(String property, Match match, String value) {
    return switch (match) {
      case STARTS_WITH -> RowFilter.startsWith(property, value);
      case EQUALS -> RowFilter.equalsText(property, value);
      default -> RowFilter.contains(property, value);
    };
  }

  @Override
  String help() {
    return text("filterTextHelp");
  }
}
