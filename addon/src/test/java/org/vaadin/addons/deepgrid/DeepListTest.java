package org.vaadin.addons.deepgrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.data.renderer.ComponentRenderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.junit.jupiter.api.Test;
import org.vaadin.addons.deepgrid.DeepList.Orientation;

class DeepListTest {
  private final DeepList<String> list = new DeepList<>();

  @Test
  void aLaneCountAndAMinimumWidthReplaceEachOther() {
    assertThat(list.getLaneCount()).isEqualTo(1);
    list.setMinLaneWidth(200);
    assertThat(list.getLaneCount()).isZero();
    list.setLaneCount(3);
    assertThat(list.getMinLaneWidth()).isZero();
  }

  @Test
  void aBadValueIsRefusedAndChangesNothing() {
    list.setGap(8);
    list.setMinLaneWidth(200);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> list.setGap(-1))
        .withMessage("The gap must be from 0 to 100000, not -1");
    assertThatIllegalArgumentException().isThrownBy(() -> list.setLaneCount(0));
    assertThatIllegalArgumentException().isThrownBy(() -> list.setMinLaneWidth(0));
    assertThatIllegalArgumentException().isThrownBy(() -> list.setItemSize(0));
    assertThatIllegalArgumentException().isThrownBy(() -> list.setFocusedIndex(-1));
    assertThat(list.getGap()).isEqualTo(8);
    assertThat(list.getMinLaneWidth()).isEqualTo(200);
  }

  @Test
  void thePageCannotScrollAHorizontalList() {
    list.setPageScrolling(true);
    assertThatIllegalStateException().isThrownBy(() -> list.setOrientation(Orientation.HORIZONTAL));
    list.setPageScrolling(false);
    list.setOrientation(Orientation.HORIZONTAL);
    assertThatIllegalStateException().isThrownBy(() -> list.setPageScrolling(true));
  }

  @Test
  void survivesSerialisation() throws Exception {
    list.setItems("a", "b");
    list.setRenderer(new ComponentRenderer<>(text -> new Span(text)));
    list.setPlaceholderComponent(new Span("Wait"));
    list.setItemSizeGenerator(text -> 10 * text.length());
    list.setLaneCount(3);
    list.setFocusAlignment(ScrollAlignment.CENTER);
    list.addItemFocusListener(event -> event.getSource().setGap(1));
    list.addScrollFinishListener(event -> event.getSource().scrollToStart());
    list.setLooping(true);
    list.setPartNameGenerator(text -> text);
    ItemState<String, Integer> counts = list.createItemState(0);
    counts.set("b", 2);

    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(list);
      out.writeObject(counts);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      DeepList<?> copy = (DeepList<?>) in.readObject();
      assertThat(copy.getLaneCount()).isEqualTo(3);
      assertThat(copy.getFocusAlignment()).isEqualTo(ScrollAlignment.CENTER);
      assertThat(copy.isLooping()).isTrue();
      @SuppressWarnings("unchecked")
      var copiedCounts = (ItemState<String, Integer>) in.readObject();
      assertThat(copiedCounts.get("b")).isEqualTo(2);
    }
  }
}
