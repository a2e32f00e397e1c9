package org.vaadin.addons.deepgrid.event;

import com.vaadin.flow.component.ComponentEvent;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.deepgrid.DeepGrid;

/**
 * A cell of a grid, or a control in it, has got the focus.
 *
 * @param <T> the item type
 */
public class CellFocusEvent<T> extends ComponentEvent<DeepGrid<T>> {
  private static final long serialVersionUID = 1L;

  /** The part of a grid that a cell is in. */
  public enum GridSection {
    HEADER,
    BODY,
    FOOTER;

    /**
     * Returns the section with a name in lower case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static GridSection ofClientSideName(String name) {
      return Arrays.stream(values())
          .filter(section -> section.getClientSideName().equals(name))
          .findFirst()
          .orElseThrow(() -> new IllegalArgumentException("No section is named '" + name + "'"));
    }

    /** Returns the name in lower case. */
    public String getClientSideName() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final GridSection section;
  private final @Nullable T item;
  private final DeepGrid.@Nullable Column<T> column;

  /** Creates an event that came from the browser. */
  public CellFocusEvent(
      DeepGrid<T> source,
      GridSection section,
      @Nullable T item,
      DeepGrid.@Nullable Column<T> column) {
    super(source, true);
    this.section = section;
    this.item = item;
    this.column = column;
  }

  /** Returns the part of the grid that the cell is in. */
  public GridSection getSection() {
    return section;
  }

  /** Returns whether the cell is in the header. */
  public boolean isHeaderCell() {
    return section == GridSection.HEADER;
  }

  /** Returns whether the cell is in the body. */
  public boolean isBodyCell() {
    return section == GridSection.BODY;
  }

  /** Returns whether the cell is in the footer. */
  public boolean isFooterCell() {
    return section == GridSection.FOOTER;
  }

  /** Returns the row's item. The header, the footer and the row of a group have none. */
  public Optional<T> getItem() {
    return Optional.ofNullable(item);
  }

  /** Returns the cell's column. A joined cell and the selection's checkboxes have none. */
  public Optional<DeepGrid.Column<T>> getColumn() {
    return Optional.ofNullable(column);
  }
}
