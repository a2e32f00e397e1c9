package org.vaadin.addons.deepgrid.jooq;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.UI;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.data.RowFilter;
import org.vaadin.addons.deepgrid.internal.column.ColumnContent;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.jooq.ColumnKinds.Kind;

/** Over PostgreSQL too, the text of a cell finds its row, for each type of column. */
class StoredValuesAsShownTest {
  /** Java converts these in a way that SQL cannot follow, or drops the zone of their times. */
  private static final Set<String> CONVERTED_IN_JAVA_ALONE =
      Set.of("magnitude", "digits", "tagged", "old_zoned", "unzoned");

  private final TimeZone zone = TimeZone.getDefault();
  private final UI ui = new UI();

  @BeforeEach
  void takeAZoneWithSummerTime() {
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
  }

  @AfterEach
  void restore() {
    TimeZone.setDefault(zone);
    UI.setCurrent(null);
  }

  @Test
  void theTextOfACellFindsItsRow() {
    List<Kind> kinds =
        ColumnKinds.of(SQLDialect.POSTGRES).stream()
            .filter(kind -> !CONVERTED_IN_JAVA_ALONE.contains(kind.name()))
            .toList();
    List<String> missed = new ArrayList<>();
    UI.setCurrent(ui);
    try (Playground database = new Playground(SQLDialect.POSTGRES)) {
      database.execute("create extension citext; create type mood as enum ('sad', 'fine', 'glad')");
      database.fill("thing", kinds, new Random(1));
      for (Kind kind : kinds) {
        Table<Record> table = Playground.table("thing", List.of(kind), "id");
        JooqSource<Record> source = JooqSource.of(database.dsl(), table);
        for (String locale : List.of("en-US", "fi-FI", "ar-EG")) {
          ui.setLocale(Locale.forLanguageTag(locale));
          DeepGrid<Record> grid = new DeepGrid<>();
          JooqColumns.addColumns(grid, table);
          JooqDataProvider<Record> provider = source.dataProvider();
          grid.setItems(provider);
          missed.addAll(missedTexts(grid.getColumnByKey(kind.name()), provider));
        }
      }
    }
    assertThat(missed).isEmpty();
  }

  private static boolean isBeforeChrist(Object value) {
    return value instanceof TemporalAccessor day
        && day.isSupported(ChronoField.YEAR)
        && day.get(ChronoField.YEAR) == -43;
  }

  private static List<String> missedTexts(
      DeepGrid.Column<Record> column, JooqDataProvider<Record> provider) {
    ColumnContent<Record> content = ColumnModel.<Record>of(column).content();
    Map<String, List<Object>> idsByText = new TreeMap<>();
    for (Record row : provider.fetch(Queries.query("")).toList()) {
      Object value = content.valueOf(row);
      if (!(value instanceof Boolean
          || value instanceof Enum
          || content.textOf(row).isBlank()
          || isBeforeChrist(value))) {
        idsByText
            .computeIfAbsent(content.textOf(row), text -> new ArrayList<>())
            .add(provider.getId(row));
      }
    }
    column.setFilterable(true);
    if (column.getKey().equals("hours")) {
      // Its converter names no class.
      column.setFilterType(Double.class);
    }
    List<String> missed = new ArrayList<>();
    idsByText.forEach(
        (text, ids) -> {
          Optional<RowFilter> filter = column.setFilterText(text).getFilter();
          if (filter.isEmpty() || !Queries.ids(provider, filter.get()).containsAll(ids)) {
            missed.add(column.getKey() + ": " + text + (filter.isEmpty() ? " is refused" : ""));
          }
        });
    return missed;
  }
}
