package org.vaadin.addons.deepgrid.internal.heading;

import com.vaadin.flow.component.grid.ColumnTextAlign;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepTreeGrid;
import org.vaadin.addons.deepgrid.TotalScope;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.provider.Wrapping;
import org.vaadin.addons.deepgrid.internal.wire.Bands;

/** Which of a filtered tree's nodes its totals cover, and the words for that. */
public final class TotalCoverage implements Serializable {
  private static final long serialVersionUID = 1L;

  private TotalScope scope = TotalScope.MATCHES_AND_ANCESTORS;

  private TotalCoverage() {}

  /** What the app has set. */
  public static TotalScope scopeOf(Core<?> core) {
    return of(core).scope;
  }

  public static void setScope(Core<?> core, TotalScope scope) {
    of(core).scope = scope;
    core.requestResponse();
  }

  /**
   * The scope that applies at this moment, or null unless the grid is a filtered tree. The user
   * knows nothing of a wrapper's filter, so that counts only where it leaves shown rows out of a
   * total.
   */
  public static @Nullable TotalScope now(Core<?> core) {
    if (!(core.component() instanceof DeepTreeGrid)) {
      return null;
    }
    TotalScope scope = scopeOf(core);
    boolean filtered =
        core.items().filter() != null
            || (scope == TotalScope.MATCHES
                && Wrapping.narrowing(core.items().provider(), null) != null);
    return filtered ? scope : null;
  }

  public static String describe(Core<?> core, TotalScope scope) {
    return core.texts()
        .get(scope == TotalScope.MATCHES ? "totalsOfMatches" : "totalsWithAncestors");
  }

  /** A footer row with a note. A cell over both frozen and other columns would be drawn twice. */
  static Bands.Line line(String note, List<? extends ColumnModel<?>> visible) {
    boolean scrolls = visible.stream().anyMatch(column -> Columns.side(column) == 0);
    int side = scrolls ? 0 : Columns.side(visible.get(0));
    List<Integer> under =
        visible.stream()
            .filter(column -> Columns.side(column) == side)
            .map(ColumnModel::id)
            .toList();
    return new Bands.Line(
        Bands.Kind.EXTRA,
        List.of(
            new Bands.Content(
                under, true, note, null, null, ColumnTextAlign.START, "totals-note")));
  }

  private static TotalCoverage of(Core<?> core) {
    return core.features().get(TotalCoverage.class, TotalCoverage::new);
  }
}
