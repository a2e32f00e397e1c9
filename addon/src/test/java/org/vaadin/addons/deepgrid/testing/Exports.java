package org.vaadin.addons.deepgrid.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.vaadin.addons.deepgrid.GridExport;

/** Runs exports in a test. */
public final class Exports {
  private Exports() {}

  /** The lines of a CSV export, without its header. */
  public static List<String> rows(GridExport<?> export) {
    var out = new ByteArrayOutputStream();
    try {
      export.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString(StandardCharsets.UTF_8).lines().skip(1).toList();
  }
}
