package org.vaadin.addons.deepgrid.internal.paste;

import com.vaadin.flow.data.binder.Result;
import org.jspecify.annotations.Nullable;

/** Makes the values of one kind of field. */
interface ValueReader {
  /** The value for a pasted text, which may be blank. */
  Result<@Nullable Object> read(String text);

  /** The value for a number, a day or a time. */
  Result<@Nullable Object> of(Object value);

  /** The value that the field had for another row, if it may have that for this one. */
  default Result<@Nullable Object> copied(Object value) {
    return Result.ok(value);
  }

  /** Takes note of the value of the cell that is next, which the field may be showing. */
  default void meet(Object present) {}

  /** Notes that the field may have other options now. */
  default void optionsChanged() {}
}
