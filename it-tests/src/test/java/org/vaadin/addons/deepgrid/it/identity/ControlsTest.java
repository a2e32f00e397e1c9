package org.vaadin.addons.deepgrid.it.identity;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.grid.Grid;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.it.harness.GridDriver;
import org.vaadin.addons.deepgrid.it.harness.Traffic;

/** The controls in cells, details and a list's items keep the keyboard and their text. */
class ControlsTest extends CratesPage {

  @Test
  void aFieldThatIsTypedInSurvivesRefreshesAndASortAndIsRebuiltWhenLeft() {
    List<Integer> built = new CopyOnWriteArrayList<>();
    GridDriver grid =
        show(
            own ->
                own.addComponentColumn(
                        crate -> {
                          built.add(crate.id);
                          return field(crate);
                        })
                    .setKey("note"));
    grid.cell(2, "id").click();
    keys("{End}", "{Enter}", "half");
    waitForIdle();
    built.clear();

    onServer(server::refreshAll);
    assertThat(built).contains(1, 3).doesNotContain(2);
    onServer(this::sortDescending);
    keys(" done", "{Escape}");

    awaitLog("2=half done");
    assertThat(focused()).isEqualTo("2 note");
    waitUntil(() -> built.contains(2));
  }

  @ParameterizedTest(name = "left before the answer: {0}")
  @ValueSource(booleans = {false, true})
  void textTypedInAFieldThatTheServerHasRebuiltMeanwhileIsCarriedOver(boolean left) {
    GridDriver grid = show(own -> own.addComponentColumn(this::field).setKey("note"));
    grid.cell(2, "id").click();
    keys("{End}", "{Enter}");
    afterARefreshOnItsWay(
        () -> {
          keys("early");
          if (left) {
            keys("{Escape}");
          }
        });
    grid.settle();
    if (!left) {
      keys("{Escape}");
    }

    awaitLog("2=early");
  }

  @Test
  void aFocusedButtonIsRebuiltAndGetsTheFocusBack() {
    GridDriver grid =
        show(
            own ->
                own.addComponentColumn(
                        crate ->
                            new Button(
                                crate.label,
                                click -> {
                                  crate.label = saved(crate, crate.label + "+");
                                  own.refreshItem(crate);
                                }))
                    .setKey("more"));
    grid.cell(2, "id").click();

    grid.press("End", "Enter", "Space", "Space");

    awaitLog("2=crate 2+", "2=crate 2++");
    assertThat(page.evaluate("document.activeElement.textContent")).isEqualTo("crate 2++");
  }

  @Test
  void aButtonWhosePressSavesAnEditInItsRowStillGetsItsClick() {
    GridDriver grid = show(own -> own.addComponentColumn(this::shipButton));
    grid.cell(0, "weight").click();
    keys("5");
    awaitEditor();

    page.getByText("Ship").first().hover();
    page.mouse().down();
    awaitLog("0=5");
    page.mouse().up();

    awaitLog("0=5", "0=shipped");
  }

  @Test
  void aClickOnAButtonThatTheServerHadRebuiltIsNotLostInSilence() {
    show(grid -> grid.addComponentColumn(this::shipButton));

    afterARefreshOnItsWay(() -> page.getByText("Ship").first().click());

    awaitNotice("That had no effect");
    assertThat(log).isEmpty();
  }

  @Test
  void aLitInputReportsItsOwnRowWhenThatIsRemovedAndLeavesNoTextBehind() {
    GridDriver grid =
        show(
            own ->
                own.addColumn(
                        LitRenderer.<Crate>of("<input @change=${send}>")
                            .withFunction("send", crate -> saved(crate, "sent")))
                    .setKey("note"));
    grid.cell(2, "id").click();
    keys("{End}", "{Enter}", "mine");

    onServer(
        () -> {
          crates.subList(2, 399).clear();
          server.refreshAll();
        });

    awaitLog("2=sent");
    assertThat(focused()).isEqualTo("399 note");
    onServer(
        () -> {
          IntStream.range(500, 600).mapToObj(Crate::new).forEach(crates::add);
          server.refreshAll();
        });
    assertThat(
            grid.settle()
                .element()
                .locator("input")
                .evaluateAll(
                    "inputs => inputs.some((input) => input.value && input.checkVisibility())"))
        .isEqualTo(false);
  }

