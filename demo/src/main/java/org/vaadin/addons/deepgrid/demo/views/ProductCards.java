package org.vaadin.addons.deepgrid.demo.views;

import com.vaadin.flow.data.renderer.LitRenderer;
import java.util.Locale;
import java.util.Map;
import org.vaadin.addons.deepgrid.demo.schema.tables.records.ProductRecord;

/** A product as a card, for the gallery and the carousel. */
final class ProductCards {
  /** The icon of each category. */
  static final Map<String, String> ICONS =
      Map.of(
          "Furniture", "workplace",
          "Lighting", "lightbulb",
          "Office", "print",
          "Storage", "archives",
          "Technology", "desktop",
          "Workshop", "tools");

  private ProductCards() {}

  static LitRenderer<ProductRecord> renderer() {
    return LitRenderer.<ProductRecord>of(
            """
            <div class="card">
              <div class="picture" style="--hue: ${item.hue}">
                <vaadin-icon icon="vaadin:${item.icon}"></vaadin-icon>
                <span class="badge" ?hidden=${item.inStock}>Sold out</span>
              </div>
              <small>${item.category}</small>
              <strong>${item.name}</strong>
              <div class="facts"><b>${item.price}</b><span class="rating">${item.rating}</span></div>
            </div>""")
        .withProperty("hue", ProductRecord::getHue)
        .withProperty("icon", product -> ICONS.getOrDefault(product.getCategory(), "package"))
        .withProperty("inStock", product -> product.getStock() > 0)
        .withProperty("category", ProductRecord::getCategory)
        .withProperty("name", ProductRecord::getName)
        .withProperty("price", product -> String.format(Locale.US, "$%,.2f", product.getPrice()))
        .withProperty("rating", product -> product.getRating().toPlainString());
  }
}
