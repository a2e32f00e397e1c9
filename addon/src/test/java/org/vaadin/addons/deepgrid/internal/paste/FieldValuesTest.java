package org.vaadin.addons.deepgrid.internal.paste;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.AbstractField;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGridI18n;

class FieldValuesTest extends PasteFixture {
  @Tag("any-field")
  private static class AnyField<V> extends AbstractField<AnyField<V>, V> {
    private static final long serialVersionUID = 1L;

    AnyField(V empty) {
      super(empty);
    }

    @Override
    protected void setPresentationValue(V value) {}
  }

  private static final class IdField extends AnyField<UUID> {
    private static final long serialVersionUID = 1L;

    IdField() {
      super(null);
    }
  }

  @Test
  void textStaysExactlyAsItIs() {
    for (HasValue<?, ?> field : List.<HasValue<?, ?>>of(new TextField(), new TextArea())) {
      var values = new FieldValues(plain(), field);
      for (String text : List.of(" 007\n\ta ", " ", "", "1,5")) {
        assertThat(outcome(values.read(text, "old"))).isEqualTo(text);
      }
      assertThat(of(values, new BigDecimal("1E+3"))).isEqualTo("1000");
    }
  }

  @Test
  void aFilledValueIsTheColumnsTextOrElseItsOwn() {
    var days = printing(LocalDate.class, DateTimeFormatter.ofPattern("d.M.yyyy")::format);
    var values = new FieldValues(days, new TextField());

    assertThat(of(values, LocalDate.EPOCH)).isEqualTo("1.1.1970");
    assertThat(of(values, 2.5)).isEqualTo("2.5");
  }

  @Test
  void aCheckboxReadsTheUsualWords() {
    var column = printing(Boolean.class, paid -> paid ? "Paid" : "Open");
    column.grid().setI18n(new DeepGridI18n().set("filterYes", "Ja").set("filterNo", "Nein"));
    var values = new FieldValues(column, new Checkbox());

    assertThat(Stream.of("paid", "TRUE", " yes", "ja", "1", "WAHR", "DOĞRU", "ИСТИНА"))
        .allMatch(text -> Boolean.TRUE.equals(read(values, text)));
    assertThat(Stream.of("Open", "False", "no", "NEIN", "0", "FAUX", "YANLIŞ", "", " "))
        .allMatch(text -> Boolean.FALSE.equals(read(values, text)));
    assertThat(read(values, "2")).isEqualTo(refused("pasteNotYesOrNo", "Ja", "Nein"));
    assertThat(of(values, BigDecimal.ONE)).isEqualTo(true);
    assertThat(of(values, 2)).isEqualTo(refused("pasteWrongKind"));
  }

  @Test
  void theColumnsOwnWordsWin() {
    var values = new FieldValues(printing(Boolean.class, ok -> ok ? "" : "Yes"), new Checkbox());

    assertThat(read(values, "yes")).isEqualTo(false);
    assertThat(read(values, "")).isEqualTo(true);
  }

  @Test
  void aGenericFieldGoesByItsEmptyValueAndThenByTheColumn() {
    var unknown = new FieldValues(plain(), new AnyField<>(null));

    assertThat(read(unknown, "5")).isEqualTo(refused("pasteNotHere"));
    assertThat(outcome(unknown.read("5", 1L))).isEqualTo(5L);
    assertThat(read(unknown, "6")).isEqualTo(6L);
    assertThat(outcome(unknown.read("2024-03-05", LocalDate.EPOCH)))
        .isEqualTo(LocalDate.of(2024, 3, 5));
    assertThat(outcome(new FieldValues(plain(), new AnyField<>(0.0)).read("5", 1L))).isEqualTo(5.0);
  }

  @Test
  void aFieldIsNeverGivenTheColumnsClassInPlaceOfItsOwn() {
    var ids = new FieldValues(plain(), new IdField());

    assertThat(outcome(ids.read("a", "b"))).isEqualTo(refused("pasteNotHere"));
    assertThat(outcome(ids.of(1, 2))).isEqualTo(refused("pasteNotHere"));
    assertThat(read(ids, "")).isNull();
    assertThat(outcome(new FieldValues(plain(), new IntegerField()).read("5", 1L))).isEqualTo(5);
  }
}
