package org.vaadin.addons.deepgrid.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FileNamesTest {
  @Test
  void theExtensionIsAddedOnce() {
    assertThat(FileNames.clean("orders", "csv")).isEqualTo("orders.csv");
    assertThat(FileNames.clean("orders.CSV", "csv")).isEqualTo("orders.csv");
    assertThat(FileNames.clean("run.exe", "csv")).isEqualTo("run.exe.csv");
    assertThat(FileNames.clean(" .. ", "xlsx")).isEqualTo("export.xlsx");
  }

  @Test
  void pathsMarkupAndControlCharactersBecomeUnderscores() {
    assertThat(FileNames.clean("../a\\<b>\"\r\nX: y\u202e", "csv")).isEqualTo("_a__b____X_ y_.csv");
  }

  @Test
  void aLongNameIsCutBetweenCharacters() {
    String name = FileNames.clean("a" + "😀".repeat(1000), "csv");
    assertThat(name.getBytes(UTF_8).length).isLessThan(255);
    assertThat(name).endsWith("😀.csv");
  }

  @Test
  void theHeaderIsAsciiAndCarriesTheWholeName() {
    assertThat(FileNames.attachment("Köln; 5%.csv"))
        .isEqualTo(
            "attachment; filename=\"K_ln_ 5_.csv\"; filename*=UTF-8''K%C3%B6ln%3B%205%25.csv");
  }
}
