package org.vaadin.addons.deepgrid.it.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.data.provider.AbstractBackEndDataProvider;
import com.vaadin.flow.data.provider.Query;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.Collections;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.data.LocatingProvider;
import org.vaadin.addons.deepgrid.data.RowFilter;

/** A row that is being typed in moves beyond the number of rows that the element knows of. */
class PastTheCountTest extends CratesPage {

  private class Crates extends AbstractBackEndDataProvider<Crate, Void>
      implements LocatingProvider<Crate> {
    @Override
    protected Stream<Crate> fetchFromBackEnd(Query<Crate, Void> query) {
      return crates.stream().skip(query.getOffset()).limit(query.getLimit());
    }

    @Override
    protected int sizeInBackEnd(Query<Crate, Void> query) {
      return crates.size();
    }

    @Override
    public OptionalInt indexOf(Crate item, Query<Crate, RowFilter> query) {
      return OptionalInt.of(crates.indexOf(item));
    }
  }

  @Test
  void withNoCountYetTheRowKeepsTheKeyboardAndLeadsToItsNewNeighbour() {
    typeInThirdRow(false);

    reverse();
    keys(" done", "{Escape}");

    awaitLog("2=half done");
    assertThat(focused()).isEqualTo("2 note");
    keys("{ArrowUp}");
    assertThat(focused()).isEqualTo("3 note");
  }

  @Test
  void withAnOutdatedCountTheRowKeepsTheKeyboard() {
    typeInThirdRow(true);
    onServer(() -> IntStream.range(400, 500).mapToObj(Crate::new).forEach(crates::add));

    reverse();
    keys(" done", "{Escape}");

    awaitLog("2=half done");
    assertThat(focused()).isEqualTo("2 note");
  }

  @Test
  void aListsItemKeepsTheKeyboardWithNoCountYet() {
    DeepList<Crate> list =
        open(
            () -> {
              var own = new DeepList<Crate>();
              own.setRenderer(new ComponentRenderer<>(this::field));
              own.setItems(new Crates());
              own.setItemCountUnknown(true);
              return own;
            });
    grid("deep-list").element().locator("input").nth(2).click();
    keys("half");

    onServer(
        () -> {
          crates.add(crates.remove(2));
          list.refreshAll();
        });
    grid("deep-list").settle();
    keys(" done", "{Escape}", "{ArrowUp}");

    awaitLog("2=half done");
    assertThat(
            grid("deep-list")
                .element()
                .locator("[part~=focused-item]")
                .getAttribute("data-row-index"))
        .isEqualTo("398");
  }

  private void typeInThirdRow(boolean counted) {
    show(grid -> {
          grid.addComponentColumn(this::field).setKey("note");
          grid.setItems(new Crates());
          grid.setItemCountUnknown(!counted);
        })
        .cell(2, "id")
        .click();
    keys("{End}", "{Enter}", "half");
  }

  private void reverse() {
    onServer(
        () -> {
          Collections.reverse(crates);
          sortDescending();
        });
    grid().settle();
  }
}
