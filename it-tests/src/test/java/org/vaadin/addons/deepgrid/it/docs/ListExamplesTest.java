package org.vaadin.addons.deepgrid.it.docs;

import static org.assertj.core.api.Assertions.assertThat;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepList;
import org.vaadin.addons.deepgrid.ScrollAlignment;
import org.vaadin.addons.deepgrid.it.harness.BrowserTest;
import org.vaadin.addons.deepgrid.it.list.ListDriver;

class ListExamplesTest extends BrowserTest {
  record Product(String name, int price) {}

  private final List<Product> products =
      IntStream.range(0, 500).mapToObj(n -> new Product("Lamp " + n, n)).toList();
  private final List<String> messages = IntStream.range(0, 500).mapToObj(n -> "Hi " + n).toList();

  @Test
  void theExamplesShowAGalleryACarouselAndAFeed() {
    open(() -> new Div(gallery(), carousel(), feed()));
    ListDriver gallery = new ListDriver(grid("deep-list >> nth=0"));
    assertThat(gallery.lanes()).isEqualTo(5);
    assertThat(gallery.first().text()).startsWith("Lamp 0");
    assertThat(new ListDriver(grid("deep-list >> nth=1")).focused()).isEqualTo(10);
    assertThat(new ListDriver(grid("deep-list >> nth=2")).last().text()).isEqualTo("Hi 499");
  }

  private DeepList<Product> gallery() {
    // docs:start
    DeepList<Product> gallery = new DeepList<>();
    gallery.setItems(products);
    gallery.setRenderer(
        LitRenderer.<Product>of("<div><h3>${item.name}</h3>€${item.price}</div>")
            .withProperty("name", Product::name)
            .withProperty("price", Product::price));
    gallery.setMinLaneWidth(200);
    gallery.setGap(16);
    gallery.setAriaLabel("Products");
    // docs:end
    return gallery;
  }

  private DeepList<Product> carousel() {
    DeepList<Product> carousel = new DeepList<>();
    carousel.setItems(products);
    // docs:start
    carousel.setOrientation(DeepList.Orientation.HORIZONTAL);
    carousel.setItemSize(240);
    carousel.setFocusAlignment(ScrollAlignment.CENTER);
    carousel.setLooping(true);
    carousel.setFocusedIndex(10);
    carousel.focus();
    // docs:end
    return carousel;
  }

  private DeepList<String> feed() {
    DeepList<String> feed = new DeepList<>();
    // docs:start
    feed.setItems(messages);
    feed.setFollowEnd(true);
    feed.setFollowStart(false);
    // docs:end
    return feed;
  }
}
