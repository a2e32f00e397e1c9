package org.vaadin.addons.deepgrid.jooq;

import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;

/**
 * What decides whether the calling thread sees the rows that others see.
 *
 * @param identity the server, database, schemas, table, role and time zone
 * @param publicTable whether the source is a stored table with no row-level security for this role
 * @param version is the same twice only if no write has committed in between
 */
record Session(String identity, boolean publicTable, @Nullable String version, View view) {

  /** Which writes a session sees. */
  enum View {
    /** All that have committed. */
    LATEST,
    /** Those that had committed when its transaction began. */
    FROZEN,
    /** Its own too, which may yet be rolled back. */
    OWN
  }

  // A standby's snapshot does not list the running transactions, but its replay position moves.
  private static final String SQL =
      """
      select concat_ws('/', pg_postmaster_start_time(), inet_server_port(), current_database(),
          current_schemas(false), c.oid, current_user, current_setting('TimeZone')),
        coalesce(c.relkind in ('r', 'p', 'm') and not row_security_active(c.oid)
          and not (c.relhassubclass and exists (select from pg_catalog.pg_foreign_table)), false),
        concat(pg_current_snapshot(), '/', pg_last_wal_replay_lsn()),
        pg_current_xact_id_if_assigned() is not null,
        current_setting('transaction_isolation') in ('repeatable read', 'serializable')
      from (select) one left join pg_catalog.pg_class c on c.oid = to_regclass({0})""";

  /**
   * Asks the database. The statement passes the application's listeners, which may set the role.
   *
   * @param stored the table or view that the source is, if any
   */
  static Session current(Database database, @Nullable Table<?> stored) {
    try (Lease lease = database.lease()) {
      boolean inTransaction = lease.inTransaction();
      if (!database.isPostgres()) {
        return new Session("", false, null, inTransaction ? View.OWN : View.LATEST);
      }
      String name = stored == null ? null : database.application().render(stored);
      Record row =
          database.run(
              lease,
              dsl -> dsl.fetchSingle(Sql.statement(SQL, DSL.val(name, SQLDataType.VARCHAR))));
      View view = inTransaction && row.get(4, boolean.class) ? View.FROZEN : View.LATEST;
      return new Session(
          row.get(0, String.class),
          row.get(1, boolean.class),
          row.get(2, String.class),
          row.get(3, boolean.class) ? View.OWN : view);
    }
  }
}
