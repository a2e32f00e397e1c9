package org.vaadin.addons.deepgrid.internal.state;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.ColumnPermission;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.column.FrozenInPlace;
import org.vaadin.addons.deepgrid.internal.layout.Length;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.ColumnDefinition;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/** The columns' widths, visibility and freezing in a saved state. */
final class SavedColumns<T> implements SavedState.Part {
  private static final long serialVersionUID = 1L;

  /** A drag sets all three, so they are one setting. */
  private record Size(@Nullable String width, int flexGrow, boolean autoWidth)
      implements Serializable {

    static Size of(ColumnModel<?> model) {
      DeepGrid.Column<?> column = model.column();
      return new Size(column.getWidth(), column.getFlexGrow(), column.isAutoWidth());
    }

    static Size read(Payload saved) {
      String width = saved.has("width") ? saved.text("width", Length.MAX_TEXT) : null;
      if (width != null && !Length.isWidth(width)) {
        throw new BadInputException("'width' must be a length such as 120px");
      }
      return new Size(
          width, saved.has("flexGrow") ? saved.integer("flexGrow") : 1, saved.flag("autoWidth"));
    }
  }

  private enum Frozen {
    START,
    END,
    NONE;

    static Frozen of(ColumnModel<?> column) {
      ColumnDefinition.Side side = FrozenInPlace.ownSide(column);
      return side == null ? NONE : valueOf(side.name());
    }

    ColumnDefinition.@Nullable Side side() {
      return this == NONE ? null : ColumnDefinition.Side.valueOf(name());
    }
  }

  /** What a state says of a column. Null leaves a setting to the app. */
  private record Said(@Nullable Size size, @Nullable Boolean hidden, @Nullable Frozen frozen) {
    static final Said NOTHING = new Said(null, null, null);

    static Said read(Payload saved, boolean whole) {
      boolean sized = saved.has("width") || saved.has("flexGrow") || saved.has("autoWidth");
      Frozen unsaid = whole ? Frozen.NONE : null;
      return new Said(
          (whole || sized) ? Size.read(saved) : null,
          (whole || saved.has("hidden")) ? saved.flag("hidden") : null,
          saved.has("frozen") ? saved.choice("frozen", Frozen.class) : unsaid);
    }
  }

  private record Settings(Setting<Size> size, Setting<Boolean> hidden, Setting<Frozen> frozen)
      implements Serializable {

    static Settings of(ColumnModel<?> column) {
      return new Settings(
          new Setting<>(Size.of(column)),
          new Setting<>(!column.isVisible()),
          new Setting<>(Frozen.of(column)));
    }
  }

  private final ColumnNames<T> names;
  private final Columns<T> columns;
  private final Map<ColumnModel<T>, Settings> settings = new HashMap<>();

  SavedColumns(ColumnNames<T> names) {
    this.names = names;
    columns = names.columns();
    columns.onRemove(settings::remove);
  }

  boolean areAllNew() {
    return settings.isEmpty();
  }

  @Override
  public void noteDefaults(boolean anew) {
    if (settings.size() < columns.all().size()) {
      columns.all().forEach(column -> settings.computeIfAbsent(column, Settings::of));
    }
  }

  @Override
  public void save(Map<String, Object> state, boolean whole) {
    List<Object> entries = new ArrayList<>();
    names
        .all()
        .forEach(
            (name, column) -> {
              Map<String, Object> entry = entryOf(name, column, whole);
              if (whole || entry.size() > 1) {
                entries.add(entry);
              }
            });
    if (whole || !entries.isEmpty()) {
      state.put("columns", entries);
    }
  }

  @Override
  public Runnable read(Payload state, boolean whole) {
    Map<String, Said> said = new HashMap<>();
    if (whole || state.has("columns")) {
      for (Payload entry : ColumnNames.entries(state, "columns", ColumnNames.MAX_COLUMNS)) {
        said.put(ColumnNames.read(entry), Said.read(entry, whole));
      }
    }
    return () -> {
      List<ColumnModel<T>> visibleBefore = columns.visible();
      names
          .all()
          .forEach((name, column) -> restore(column, said.getOrDefault(name, Said.NOTHING), whole));
      // The columns that it showed may all have been removed since.
      if (columns.visible().isEmpty()) {
        visibleBefore.forEach(column -> column.show(true));
      }
    };
  }

  /**
   * A whole state leaves out what a new column has. Another has all of a column with no defaults.
   */
  private Map<String, Object> entryOf(String name, ColumnModel<T> column, boolean whole) {
    Settings own = settings.get(column);
    Size size = Size.of(column);
    boolean hidden = !column.isVisible();
    Frozen frozen = Frozen.of(column);
    Map<String, Object> entry = Json.object("name", name);
    if (own == null || own.size().isChosen(size)) {
      entry.putAll(
          Json.object(
              "width", size.width(),
              "flexGrow", (whole && size.flexGrow() == 1) ? null : size.flexGrow(),
              "autoWidth", size.autoWidth() ? true : null));
    }
    if (own == null ? (hidden || !whole) : own.hidden().isChosen(hidden)) {
      entry.put("hidden", hidden);
    }
    if (own == null ? (frozen != Frozen.NONE || !whole) : own.frozen().isChosen(frozen)) {
      entry.put("frozen", frozen);
    }
    return entry;
  }

  private void restore(ColumnModel<T> column, Said said, boolean whole) {
    Settings own = settings.computeIfAbsent(column, Settings::of);
    Said choice = whole ? Said.NOTHING : said;
    own.size().restored(choice.size());
    own.hidden().restored(choice.hidden());
    own.frozen().restored(choice.frozen());
    if (column.allows(ColumnPermission.RESIZE)) {
      Size size = Objects.requireNonNullElse(said.size(), own.size().byDefault());
      column
          .column()
          .setWidth(size.width())
          .setFlexGrow(size.flexGrow())
          .setAutoWidth(size.autoWidth());
    }
    if (column.isHideable()) {
      column.show(!Objects.requireNonNullElse(said.hidden(), own.hidden().byDefault()));
    }
    if (column.allows(ColumnPermission.FREEZE)) {
      Frozen frozen = Objects.requireNonNullElse(said.frozen(), own.frozen().byDefault());
      FrozenInPlace.setOwnSide(column, frozen.side());
    }
  }
}
