package org.vaadin.addons.deepgrid.internal.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonProperties {

  @Property(tries = 300, seed = "21")
  void whatIsWrittenReadsBackTheSame(@ForAll String text, @ForAll int whole, @ForAll double real) {
    Object value =
        Map.of(text, Arrays.asList("\"\\\n\ud83d" + text, (double) whole, real, true, null));
    assertThat(Json.parse(Json.write(value))).isEqualTo(value);
  }

  @Test
  void refusesWhatIsNotJsonAndNamesThePlace() {
    for (String text :
        List.of(
            "",
            "{",
            "[1,]",
            "{\"a\" 1}",
            "01",
            "1 2",
            "\"\\x\"",
            "\"\\u12\"",
            "nul",
            "\"\n\"",
            "[".repeat(9999))) {
      assertThatThrownBy(() -> Json.parse(text))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageMatching("Invalid JSON: expected .* at character \\d+");
    }
  }
}
