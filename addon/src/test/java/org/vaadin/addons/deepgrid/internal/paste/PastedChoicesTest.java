package org.vaadin.addons.deepgrid.internal.paste;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.listbox.ListBox;
import com.vaadin.flow.component.radiobutton.RadioButtonGroup;
import com.vaadin.flow.component.select.Select;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PastedChoicesTest extends PasteFixture {
  private record City(int id, String name) {}

  private static final City OSLO = new City(1, "Oslo");
  private static final City ROME = new City(2, "Rome");
  private static final City PARIS = new City(3, "Paris, Texas");

  @Test
  void eachKindOfChoiceIsFoundByItsLabelOrTheColumnsText() {
    var select = new Select<City>();
    select.setItems(OSLO, ROME);
    select.setItemLabelGenerator(City::name);
    var combo = new ComboBox<City>("", OSLO, ROME);
    combo.setItemLabelGenerator(City::name);
    var radios = new RadioButtonGroup<City>("", OSLO, ROME);
    radios.setItemLabelGenerator(City::name);
    var list = new ListBox<City>();
    list.setItems(OSLO, ROME);
    list.setItemLabelGenerator(City::name);

    for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(select, combo, radios, list)) {
      var values = new FieldValues(printing(City.class, city -> "No. " + city.id()), field);
      assertThat(read(values, " rOME\u00a0")).isSameAs(ROME);
      assertThat(read(values, "No. 1")).isSameAs(OSLO);
      assertThat(read(values, "Ro")).isEqualTo(refused("pasteNoOption"));
      assertThat(read(values, ""))
          .isEqualTo(field instanceof ComboBox ? null : refused("pasteNotEmpty"));
      assertThat(field.getValue()).isNull();
    }
  }

  @Test
  void aChoiceWithNoItemsHasNoOption() {
    for (HasValue<?, ?> field :
        List.<HasValue<?, ?>>of(
            new Select<>(), new ComboBox<>(), new RadioButtonGroup<>(), new CheckboxGroup<>())) {
      assertThat(read(new FieldValues(plain(), field), "a")).isEqualTo(refused("pasteNoOption"));
    }
  }

  @Test
  void aSelectIsEmptiedWhereItsUserCan() {
    var select = new Select<String>();
    select.setItems("a");
    select.setEmptySelectionAllowed(true);
    select.setEmptySelectionCaption("None");
    var values = new FieldValues(plain(), select);

    assertThat(read(values, " ")).isNull();
    assertThat(read(values, "none")).isNull();
  }

  @Test
  void anExactLabelWinsAndADoubtfulOrDisabledOneIsRefused() {
    var select = new Select<City>();
    City shouted = new City(4, "OSLO");
    select.setItems(OSLO, shouted, ROME, new City(5, "Rome"), PARIS);
    select.setItemLabelGenerator(City::name);
    select.setItemEnabledProvider(city -> !city.equals(PARIS));
    var values = new FieldValues(plain(), select);

    assertThat(read(values, "OSLO")).isSameAs(shouted);
    assertThat(read(values, "oslo")).isEqualTo(refused("pasteSeveralOptions"));
    assertThat(read(values, "Rome")).isEqualTo(refused("pasteSeveralOptions"));
    assertThat(read(values, PARIS.name())).isEqualTo(refused("pasteOptionDisabled"));
  }

  @Test
  void theOptionsFollowTheFieldAndAreLabelledOnce() {
    AtomicInteger labelled = new AtomicInteger();
    var combo = new ComboBox<String>();
    var view = combo.setItems("a", "b");
    combo.setItemLabelGenerator(item -> labelled.incrementAndGet() > 0 ? item : "");
    var values = new FieldValues(plain(), combo);
    for (int row = 0; row < 10; row++) {
      values.optionsChanged();
      assertThat(read(values, "a")).isEqualTo("a");
    }
    assertThat(labelled).hasValue(2);

    view.setFilter("b"::equals);
    values.optionsChanged();
    assertThat(read(values, "a")).isEqualTo(refused("pasteNoOption"));
    combo.setItems("c");
    values.optionsChanged();
    assertThat(read(values, "c")).isEqualTo("c");
  }

  @Test
  void aLazyComboBoxIsAskedOnceForEachTextAndWithinABound() {
    List<String> asked = new ArrayList<>();
    var combo = new ComboBox<String>();
    combo.setItems(
        query -> {
          String filter = query.getFilter().orElseThrow();
          asked.add(filter);
          return IntStream.range(0, 20_000)
              .mapToObj(i -> "Item " + i)
              .filter(item -> item.contains(filter))
              .skip(query.getOffset())
              .limit(query.getLimit());
        });
    var values = new FieldValues(plain(), combo);

    assertThat(read(values, "Item 777")).isEqualTo("Item 777");
    assertThat(read(values, "Item 777")).isEqualTo("Item 777");
    assertThat(asked).containsExactly("Item 777");
    assertThat(read(values, "Item 1")).isEqualTo(refused("pasteNoLookup"));
    assertThat(read(values, "Other")).isEqualTo(refused("pasteNoOption"));
  }

  @Test
  void aLazyComboBoxWithAFilterOfItsOwnIsNeverReadWithoutIt() {
    var combo = new ComboBox<City>();
    combo.setItemLabelGenerator(City::name);
    combo.<City>setItemsWithFilterConverter(
        query ->
            Stream.of(OSLO, ROME)
                .filter(city -> query.getFilter().map(City::id).orElse(city.id()) == city.id()),
        text -> OSLO);

    assertThat(read(new FieldValues(plain(), combo), "Rome")).isEqualTo(refused("pasteNoLookup"));
  }

  @Test
  void aMultiSelectTakesAListOfLabels() {
    var group = new CheckboxGroup<City>("", OSLO, ROME, PARIS);
    group.setItemLabelGenerator(City::name);
    var combo = new MultiSelectComboBox<City>("", OSLO, ROME, PARIS);
    combo.setItemLabelGenerator(City::name);

    for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(group, combo)) {
      var values = new FieldValues(plain(), field);
      assertThat(read(values, "rome, Oslo,Rome")).isEqualTo(Set.of(OSLO, ROME));
      assertThat(read(values, "[Oslo, Rome]")).isEqualTo(Set.of(OSLO, ROME));
      assertThat(read(values, PARIS.name())).isEqualTo(Set.of(PARIS));
      assertThat(read(values, "")).isEqualTo(Set.of());
      assertThat(read(values, "Oslo, Bern")).isEqualTo(refused("pasteNoOption"));
    }
  }

  @Test
  void aFilledNumberIsNotRoundedToAnOption() {
    var column = printing(Number.class, number -> number.intValue() + " kg");
    column.column().editAs().select((item, size) -> {}, List.of(1, 2));
    var values = new FieldValues(column, (Select<?>) column.column().getEditorComponent());

    assertThat(of(values, new BigDecimal("2.0"))).isEqualTo(2);
    assertThat(of(values, 2.4)).isEqualTo(refused("pasteNoOption"));
    assertThat(of(new FieldValues(plain(), new ComboBox<>("", "1", "2")), 2)).isEqualTo("2");
  }
}
