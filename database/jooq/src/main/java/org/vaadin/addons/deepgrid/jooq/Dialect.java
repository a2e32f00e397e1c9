package org.vaadin.addons.deepgrid.jooq;

import org.jooq.SQLDialect;

/** The databases that are treated differently. */
enum Dialect {
  POSTGRES,
  H2,
  SQLITE,
  /** MySQL too. */
  MARIADB,
  OTHER;

  static Dialect of(SQLDialect dialect) {
    return switch (dialect.family()) {
      case POSTGRES -> POSTGRES;
      case H2 -> H2;
      case SQLITE -> SQLITE;
      case MARIADB, MYSQL -> MARIADB;
      default -> OTHER;
    };
  }

  /** Where NULLs stand in an ORDER BY that does not place them. */
  NullOrder nullOrder() {
    return this == POSTGRES || this == OTHER ? NullOrder.HIGHEST : NullOrder.LOWEST;
  }
}
