package org.vaadin.addons.deepgrid.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.ValidationResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.SaveException;

/** Batches over beans, with the app's own fields, binder and listeners. */
class AppFieldsTest {
  static final class Trip {
    String country = "France";
    String city = "Paris";
    String note;
    Integer start = 1;
    Integer end = 2;

    @Override
    public String toString() {
      return country + " " + city + " " + note + " " + start + " " + end;
    }
  }

  private static final Map<String, List<String>> CITIES =
      Map.of("France", List.of("Paris", "Lyon"), "Italy", List.of("Rome"));

  private final List<Trip> trips = List.of(new Trip(), new Trip());
  private final DeepGrid<Trip> grid = new DeepGrid<>(trips);
  private final List<String> stored = new ArrayList<>();

  private Sheet<Trip> withBinder() {
    Binder<Trip> binder = new Binder<>();
    IntegerField start = new IntegerField();
    IntegerField end = new IntegerField();
    end.setMax(50);
    binder.forField(start).bind(trip -> trip.start, (trip, day) -> trip.start = day);
    binder.forField(end).bind(trip -> trip.end, (trip, day) -> trip.end = day);
    binder.withValidator(trip -> trip.start <= trip.end, "It ends before it starts");
    grid.addColumn(trip -> trip.start).setHeader("Start").setEditorComponent(start);
    grid.addColumn(trip -> trip.end).setHeader("End").setEditorComponent(end);
    grid.getEditor()
        .setBinder(binder)
        .addSaveListener(
            event -> {
              if (event.getItem().end == 13) {
                throw new SaveException("Unlucky");
              }
              stored.add(
                  event.getOldValue() + ">" + event.getItem().start + "-" + event.getItem().end);
            });
    return new Sheet<>(grid);
  }

  @Test
  void aBindersValidatorsSeeARowsValuesTogetherBeforeAnyIsSaved() {
    Sheet<Trip> sheet = withBinder();
    assertThat(sheet.paste(0, 0, "5\t6\n9\t8").report())
        .containsExactly("Nothing was saved.", "Row 2 (1), Start: It ends before it starts");
    assertThat(sheet.paste(0, 1, "51").report()).contains("Row 1, End: This value is not valid.");
    assertThat(trips).allMatch(trip -> trip.start == 1 && trip.end == 2);
    assertThat(stored).isEmpty();

    assertThat(sheet.paste(0, 0, "5\t6").undo().report()).isEmpty();
    assertThat(stored).containsExactly("1>5-2", "2>5-6", "6>5-2", "5>1-2");
  }

  @Test
  void aValueThatASaveListenerRefusesIsTakenOutOfTheItem() {
    assertThat(withBinder().paste(0, 1, "13").report())
        .containsExactly("Nothing was saved.", "Row 1, End: Unlucky");
    assertThat(trips.get(0).end).isEqualTo(2);
  }

  @Test
  void anOpenListenerSetsUpTheAppsFieldForEachItem() {
    trips.get(1).country = "Italy";
    trips.get(1).city = "Rome";
    Select<String> city = new Select<>();
    city.setItems("Paris", "Lyon", "Rome");
    grid.addEditColumn(trip -> trip.city).custom(city, (trip, name) -> trip.city = name);
    grid.getEditor()
        .addOpenListener(event -> city.setItems(CITIES.get(grid.getEditor().getItem().country)));
    Sheet<Trip> sheet = new Sheet<>(grid);

    assertThat(sheet.paste(0, 0, "Lyon\nLyon").report())
        .hasSize(2)
        .last()
        .asString()
        .startsWith("Row 2");
    assertThat(sheet.on("fill_down", sheet.area(0, 2, 0, 1)).report()).hasSize(2);
    assertThat(sheet.paste(0, 0, "Lyon\nRome").report()).isEmpty();
    assertThat(trips).map(trip -> trip.city).containsExactly("Lyon", "Rome");
  }

  @Test
  void aCellIsCheckedAgainOnceItsRowHasChanged() {
    Select<String> city = new Select<>();
    city.setItems("Paris", "Lyon", "Rome");
    grid.addEditColumn(trip -> trip.country).text((trip, name) -> trip.country = name);
    grid.addEditColumn(trip -> trip.city).custom(city, (trip, name) -> trip.city = name);
    grid.getEditor().addOpenListener(event -> city.setItems(CITIES.get(event.getItem().country)));
    grid.getRangeEditor().setTransaction(Runnable::run);

    assertThat(new Sheet<>(grid).paste(0, 0, "Italy\tLyon").report())
        .startsWith("Nothing was saved.");
    assertThat(trips.get(0).toString()).startsWith("France Paris");
  }

