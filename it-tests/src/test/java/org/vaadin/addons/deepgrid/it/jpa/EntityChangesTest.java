package org.vaadin.addons.deepgrid.it.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.COUNT;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.FROM;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.REPOSITORY;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.SQL;
import static org.vaadin.addons.deepgrid.it.jpa.Invoices.UNIT;

import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.binder.Binder;
import jakarta.persistence.EntityManager;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaUpdate;
import jakarta.persistence.criteria.Root;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.Editor;
import org.vaadin.addons.deepgrid.data.Total;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.jpa.JpaCondition;
import org.vaadin.addons.deepgrid.jpa.JpaDataProvider;

/** Writes to entities with a {@code @Version}, through the grid and behind its back. */
class EntityChangesTest extends InvoicePage {
  private static final int ROW = 1;

  @ParameterizedTest
  @ValueSource(strings = {"merge", "repository"})
  void aCellIsEditedTwice(String saving) {
    open(
        () -> {
          DeepGrid<Invoice> grid = gridOf("number", COUNTRY);
          grid.addEditColumn(Invoice::getNote)
              .text(
                  (invoice, note) -> {
                    invoice.setNote(note);
                    if (saving.equals("merge")) {
                      UNIT.inTransaction(manager -> manager.merge(invoice));
                    } else {
                      REPOSITORY.save(invoice);
                    }
                  })
              .setKey("note");
          return grid;
        });
    GridDriver grid = grid();

    for (String note : List.of("Sent", "Reminded")) {
      grid.cell(ROW, "note").dblclick();
      page.locator("input:focus").fill(note);
      grid.press("Enter");
      awaitNote(note);
    }
    assertSavedTwice();
  }

  @Test
  void aRowIsEditedTwiceWhenTheMergedCopyIsRefreshed() {
    DeepGrid<Invoice> view = open(this::withRowEditor);
    GridDriver grid = grid();

    for (String note : List.of("Sent", "Reminded")) {
      grid.cell(ROW, "number").dblclick();
      page.locator("input:focus").fill(note);
      grid.press("Enter");
      onServer(() -> assertThat(view.getEditor().save()).isTrue());
      awaitNote(note);
    }
    assertSavedTwice();
  }

  private DeepGrid<Invoice> withRowEditor() {
    DeepGrid<Invoice> grid = gridOf("number", COUNTRY, "note");
    TextField note = new TextField();
    Binder<Invoice> binder = new Binder<>();
    binder.bind(note, Invoice::getNote, Invoice::setNote);
    grid.getColumnByKey("note").setEditorComponent(note);
    Editor<Invoice> editor = grid.getEditor().setBinder(binder).setBuffered(true);
    editor.addOpenListener(event -> note.focus());
    editor.addSaveListener(event -> grid.refreshItem(REPOSITORY.save(event.getItem())));
    grid.addItemDoubleClickListener(event -> editor.editItem(event.getItem()));
    return grid;
  }

  private void awaitNote(String note) {
    waitUntil(() -> grid().text(ROW, "note").equals(note));
  }

  private void assertSavedTwice() {
    assertThat(
            SQL.fetch("select concat_ws(' ', id, note, version) from invoice where version > 0")
                .getValues(0, String.class))
        .containsExactly("2 Reminded 2");
    assertShows("true", "i.id");
  }

  @Test
  void allButOneOfTheFilteredEntitiesAreUpdatedByOneStatement() {
    JpaDataProvider<Invoice> provider = invoices.dataProvider();
    DeepGrid<Invoice> view =
        open(
            () -> {
              DeepGrid<Invoice> grid = gridOf("number", COUNTRY);
              grid.setItems(provider);
              grid.setSelectionMode(Grid.SelectionMode.MULTI);
              grid.getColumnByKey(COUNTRY).setFilterable(true).setFilterText("Country 2");
              return grid;
            });
    GridDriver grid = grid();
    page.getByLabel("Select all rows").click();
    grid.settle().row(ROW).locator("[part~=selection-cell]").click();
    String spared = grid.settle().text(ROW, "number");

    JpaCondition<Invoice> selected = fromServer(() -> provider.toCondition(view.getSelection()));
    assertThat(UNIT.statementsOf(() -> UNIT.inTransaction(manager -> mark(manager, selected))))
        .isOne();

    assertThat(SQL.fetch("select id from invoice where note = 'Marked' order by id").getValues(0))
        .hasSizeGreaterThan(500)
        .isEqualTo(
            SQL.fetch(
                    "select i.id"
                        + FROM
                        + "where n.name like 'Country 2%' and i.number <> ? order by 1",
                    spared)
                .getValues(0));
  }

  private static int mark(EntityManager entityManager, JpaCondition<Invoice> selected) {
    // docs:start
    CriteriaBuilder builder = entityManager.getCriteriaBuilder();
    CriteriaUpdate<Invoice> update = builder.createCriteriaUpdate(Invoice.class);
    Root<Invoice> invoice = update.from(Invoice.class);
    update.set("note", "Marked").where(selected.toPredicate(invoice, update, builder));
    int updated = entityManager.createQuery(update).executeUpdate();
    // docs:end
    return updated;
  }

  @Test
  void aRefreshOfTheSourceShowsOtherPeoplesWrites() {
    open(
        options().push(),
        () -> {
          DeepGrid<Invoice> grid = gridOf("number", COUNTRY, "amount");
          grid.getColumnByKey("amount").setTotal(Total.Kind.SUM);
          return grid;
        });
    awaitTotal("true");

    SQL.execute("delete from invoice where id = 2; update country set name = upper(name)");
    invoices.refreshAll();

    waitUntil(() -> grid().rowCount() == COUNT - 1);
    awaitTotal("true");
    assertShows("true", "i.id");
  }
}
