package org.vaadin.addons.deepgrid.jooq;

import java.util.Set;
import org.jooq.Record;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.vaadin.addons.deepgrid.internal.seek.Session;
import org.vaadin.addons.deepgrid.internal.seek.Session.View;
import org.vaadin.addons.deepgrid.internal.seek.Stops;

/** Asks the database about the calling thread's {@link Session}. */
final class Sessions {
  // A standby's snapshot does not list the running transactions, but its replay position moves.
  private static final String SQL =
      """
      select concat_ws('/', pg_postmaster_start_time(), inet_server_port(), current_database(),
          current_schemas(false), c.oid, current_user, current_setting('TimeZone')),
        coalesce(c.relkind in ('r', 'p', 'm') and not row_security_active(c.oid)
          and not (c.relhassubclass and exists (select from pg_catalog.pg_foreign_table)), false),
        concat(pg_current_snapshot(), '/',
          case when pg_is_in_recovery() then pg_last_wal_replay_lsn() end),
        pg_current_xact_id_if_assigned() is not null,
        current_setting('transaction_isolation') in ('repeatable read', 'serializable')
      from (select) one left join pg_catalog.pg_class c on c.oid = to_regclass({0})""";

  /** The SQLSTATEs for a function that is unsupported, missing or forbidden. */
  private static final Set<String> UNAVAILABLE = Set.of("0A000", "42883", "42501");

  private final Database database;
  private final @Nullable Table<?> stored;
  private volatile boolean answers;

  /** Takes the table or view that the source is, if any. */
  Sessions(Database database, @Nullable Table<?> stored) {
    this.database = database;
    this.stored = stored;
    this.answers = database.isPostgres();
  }

  Session current() {
    try (Lease lease = database.lease()) {
      boolean inTransaction = lease.inTransaction();
      Session told = answers ? ask(lease, inTransaction) : null;
      return told != null
          ? told
          : new Session("", false, null, inTransaction ? View.OWN : View.LATEST);
    }
  }

  /** The statement passes the application's listeners, which may set the role. */
  private @Nullable Session ask(Lease lease, boolean inTransaction) {
    String name = stored == null ? null : database.application().render(stored);
    Record row;
    try {
      row =
          database.run(
              lease,
              dsl -> dsl.fetchSingle(Sql.statement(SQL, DSL.val(name, SQLDataType.VARCHAR))));
    } catch (RuntimeException e) {
      if (!Stops.hasState(e, UNAVAILABLE)) {
        throw e;
      }
      answers = false;
      LoggerFactory.getLogger(JooqSource.class)
          .warn(
              "The server does not describe its sessions, so figures are shared only in a scope",
              e);
      return null;
    }
    View view = inTransaction && row.get(4, boolean.class) ? View.FROZEN : View.LATEST;
    return new Session(
        row.get(0, String.class),
        row.get(1, boolean.class),
        row.get(2, String.class),
        row.get(3, boolean.class) ? View.OWN : view);
  }
}