  @Test
  void aValidatorThatAsksForTheItemSeesTheRowsEarlierCells() {
    grid.addEditColumn(trip -> trip.start).number(Integer.class, (trip, day) -> trip.start = day);
    grid.addEditColumn(trip -> trip.end)
        .number(
            Integer.class,
            (trip, day) -> trip.end = day,
            (day, context) ->
                day < grid.getEditor().getItem().start
                    ? ValidationResult.error("Too early")
                    : ValidationResult.ok());

    assertThat(new Sheet<>(grid).paste(0, 0, "9\t5").report())
        .contains("Row 1 (9), column-1: Too early");
    assertThat(trips.get(0).end).isEqualTo(2);
  }

  @Test
  void anItemThatAnUpdaterChangedBeforeItFailedGetsItsValueBack() {
    grid.addEditColumn(trip -> trip.city)
        .text(
            (trip, name) -> {
              trip.city = name;
              throw new SaveException("Offline");
            });

    assertThat(new Sheet<>(grid).paste(0, 0, "Lyon").report()).startsWith("Nothing was saved.");
    assertThat(trips.get(0).city).isEqualTo("Paris");
  }

  @Test
  void aCellThatOneBeforeItHasLockedCanBeUndone() {
    grid.addEditColumn(trip -> trip.country).text((trip, name) -> trip.country = name);
    grid.addEditColumn(trip -> trip.city)
        .withCellEditableProvider(trip -> trip.country.equals("France"))
        .text((trip, name) -> trip.city = name);

    assertThat(new Sheet<>(grid).paste(0, 0, "Italy\tRome").undo().report()).isEmpty();
    assertThat(trips.get(0).toString()).startsWith("France Paris");
  }

  @Test
  void anOpenListenerCanCancelACell() {
    grid.addEditColumn(trip -> trip.city).text((trip, name) -> trip.city = name);
    grid.getEditor().addOpenListener(event -> grid.getEditor().cancel());

    assertThat(new Sheet<>(grid).paste(0, 0, "Lyon").report())
        .endsWith("Row 1 (Paris), column-0: This cell is read-only.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Lyon", "Paris"})
  void aCellThatAnotherCellsUpdaterClearsEndsAsItWasMeantTo(String city) {
    grid.addEditColumn(trip -> trip.country)
        .text(
            (trip, name) -> {
              trip.country = name;
              trip.city = "";
            });
    grid.addEditColumn(trip -> trip.city).text((trip, name) -> trip.city = name);
    Sheet<Trip> sheet = new Sheet<>(grid).paste(0, 0, "Texas\t" + city);
    assertThat(trips.get(0).toString()).startsWith("Texas " + city);

    assertThat(sheet.undo().report()).isEmpty();
    assertThat(trips.get(0).toString()).startsWith("France Paris");
  }

  @Test
  void aValueThatTheUpdaterTidiesIsNoConflictAndAnOldNullNoFailure() {
    grid.addEditColumn(trip -> trip.note).text((trip, note) -> trip.note = note.strip());
    Sheet<Trip> sheet = new Sheet<>(grid).paste(0, 0, " a ");
    sheet.type(0, 0, " b ");

    assertThat(sheet.undo().undo().report()).isEmpty();
    assertThat(trips.get(0).note).isEmpty();
  }

  @Test
  void anUpdaterMaySetTheItemsAgain() {
    grid.addEditColumn(trip -> trip.city)
        .text(
            (trip, name) -> {
              trip.city = name;
              grid.setItems(trips);
            });
    Sheet<Trip> sheet = new Sheet<>(grid).paste(0, 0, "a\nb");
    assertThat(trips).map(trip -> trip.city).containsExactly("a", "b");
    sheet.undo();
    assertThat(trips).map(trip -> trip.city).containsOnly("Paris");
  }

  @Test
  void aTreesRowsAreThoseOnTheScreen() {
    Trip child = new Trip();
    Trip hidden = new Trip();
    DeepTreeGrid<Trip> tree = new DeepTreeGrid<>();
    tree.addHierarchyColumn(trip -> trip.city).editAs().text((trip, name) -> trip.city = name);
    tree.setItems(
        trips,
        trip ->
            trip == trips.get(0) ? List.of(child) : trip == child ? List.of(hidden) : List.of());
    tree.expand(trips.get(0));
    Sheet<Trip> sheet = new Sheet<>(tree).paste(0, 0, "a\nb\nc");
    assertThat(List.of(trips.get(0), child, hidden, trips.get(1)))
        .map(trip -> trip.city)
        .containsExactly("a", "b", "Paris", "c");

    tree.collapse(trips.get(0));
    assertThat(sheet.undo().report()).isEmpty();
    assertThat(child.city).isEqualTo("Paris");
  }
}
