-- The tables and views that the user may read, each with its narrowest unique key without NULLs.
select case when pg_table_is_visible(c.oid) then c.relname::text
            else n.nspname || '.' || c.relname end as path,
       n.nspname::text as schema, c.relname::text as name,
       case when c.reltuples >= 0 and c.relkind <> 'v' then c.reltuples::bigint end as rows,
       coalesce((select array_agg(a.attname::text order by k.position)
                 from pg_index i
                   cross join unnest(i.indkey::int2[]) with ordinality as k(attnum, position)
                   left join pg_attribute a on a.attrelid = c.oid and a.attnum = k.attnum
                 where i.indrelid = c.oid and i.indisunique and i.indisvalid
                   and i.indpred is null and k.position <= i.indnkeyatts
                 group by i.indexrelid, i.indisprimary
                 having bool_and(coalesce(a.attnotnull, false))
                 order by i.indisprimary desc, count(*), i.indexrelid
                 limit 1), array[]::text[]) as key
from pg_class c join pg_namespace n on n.oid = c.relnamespace
where c.relkind in ('r', 'p', 'v', 'm') and not c.relispartition
  and n.nspname !~ '^pg_' and n.nspname <> 'information_schema'
  and has_schema_privilege(n.oid, 'usage') and has_table_privilege(c.oid, 'select')
order by pg_table_is_visible(c.oid) desc, 1
