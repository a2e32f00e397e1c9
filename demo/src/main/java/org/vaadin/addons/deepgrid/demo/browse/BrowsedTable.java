package org.vaadin.addons.deepgrid.demo.browse;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.List;
import org.jooq.DataType;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jooq.impl.DefaultDataType;
import org.jooq.impl.SQLDataType;
import org.jooq.impl.TableImpl;

/** A table whose fields can hold every value that PostgreSQL allows in its columns. */
final class BrowsedTable extends TableImpl<Record> {
  /** A column, with the name that {@code pg_type} has for its type. */
  record Column(String name, boolean required, String type) {}

  private final List<String> key;

  BrowsedTable(TableInfo info, List<Column> columns) {
    super(DSL.name(info.name()), DSL.schema(DSL.name(info.schema())));
    key = info.key();
    for (Column column : columns) {
      createField(DSL.name(column.name()), typeOf(column.type()).nullable(!column.required()));
    }
  }

  /** The names of the columns that identify a row. */
  List<String> key() {
    return key;
  }

  private static DataType<?> typeOf(String name) {
    return switch (name) {
      case "bool" -> SQLDataType.BOOLEAN;
      case "int2" -> SQLDataType.SMALLINT;
      case "int4" -> SQLDataType.INTEGER;
      case "int8" -> SQLDataType.BIGINT;
      case "float4" -> SQLDataType.REAL;
      case "float8" -> SQLDataType.DOUBLE;
      case "uuid" -> SQLDataType.UUID;
      case "bytea" -> SQLDataType.BLOB;
      case "numeric" -> DriverBinding.read(SQLDataType.NUMERIC, Number.class);
      case "date" -> DriverBinding.read(SQLDataType.LOCALDATE, LocalDate.class);
      case "time" -> DriverBinding.read(SQLDataType.LOCALTIME, LocalTime.class);
      case "timestamp" -> DriverBinding.read(SQLDataType.LOCALDATETIME, LocalDateTime.class);
      case "timestamptz" -> DriverBinding.read(SQLDataType.OFFSETDATETIME, OffsetDateTime.class);
      case "text", "varchar", "bpchar", "name", "citext" ->
          DriverBinding.read(SQLDataType.VARCHAR, String.class);
      default -> DriverBinding.read(DefaultDataType.getDefaultDataType(name), String.class);
    };
  }
}