  @Test
  void theGridsOwnSaveRebuildsOnlyItsItemsComponents() {
    List<Integer> built = new CopyOnWriteArrayList<>();
    GridDriver grid =
        show(
            own ->
                own.addComponentColumn(
                        crate -> {
                          built.add(crate.id);
                          return new Span(crate.weight + " kg");
                        })
                    .setKey("tag"));
    grid.cell(2, "weight").click();
    built.clear();

    keys("21", "{Enter}");

    awaitLog("2=21");
    assertThat(grid.settle().text(2, "tag")).isEqualTo("21 kg");
    assertThat(built).containsExactly(2);
  }

  @Test
  void detailsKeepADraftUntilTheirButtonIsUsed() {
    show(
        grid -> {
          grid.setItemDetailsRenderer(
              new ComponentRenderer<>(
                  crate ->
                      new Div(
                          new TextField(),
                          field(crate),
                          new Button("Done", click -> grid.refreshAll()))));
          grid.setDetailsVisible(crates.get(3), true);
        });
    Locator inputs = page.locator("deep-grid input");
    inputs.first().click();
    keys("one", "{Tab}", "two");

    onServer(
        () -> {
          crates.remove(0);
          server.refreshAll();
        });
    assertThat(inputs.evaluateAll("inputs => inputs.map((input) => input.value)"))
        .isEqualTo(List.of("one", "two"));
    page.getByText("Done").click();

    awaitLog("3=two");
    waitUntil(() -> inputs.first().inputValue().isEmpty());
  }

  @Test
  void hidingTheColumnOfAFieldThatIsTypedInTellsTheUser() {
    GridDriver grid = show(own -> own.addComponentColumn(this::field).setKey("note"));
    grid.cell(2, "id").click();
    keys("{End}", "{Enter}", "half");

    onServer(() -> column("note").setVisible(false));

    awaitNotice(UNSAVED);
    assertThat(focused()).isEqualTo("2 weight");
    assertThat(log).isEmpty();
  }

  @Test
  void aListKeepsTheFocusAndTheTextWithAnItemThatMovesFarAway() {
    DeepList<Crate> list =
        open(
            () -> {
              var own = new DeepList<Crate>();
              own.setRenderer(
                  new ComponentRenderer<>(crate -> new Div(new Span(crate.label), field(crate))));
              own.setSelectionMode(Grid.SelectionMode.SINGLE);
              own.addItemClickListener(
                  click -> log.add("selected " + own.isSelected(click.getItem())));
              own.setItems(crates);
              return own;
            });
    grid("deep-list");
    page.getByText("crate 2", new Page.GetByTextOptions().setExact(true)).click();
    keys("{Enter}", "half");

    onServer(
        () -> {
          crates.add(crates.remove(2));
          list.refreshAll();
        });
    keys(" done", "{Escape}");

    awaitLog("selected true", "2=half done");
    assertThat(
            grid("deep-list")
                .press("ArrowUp")
                .element()
                .locator("[part~=focused-item]")
                .getAttribute("data-row-index"))
        .isEqualTo("398");
  }

  @Test
  void theCountArrivesThoughItsPollMetAHiddenGrid() {
    show(
        grid ->
            grid.setItems(
                query -> crates.stream().skip(query.getOffset()).limit(query.getLimit()),
                query -> crates.size()));
    Traffic before = traffic();

    onServer(
        () -> {
          crates.remove(0);
          server.refreshAll();
          ui().getPage().executeJs("return 1").then(Integer.class, one -> server.setVisible(false));
        });
    waitUntil(
        () ->
            traffic().requests().stream()
                .skip(before.requests().size())
                .anyMatch(body -> body.contains("poll")));
    onServer(() -> server.setVisible(true));

    assertThat(grid().rowCount()).isEqualTo(399);
  }

  private void afterARefreshOnItsWay(Runnable gestures) {
    onServer(() -> host().getElement().addEventListener("refresh", event -> server.refreshAll()));
    aheadOfTheServer(
        () -> {
          page.evaluate("document.getElementById('host').dispatchEvent(new Event('refresh'))");
          page.evaluate("new Promise(requestAnimationFrame)");
          gestures.run();
        });
  }

  private Button shipButton(Crate crate) {
    return new Button("Ship", click -> saved(crate, "shipped"));
  }
}
