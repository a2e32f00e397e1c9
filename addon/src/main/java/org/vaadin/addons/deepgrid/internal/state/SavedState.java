package org.vaadin.addons.deepgrid.internal.state;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.vaadin.addons.deepgrid.ScrollPosition;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.column.ColumnModel;
import org.vaadin.addons.deepgrid.internal.column.Columns;
import org.vaadin.addons.deepgrid.internal.paging.Pipeline;
import org.vaadin.addons.deepgrid.internal.wire.BadInputException;
import org.vaadin.addons.deepgrid.internal.wire.Json;
import org.vaadin.addons.deepgrid.internal.wire.Payload;

/**
 * Writes and restores what the user changed. The text may have been in the user's hands, so it is
 * checked whole before anything changes, and gets to do only what the user could.
 *
 * <p>A change is a difference from the defaults, which are the settings at the first response or
 * the first restore. Until then nothing tells the two apart, and a <em>whole</em> state is written:
 * one that holds every setting, as those of version 1 do.
 */
public final class SavedState<T> implements Serializable {
  /** The longest text that is read, in characters. */
  public static final int MAX_LENGTH = 1_000_000;

  private static final int VERSION = 2;
  private static final long serialVersionUID = 1L;

  /** One feature's share of the state. */
  public interface Part extends Serializable {
    /**
     * Takes the present settings as the defaults of what has none yet, such as a new column.
     *
     * @param anew the grid has none of the columns that it had at the last call, if there was one
     */
    void noteDefaults(boolean anew);

    /** Adds its members to the state. */
    void save(Map<String, Object> state, boolean whole);

    /**
     * Checks its members of a state, and changes nothing.
     *
     * @return what applies them, which is run when all defaults have been noted
     * @throws BadInputException if they are damaged
     */
    Runnable read(Payload state, boolean whole);
  }

  private final Core<T> core;
  private final ColumnNames<T> names;
  private final SavedColumns<T> columns;
  private final SavedExpansion<T> expansion;
  private final List<Part> parts = new ArrayList<>();
  private boolean hasDefaults;

  private SavedState(Columns<T> all) {
    core = all.core();
    names = new ColumnNames<>(all);
    columns = new SavedColumns<>(names);
    expansion = new SavedExpansion<>(names);
    parts.add(columns);
    parts.add(new SavedOrder<>(names));
    parts.add(new SavedSort<>(names));
    parts.add(new SavedTotals<>(names));
    parts.add(new SavedGrouping<>(names));
    core.afterQueries(Pipeline.AfterQueries.STATE_DEFAULTS, this::noteDefaults);
  }

  public static <T> SavedState<T> of(Object grid) {
    Columns<T> columns = Columns.of(grid);
    return columns.core().features().get(SavedState.class, () -> new SavedState<>(columns));
  }

  /** Adds a part, which is applied before the expanded nodes and the position. */
  public void addPart(Part part) {
    parts.add(part);
  }

  /** The columns that the user can get to see, by the names that they are saved under. */
  public Map<String, ColumnModel<T>> columns() {
    return names.inReach();
  }

  public String save() {
    expansion.placeUnseen();
    return text(position());
  }

  public void restore(String text) {
    List<Runnable> steps = new ArrayList<>();
    try {
      if (text.length() > MAX_LENGTH) {
        throw new BadInputException("it has more than " + MAX_LENGTH + " characters");
      }
      Payload state = Payload.parse(text);
      int version = state.integer("version");
      if (version < 1 || version > VERSION) {
        throw new BadInputException(
            "it has version " + version + ", and only versions 1 and " + VERSION + " are known");
      }
      boolean whole = version == 1 || state.flag("whole");
      parts.forEach(part -> steps.add(part.read(state, whole)));
      // Version 1 knew nothing of expanded nodes, so it does not mean that none were.
      if (version > 1) {
        steps.add(expansion.read(state));
      }
      ScrollPosition position =
          version == 1 || state.has("position")
              ? readPosition(state.object("position"))
              : new ScrollPosition(0, 0);
      steps.add(() -> expansion.scrollTo(position));
    } catch (BadInputException e) {
      throw new IllegalArgumentException(
          "The saved state cannot be restored: " + e.getMessage(), e);
    }
    noteDefaults();
    steps.forEach(Runnable::run);
  }

  ScrollPosition position() {
    return expansion.position();
  }

  /** The state with a position, as far as it is known without a query. */
  String text(ScrollPosition at) {
    Map<String, Object> state = Json.object("version", VERSION, "whole", hasDefaults ? null : true);
    parts.forEach(part -> part.save(state, !hasDefaults));
    expansion.save(state);
    if (at.index() > 0 || at.offset() > 0) {
      state.put("position", Json.object("index", at.index(), "offset", at.offset()));
    }
    String text = Json.write(state);
    int count = names.all().size();
    if (text.length() > MAX_LENGTH || count > ColumnNames.MAX_COLUMNS) {
      throw new IllegalStateException(
          "The state is too large to be restored: "
              + count
              + " columns in "
              + text.length()
              + " characters");
    }
    return text;
  }

  boolean hasDefaults() {
    return hasDefaults;
  }

  private void noteDefaults() {
    boolean anew = columns.areAllNew();
    parts.forEach(part -> part.noteDefaults(anew));
    expansion.noteDefaults(anew);
    hasDefaults = true;
  }

  private static ScrollPosition readPosition(Payload at) {
    return new ScrollPosition(at.integer("index"), at.number("offset", 0, Integer.MAX_VALUE));
  }
}
