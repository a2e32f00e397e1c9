package org.vaadin.addons.deepgrid.internal.paging;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A row as its source gives it.
 *
 * @param id what identifies it from one fetch to the next
 * @param item null for a row that stands for no item, such as a group's
 * @param detail whatever the source's own feature needs to know about it
 * @param section its depth from 1 as a sticky section row, or 0
 */
public record Row<T>(Object id, @Nullable T item, @Nullable Serializable detail, int section)
    implements Serializable {

  /** A plain row. */
  public static <T> Row<T> of(Object id, T item) {
    return new Row<>(id, item, null, 0);
  }
}
