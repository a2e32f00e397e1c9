package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.format.Extreme;
import org.vaadin.addons.deepgrid.internal.input.Typing;
import org.vaadin.addons.deepgrid.internal.input.UnreadableException;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/**
 * A filter that is typed. Text that cannot be read is marked with the reason, and filters nothing.
 *
 * @param <V> what a text means
 */
abstract class TypedControl<V> extends FilterControl {
  private static final long serialVersionUID = 1L;

  static final String ACTIVE_COLOR =
      "var(--aura-accent-text-color, var(--lumo-primary-text-color))";
  static final String IDLE_COLOR =
      "var(--vaadin-text-color-secondary, var(--lumo-tertiary-text-color))";

  private final TextField field = new TextField();
  private final Button more = new Button(VaadinIcon.FILTER.create());
  private final List<Match> matches;
  private @Nullable FilterOptions options;
  private Match match;
  private @Nullable V value;

  /** What the text means instead of a value. */
  private @Nullable Extreme extreme;

  private UnreadableException.@Nullable Reason refusal;

  /** The first of the matches is the default. Those for empty values are added. */
  TypedControl(ColumnModel<?> column, Match... typed) {
    super(column);
    matches = Stream.concat(Stream.of(typed), Stream.of(Match.EMPTY, Match.NOT_EMPTY)).toList();
    match = typed[0];
    field.setWidthFull();
    field.addThemeName("small");
    field.setClearButtonVisible(true);
    field.setManualValidation(true);
    field.setValueChangeMode(ValueChangeMode.LAZY);
    field.setSuffixComponent(more);
    EnterKey.sendsValueOf(field);
    field.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            readField(true);
          }
        });
    more.addThemeNames("tertiary", "tertiary-inline", "small");
    more.getIcon().getStyle().setWidth("0.85em").setHeight("0.85em").setPadding("0");
    more.addClickListener(event -> addOptions());
    add(field);
  }

  /** How the user's text is read and written. */
  abstract Wording<V> typed();

  /** The same for the saved state, which depends on no locale and no format. */
  abstract Wording<V> saved();

  abstract RowFilter filter(String property, Match match, V value);

  /** A sentence on what can be typed. */
  abstract String help();

  /** The class of the column's values, as far as the filter knows it. */
  Class<?> valueType() {
    return String.class;
  }

  /** A value for the messages that show how one is written. */
  String example() {
    return "";
  }

  /** More fields for the popover, made when it is first opened. */
  List<Component> extraOptions() {
    return List.of();
  }

  /** The value has changed, by any means. */
  void valueChanged() {}

  final @Nullable V value() {
    return value;
  }

  final String typedText() {
    return field.getValue();
  }

  /** What a text would filter by, if it was typed. */
  final RowFilter meaningOf(String text) throws UnreadableException {
    return filter(column().property(), matches.get(0), typed().read(text));
  }

  /** Takes a text as if it was typed. */
  final void setTypedText(String text, boolean fromClient) {
    field.setValue(text);
    readField(fromClient);
  }

  @Override
  final @Nullable RowFilter filter() {
    String property = column().property();
    if (!match.takesText()) {
      return new RowFilter.Empty(property, match == Match.EMPTY);
    }
    if (extreme != null) {
      Comparable<?> only = extreme.valueOf(valueType());
      return RowFilter.between(property, only, only);
    }
    return value == null ? null : filter(property, match, value);
  }

  @Override
  final boolean isRefused() {
    return refusal != null;
  }

  @Override
  final String describe() {
    String words = words();
    return match == matches.get(0) ? words : (text(match.textKey()) + " " + words).strip();
  }

  @Override
  final void reset() {
    set(matches.get(0), null, null);
  }

  @Override
  final void relabel() {
    field.setAriaLabel(text("filterLabel", title()));
    field.setPlaceholder(text(match.textKey()));
    field.setInvalid(refusal != null);
    field.setErrorMessage(refusal == null ? "" : refusal.explain(this::text, example()));
    more.setAriaLabel(text("filterOptions", title()));
    tintIcon(isEnabled());
    if (options != null) {
      options.show(match);
    }
    valueChanged();
  }

  @Override
  final Map<String, Object> save() {
    String text = extreme != null ? extreme.name() : value == null ? "" : saved().write(value);
    return Json.object("match", match.name(), "text", text);
  }

  @Override
  final Runnable read(Payload saved) {
    if (!saved.has("match")) {
      return this::reset;
    }
    String name = saved.text("match", 20);
    String text = saved.text("text", Filters.MAX_LENGTH);
    Match kind =
        Stream.of(Match.values())
            .filter(known -> known.name().equals(name))
            .findAny()
            .orElseThrow(() -> new BadInputException("'match' names no kind of filter"));
    if (!matches.contains(kind)) {
      return this::reset;
    }
    for (Extreme named : Extreme.values()) {
      if (named.name().equals(text) && named.valueOf(valueType()) != null) {
        return () -> set(kind, null, named);
      }
    }
    try {
      V meaning = kind.takesText() ? saved().read(text) : null;
      return () -> set(kind, meaning, null);
    } catch (UnreadableException e) {
      throw new BadInputException("the filter of column '" + column().name() + "' is unreadable");
    }
  }

  @Override
  final void localeChanged() {
    // What could not be read was meant for the other locale, so it is not tried in this one.
    set(match, value, extreme);
  }

  @Override
  public final void onEnabledStateChanged(boolean enabled) {
    super.onEnabledStateChanged(enabled);
    tintIcon(enabled);
  }

  /** A disabled button takes its colour from the theme. */
  private void tintIcon(boolean enabled) {
    if (enabled) {
      more.getStyle()
          .setColor(
              value != null || extreme != null || !match.takesText() ? ACTIVE_COLOR : IDLE_COLOR);
    } else {
      more.getStyle().remove("color");
    }
  }

  private String words() {
    if (extreme != null) {
      return extreme.textIn(column().format(), valueType());
    }
    return value == null ? "" : typed().write(value);
  }

  private void set(Match kind, @Nullable V meaning, @Nullable Extreme instead) {
    extreme = instead;
    match = kind;
    value = meaning;
    refusal = null;
    field.setValue(words());
    relabel();
  }

  private void readField(boolean fromClient) {
    String text = field.getValue();
    match = match.takesText() ? match : matches.get(0);
    value = null;
    extreme = null;
    refusal = null;
    try {
      if (text.length() > Filters.MAX_LENGTH) {
        refusal = UnreadableException.Reason.TOO_LONG;
      } else if (!Typing.literal(text).isEmpty()) {
        extreme = Extreme.shownAs(text, column().format(), valueType());
        value = extreme == null ? typed().read(text) : null;
      }
    } catch (UnreadableException e) {
      refusal = e.reason();
    }
    relabel();
    filters().apply(fromClient);
  }

  /** Once the popover is there, it opens and closes by itself. */
  private void addOptions() {
    if (options == null) {
      options = new FilterOptions(this, matches, this::choose);
      add(options);
      options.setTarget(more);
      relabel();
      options.open();
    }
  }

  private void choose(Match chosen) {
    if (chosen.takesText()) {
      match = chosen;
      relabel();
    } else {
      set(chosen, null, null);
    }
    filters().apply(true);
  }
}
