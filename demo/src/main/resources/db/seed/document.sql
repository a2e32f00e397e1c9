-- Rows {0} to {1} of {2}. Ids 1 to 5 are roots, and 6 to 1,000 a small tree under the last four.
-- Every later id is a child of the first root.
insert into document (id, parent_id, name, folder, size_bytes, modified_on)
select id,
  case when id <= 5 then null when id <= 21 then 2 + (id - 6) / 4
       when id <= 85 then 6 + (id - 22) / 4 when id <= 1000 then 22 + id % 63 else 1 end,
  case when id <= 5 then (array['Invoices','Contracts','Reports','Shipping','Suppliers'])[id]
       when id <= 21 then (2022 + (id - 6) % 4)::text
       when id <= 85 then 'Q' || 1 + (id - 22) % 4
       when id <= 1000 then (array['Summary','Agreement','Notes','Schedule'])[1 + dice % 4]
                            || ' ' || id || (array['.pdf','.xlsx','.docx'])[1 + dice / 4 % 3]
       else 'Invoice ' || lpad((id - 1000)::text, 10, '0') || '.pdf' end,
  id <= 85,
  case when id > 85 then 20000 + dice % 900000 end,
  date '2023-01-01' + dice / 100 % 1095
from generate_series({0}, {1}) id, lateral (select hashint4(id) & 2147483647 as dice) file
