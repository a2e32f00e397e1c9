package org.vaadin.addons.deepgrid.internal.filter;

import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.input.Typing;

/** Filters by a literal text, in any letter case. */
class TextControl extends TypedControl<String> {
  private static final long serialVersionUID = 1L;

  TextControl(ColumnModel<?> column) {
    super(column, Match.CONTAINS, Match.STARTS_WITH, Match.EQUALS);
  }

  @Override
  Wording<String> typed() {
    return saved();
  }

  @Override
  final Wording<String> saved() {
    return new Wording<>() {
      @Override
      public String read(String text) {
        return Typing.literal(text);
      }

      @Override
      public String write(String value) {
        return value;
      }
    };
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
