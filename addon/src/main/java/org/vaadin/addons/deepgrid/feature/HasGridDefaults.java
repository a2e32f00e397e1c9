package org.vaadin.addons.deepgrid.feature;

import java.io.Serializable;
import org.vaadin.addons.deepgrid.internal.Core;
import org.vaadin.addons.deepgrid.internal.view.GridHabits;

/** Behaving as Vaadin's {@code Grid} does, for views that were written for it. */
public interface HasGridDefaults extends Serializable {

  /**
   * Switches to the defaults of Vaadin's {@code Grid}, for good. Call it right after the
   * constructor. What the app sets itself still holds.
   *
   * <ul>
   *   <li>New items and a new order keep the scroll position.
   *   <li>Lazy items offer no select-all, and are fetched in pages of 50.
   *   <li>A click sorts by one column. With {@code setMultiSort(true)} it adds one, in front.
   *   <li>Text in memory sorts by its character codes.
   *   <li>The first header row that is added is the only one.
   *   <li>{@code setEditorComponent} serves the row editor alone.
   *   <li>A frozen column keeps its place.
   *   <li>An empty grid shows no text.
   *   <li>A click on a node's label expands or collapses it.
   * </ul>
   *
   * <p>The manual's page on moving from Vaadin Grid has the whole list.
   */
  default void useGridDefaults() {
    GridHabits.adopt(Core.of(this));
  }
}
