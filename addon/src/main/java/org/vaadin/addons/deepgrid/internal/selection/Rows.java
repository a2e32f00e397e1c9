package org.vaadin.addons.deepgrid.internal.selection;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.Notices;
import org.vaadin.addons.deepgrid.internal.paging.Background;
import org.vaadin.addons.deepgrid.internal.paging.HeldRow;
import org.vaadin.addons.deepgrid.internal.paging.Row;
import org.vaadin.addons.deepgrid.internal.paging.RowSource;
import org.vaadin.addons.deepgrid.internal.paging.RowWindow;

/** Reads a stretch of the rows on screen, whether or not the window holds it. */
final class Rows {
  private Rows() {}

  /** Hands over the rows, or fewer at the end. A failure is logged and told to the user. */
  static <T> Background.Task read(Core<T> core, int from, int count, Consumer<List<Row<T>>> done) {
    return read(core, from, count, done, () -> {});
  }

  /** The same, for a caller that must also hear of a failure. */
  static <T> Background.Task read(
      Core<T> core, int from, int count, Consumer<List<Row<T>>> done, Runnable failed) {
    RowWindow<T> window = core.window();
    Supplier<List<Row<T>>> work;
    if (from >= window.from() && count <= window.to() - from) {
      List<Row<T>> held =
          window.rows().stream().skip(from - window.from()).limit(count).map(HeldRow::row).toList();
      work = () -> held;
    } else {
      RowSource<T> source = core.pager().source();
      work = () -> source.fetch(from, count);
    }
    return core.background()
        .submit(
            work,
            done,
            e -> {
              core.reportFailure(e);
              Notices.show(core, "error");
              failed.run();
            });
  }
}
