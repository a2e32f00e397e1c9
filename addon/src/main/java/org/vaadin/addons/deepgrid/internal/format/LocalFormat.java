package org.vaadin.addons.deepgrid.internal.format;

import com.vaadin.flow.function.SerializableFunction;
import java.util.Locale;

/** A column's formatter that follows the user's locale. An app's own formatter keeps its locale. */
public interface LocalFormat extends SerializableFunction<Object, String> {
  /** Returns the same format in another locale. */
  LocalFormat in(Locale locale);
}
