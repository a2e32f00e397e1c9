package org.vaadin.addons.deepgrid.internal.filter;

import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.value.SavedValues;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** Filters by any of a fixed set of values, of which null stands for the empty cells. */
final class ChoiceControl<V> extends FilterControl {
  private static final long serialVersionUID = 1L;

  private final List<@Nullable V> values;
  private final @Nullable ItemLabelGenerator<V> labels;

  /** Holds indexes of the values, as a combo box takes no null. */
  private final MultiSelectComboBox<Integer> box = new MultiSelectComboBox<>();

  private List<String> shownLabels = List.of();

  /** Without labels, a value reads as in the column's cells. */
  ChoiceControl(
      ColumnModel<?> column,
      Collection<? extends @Nullable V> values,
      @Nullable ItemLabelGenerator<V> labels) {
    super(column);
    this.values = new ArrayList<>(new LinkedHashSet<>(values));
    this.labels = labels;
    box.setItems(IntStream.range(0, this.values.size()).boxed().toList());
    box.setWidthFull();
    box.addThemeName("small");
    box.getStyle().set("--vaadin-multi-select-combo-box-overlay-width", "14em");
    box.getStyle().set("--vaadin-multi-select-combo-box-input-min-width", "1em");
    box.addValueChangeListener(
        event -> {
          if (event.isFromClient()) {
            filters().apply(true);
          }
        });
    add(box);
  }

  /** Chooses values for the app. */
  void setChosen(Collection<?> chosen) {
    if (!values.containsAll(chosen)) {
      throw new IllegalArgumentException(
          "The filter of column '" + column().name() + "' offers " + values + ", not " + chosen);
    }
    box.setValue(chosen.stream().map(values::indexOf).toList());
    filters().apply(false);
  }

  @Override
  @Nullable RowFilter filter() {
    return box.isEmpty()
        ? null
        : RowFilter.oneOf(column().property(), chosen().map(values::get).toList());
  }

  @Override
  String describe() {
    return chosen().map(this::label).collect(Collectors.joining(", "));
  }

  @Override
  void reset() {
    box.clear();
  }

  @Override
  void relabel() {
    box.setAriaLabel(text("filterLabel", title()));
    box.setPlaceholder(text("filterAny"));
    List<String> current = IntStream.range(0, values.size()).mapToObj(this::label).toList();
    if (!current.equals(shownLabels)) {
      shownLabels = current;
      box.setItemLabelGenerator(current::get);
    }
  }

  @Override
  Map<String, Object> save() {
    return Json.object("values", chosen().map(values::get).map(ChoiceControl::savedName).toList());
  }

  @Override
  Runnable read(Payload saved) {
    List<?> names = saved.has("values") ? saved.list("values", Integer.MAX_VALUE) : List.of();
    if (!names.stream().allMatch(name -> name == null || name instanceof String)) {
      throw new BadInputException("'values' must be a list of texts");
    }
    Set<?> wanted = new HashSet<>(names);
    List<Integer> chosen =
        IntStream.range(0, values.size())
            .filter(index -> isNamedIn(wanted, values.get(index)))
            .boxed()
            .toList();
    return () -> box.setValue(chosen);
  }

  /** Whether a value is among the choices that a state names. */
  static boolean isNamedIn(Set<?> names, @Nullable Object value) {
    return names.contains(savedName(value)) || names.contains(ownName(value));
  }

  private Stream<Integer> chosen() {
    return box.getValue().stream().filter(Objects::nonNull).sorted();
  }

  /** An object's own text may tell more than its label does, so only version 1 wrote that. */
  private static @Nullable String savedName(@Nullable Object value) {
    return value == null || SavedValues.write(value).isPresent()
        ? ownName(value)
        : SavedValues.digest(value.toString());
  }

  private static @Nullable String ownName(@Nullable Object value) {
    return value instanceof Enum<?> constant ? constant.name() : Objects.toString(value, null);
  }

  private String label(int index) {
    V value = values.get(index);
    if (value == null) {
      return text("filterEmpty");
    }
    if (labels != null) {
      return labels.apply(value);
    }
    if (value instanceof Boolean yes) {
      return text(yes ? "filterYes" : "filterNo");
    }
    return column().content().format(value);
  }
}
