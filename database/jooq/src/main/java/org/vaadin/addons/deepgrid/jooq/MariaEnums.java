package org.vaadin.addons.deepgrid.jooq;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Result;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * Finds the ENUM and SET columns among MariaDB's texts. They sort by position but compare as text,
 * so no seek can follow their order. Neither the driver nor a plain field names the type.
 */
final class MariaEnums {
  private static final int SAMPLE = 100;

  private final Map<Field<?>, Boolean> known = new ConcurrentHashMap<>();

  boolean isEnum(RowSet rows, Field<?> field) {
    if (rows.database().dialect() != Dialect.MARIADB
        || field.getConverter().fromType() != String.class) {
      return false;
    } else if (field.getDataType().getTypeName().matches("(?i)(enum|set)\\b.*")) {
      return true;
    }
    Boolean answer = known.get(field);
    return answer == null ? sample(rows, field) : answer;
  }

  /** As a number, a text gives its leading digits, and an ENUM its position. */
  private boolean sample(RowSet rows, Field<?> field) {
    Table<?> some =
        DSL.select(field.as("label"))
            .from(rows.relation().from())
            .where(field.isNotNull())
            .limit(DSL.inline(SAMPLE))
            .asTable("sample");
    Field<?> label = some.fields()[0];
    List<Field<Boolean>> tests =
        List.of(
            DSL.field(Sql.condition("{0} + 0 <> concat({0}) + 0", label)).as("differs"),
            DSL.field(Sql.condition("{0} + 0 = 0 and {0} <> ''", label)).as("no_position"));
    Result<Record> labels = rows.database().run(dsl -> dsl.select(tests).from(some).fetch());
    boolean isEnum = labels.getValues(0).contains(true);
    if (isEnum || labels.size() == SAMPLE || labels.getValues(1).contains(true)) {
      known.put(field, isEnum);
    }
    return isEnum;
  }
}
