package org.vaadin.addons.deepgrid.it.list;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ReducedMotion;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.it.list.ListDriver.Item;
import org.vaadin.addons.deepgrid.it.spine.Generated;

class ListChangesTest extends ListTestBase {
  private static final String RECORD_ANIMATIONS =
      """
      () => {
        window.played = [];
        const { animate } = Element.prototype;
        Element.prototype.animate = function (frames, options) {
          const kind = this.inert ? 'out' : (frames[0].translate ?? 'in');
          played.push(`${harness.text(this)}: ${kind}`);
          return animate.call(this, frames, options);
        };
      }""";

  @Test
  void animatesAddedRemovedAndMovedItemsUnlessMotionIsReduced() {
    List<Integer> items = numbers(0, 6);
    openList(
        0,
        list -> {
          list.setItems(items);
          list.setRenderer(new ComponentRenderer<>(number -> new Span("item " + number)));
          list.setItemSize(50);
        });
    page.evaluate(RECORD_ANIMATIONS);
    assertThat(playedBy(() -> items.remove(5))).isEmpty();

    change(() -> list.setAnimated(true));
    shown.locator(1).click();
    assertThat(playedBy(() -> items.add(3, 9)))
        .containsExactly("item 9: in", "item 3: 0px -50px", "item 4: 0px -50px");
    assertThat(playedBy(() -> items.remove(4))).containsExactly("item 4: 0px 50px", "item 3: out");
    assertThat(playedBy(() -> Collections.swap(items, 1, 3)))
        .containsExactly("item 9: 0px 100px", "item 1: 0px -100px");
    assertThat(shown.focused()).isEqualTo(3);
    assertThat(shown.visible())
        .extracting(Item::text)
        .containsExactly("item 0", "item 9", "item 2", "item 1", "item 4");
    assertThat(shown.part("item").count()).isEqualTo(5);

    page.emulateMedia(new Page.EmulateMediaOptions().setReducedMotion(ReducedMotion.REDUCE));
    assertThat(playedBy(() -> items.remove(0))).isEmpty();
    assertThat(shown.first().text()).isEqualTo("item 9");
  }

  @Test
  void showsTheAppsPlaceholderThenAnErrorThenItemsThenThatThereAreNone() {
    allowErrors("The database is down|No text for 2");
    var gate = new CompletableFuture<Void>();
    var failing = new AtomicBoolean(true);
    openList(5, list -> list.setPlaceholderComponent(new Span("Wait")));
    onServer(
        () -> {
          list.setExecutor(
              task -> {
                var unused = gate.thenRunAsync(task);
              });
          list.setItems(
              query -> {
                if (failing.get()) {
                  throw new IllegalStateException("The database is down");
                }
                return Generated.range(query, 5);
              },
              query -> 5);
        });
    waitUntil(() -> shown.first().parts().contains("loading-item"));
    assertThat(shown.visible()).extracting(Item::text).containsOnly("Wait");
    assertThat(shown.part("loading-indicator").count()).isEqualTo(1);

    gate.complete(null);
    shown.part("error-state").waitFor();
    failing.set(false);
    shown.part("retry-button").click();
    assertThat(shown.settle().visible())
        .hasSize(5)
        .last()
        .extracting(Item::text)
        .isEqualTo("item 4");

    change(
        () ->
            list.setRenderer(
                number -> {
                  if (number == 2) {
                    throw new IllegalStateException("No text for 2");
                  }
                  return "<b>" + number;
                }));
    assertThat(shown.item(1).text()).isEqualTo("<b>1");
    assertThat(shown.item(2).parts()).contains("error-item");

    change(
        () -> {
          list.setEmptyStateText("No numbers");
          list.setItems(List.of());
        });
    assertThat(shown.screen().items()).isEmpty();
    assertThat(shown.part("empty-state").innerText()).isEqualTo("No numbers");
  }

  @Test
  void restoresItsPositionAndFreesComponents() {
    var alive = new AtomicInteger();
    var renderer =
        new ComponentRenderer<Span, Integer>(
            number -> {
              Span span = new Span("item " + number);
              span.addAttachListener(event -> alive.incrementAndGet());
              span.addDetachListener(event -> alive.decrementAndGet());
              return span;
            });
    openList(
        options().preserveOnRefresh(),
        100_000,
        list -> {
          list.setRenderer(renderer);
          list.setMinLaneWidth(300);
          list.setItemSize(100);
        });
    shown.scrollToIndex(60_000);
    assertThat(alive.get()).isBetween(32, 200);
    Item before = shown.wheel(230).first();
    assertThat(before.text()).isEqualTo("item 60008");

    change(() -> list.setVisible(false));
    change(() -> list.setVisible(true));
    assertThat(shown.first()).isEqualTo(before);
    onServer(() -> host().remove(list));
    change(() -> host().add(list));
    assertThat(shown.first()).isEqualTo(before);
    reload();
    assertThat(shown.settle().first()).isEqualTo(before);

    var position = fromServer(list::getScrollPosition);
    shown.scrollToIndex(0);
    change(() -> list.setScrollPosition(position));
    assertThat(shown.first()).isEqualTo(before);

    change(() -> list.setRenderer(number -> "text " + number));
    assertThat(shown.first().text()).isEqualTo("text 60008");
    assertThat(alive).hasValue(0);
  }

  @SuppressWarnings("unchecked")
  private List<String> playedBy(Runnable edit) {
    change(
        () -> {
          edit.run();
          list.refreshAll();
        });
    page.waitForFunction("!document.querySelector('deep-list').shadowRoot.getAnimations().length");
    return (List<String>) page.evaluate("played.splice(0)");
  }
}
