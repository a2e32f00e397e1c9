/* [jooq ignore start] */
-- Tells every server's PostgresListener, at the commit, that order lines have changed.
create function notify_grids() returns trigger language plpgsql as $$
begin
  perform pg_notify(tg_table_name, '');
  return null;
end $$;

create trigger notify_grids after insert or update or delete or truncate on order_line
  for each statement execute function notify_grids();
/* [jooq ignore stop] */
