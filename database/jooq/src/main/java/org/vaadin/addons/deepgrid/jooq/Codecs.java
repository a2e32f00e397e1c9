package org.vaadin.addons.deepgrid.jooq;

import java.util.IdentityHashMap;
import org.jooq.Field;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;

/** The codec of each field of a source. */
final class Codecs {
  private static final Field<?> DECIMAL = DSL.field(DSL.name("total"), SQLDataType.NUMERIC);

  private final Dialect dialect;

  /** Two fields that are equal may differ in their converters. */
  private final IdentityHashMap<Field<?>, Codec> codecs = new IdentityHashMap<>();

  Codecs(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Takes a field that the source's relation holds. */
  synchronized Codec of(Field<?> field) {
    return codecs.computeIfAbsent(field, absent -> new Codec(field, dialect));
  }

  /** Reads sums and means. */
  Codec decimals() {
    return of(DECIMAL);
  }
}
