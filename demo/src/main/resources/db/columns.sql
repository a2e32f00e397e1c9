-- The columns of the table with this schema and name. A domain counts as its base type.
with recursive typed as (
  select a.attnum, a.attname, a.attnotnull, a.atttypid as type_id
  from pg_attribute a
    join pg_class c on c.oid = a.attrelid
    join pg_namespace n on n.oid = c.relnamespace
  where n.nspname = ? and c.relname = ? and a.attnum > 0 and not a.attisdropped
  union all
  select attnum, attname, attnotnull, t.typbasetype
  from typed join pg_type t on t.oid = type_id and t.typtype = 'd'
)
select attname::text as name, attnotnull as required,
       case t.typtype when 'e' then 'text' when 'c' then 'record' else t.typname::text end as type
from typed join pg_type t on t.oid = type_id and t.typtype <> 'd'
order by attnum
