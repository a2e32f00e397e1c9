package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.ItemLabelGenerator;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBoxBase;
import com.vaadin.flow.component.listbox.ListBoxBase;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.data.provider.DataProvider;
import com.vaadin.flow.data.provider.DataViewUtils;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.selection.MultiSelect;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a field offers to choose from. Each part asks the field anew, since the app may change it.
 *
 * @param labels gives null where the field has no label generator
 * @param canBeEmptied whether the user can take a choice back
 */
record Options<V>(
    Component field,
    Supplier<@Nullable DataProvider<V, ?>> provider,
    Supplier<@Nullable ItemLabelGenerator<V>> labels,
    Predicate<V> enabled,
    BooleanSupplier canBeEmptied) {
  /** The most items that are read from a lazy combo box for one text. */
  static final int MAX_FETCHED = 1000;

  /** Null if the field is no choice. */
  static @Nullable Options<?> of(HasValue<?, ?> field) {
    if (field instanceof Select<?> select) {
      return ofSelect(select);
    } else if (field instanceof ComboBoxBase<?, ?, ?> box) {
      return ofComboBox(box);
    } else if (field instanceof RadioButtonGroup<?> group) {
      return ofRadios(group);
    } else if (field instanceof ListBoxBase<?, ?, ?> box) {
      return ofListBox(box);
    }
    return field instanceof CheckboxGroup<?> group ? ofCheckboxes(group) : null;
  }

  boolean isMultiple() {
    return field instanceof MultiSelect;
  }

  /** Whether the items are too many to read them all. */
  boolean isLazy() {
    DataProvider<V, ?> items = provider.get();
    return field instanceof ComboBoxBase && items != null && !items.isInMemory();
  }

  /** The items that pass the filter of the field's data view. */
  @SuppressWarnings("unchecked")
  List<V> all() {
    return fetch(DataViewUtils.getQuery(field, false));
  }

  /**
   * The items that a lazy combo box offers for a text, up to one more than {@link #MAX_FETCHED}.
   * Null if its provider takes another kind of filter, into which only the combo box can turn text.
   * Asking with no filter instead could give items that the user is not meant to have.
   */
  @Nullable List<V> matching(String text) {
    try {
      return fetch(new Query<>(0, MAX_FETCHED + 1, List.of(), null, text));
    } catch (ClassCastException otherFilter) {
      return null;
    }
  }

  /** Equal for two items that are the same option. */
  Object idOf(V item) {
    DataProvider<V, ?> items = provider.get();
    return items == null ? item : items.getId(item);
  }

  @SuppressWarnings("unchecked")
  private List<V> fetch(Query<V, Object> query) {
    DataProvider<V, Object> source = (DataProvider<V, Object>) provider.get();
    if (source == null) {
      return List.of();
    }
    try (Stream<V> items = source.fetch(query)) {
      return items.limit(query.getLimit()).filter(Objects::nonNull).toList();
    }
  }

  private static <V> Options<V> ofSelect(Select<V> select) {
    return new Options<>(
        select,
        select::getDataProvider,
        select::getItemLabelGenerator,
        item -> passes(select.getItemEnabledProvider(), item),
        select::isEmptySelectionAllowed);
  }

  private static <V> Options<V> ofComboBox(ComboBoxBase<?, V, ?> box) {
    return new Options<>(
        box, box::getDataProvider, box::getItemLabelGenerator, item -> true, () -> true);
  }

  private static <V> Options<V> ofRadios(RadioButtonGroup<V> group) {
    return new Options<>(
        group,
        group::getDataProvider,
        group::getItemLabelGenerator,
        item -> passes(group.getItemEnabledProvider(), item),
        () -> false);
  }

  private static <V> Options<V> ofListBox(ListBoxBase<?, V, ?> box) {
    return new Options<>(
        box,
        box::getDataProvider,
        box::getItemLabelGenerator,
        item -> passes(box.getItemEnabledProvider(), item),
        () -> box instanceof MultiSelect);
  }

  private static <V> Options<V> ofCheckboxes(CheckboxGroup<V> group) {
    return new Options<>(
        group,
        group::getDataProvider,
        group::getItemLabelGenerator,
        item -> passes(group.getItemEnabledProvider(), item),
        () -> true);
  }

  private static <V> boolean passes(@Nullable Predicate<V> test, V item) {
    return test == null || test.test(item);
  }
}
