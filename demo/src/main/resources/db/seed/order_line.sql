-- Rows {0} to {1} of {2}. Hashes stand in for random numbers, so every run gives the same rows.
insert into order_line (id, order_no, region, country, customer, category, product, status,
                        ordered_on, shipped_on, quantity, unit_price, paid, note)
select id, 100000 + ord,
  (array['Americas','Americas','Americas','Americas','Asia Pacific','Asia Pacific','Asia Pacific',
         'Asia Pacific','Europe','Europe','Europe','Europe','Europe','Europe',
         'Middle East & Africa','Middle East & Africa'])[1 + place],
  (array['Brazil','Canada','Mexico','United States','Australia','India','Japan','Singapore',
         'Finland','France','Germany','Italy','Poland','Spain','Kenya','Morocco'])[1 + place],
  (array['Acorn','Alder','Amber','Anchor','Aspen','Basalt','Beacon','Birch','Bramble','Canyon',
         'Cedar','Cobalt','Copper','Coral','Crest','Delta','Dune','Elm','Ember','Falcon','Fern',
         'Fjord','Flint','Garnet','Granite','Harbor','Hazel','Heron','Indigo','Juniper','Kestrel',
         'Lagoon','Larch','Maple','Meadow','Nimbus','Oak','Onyx','Orchard','Pine','Quarry','Ridge',
         'Saffron','Slate','Summit','Tundra','Umber','Valley','Willow','Zephyr'])[1 + firm % 50]
  || ' ' ||
  (array['Aero','Agri','Auto','Bakery','Brewing','Cargo','Ceramics','Clinics','Coffee','Cycles',
         'Dairy','Design','Electric','Energy','Farms','Foods','Forestry','Freight','Furniture',
         'Glass','Hotels','Labs','Marine','Media','Metals','Mining','Optics','Paper','Plastics',
         'Print','Rail','Retail','Robotics','Solar','Sports','Steel','Textiles','Tools','Travel',
         'Water'])[1 + firm / 50 % 40]
  || ' ' ||
  (array['Ltd','Inc','Group','Co','Partners','Holdings','Works','Supply','Trading','Services',
         'Systems','Alliance','Collective','Company','Corp','Direct','Exchange','Global','Guild',
         'House','Industries','Network','Outlet','Union','Ventures'])[1 + firm / 2000],
  (array['Furniture','Lighting','Office','Storage','Technology','Workshop'])[1 + item % 6],
  (array['Basic','Compact','Classic','Pro','Studio'])[1 + item / 18] || ' ' ||
  (array['desk','floor lamp','whiteboard','shelf unit','monitor','workbench','task chair',
         'desk lamp','paper shredder','locker','keyboard','tool cart','meeting table','LED panel',
         'label printer','archive box','docking station','drill set'])[1 + item % 18],
  status, day,
  case when status in ('Shipped', 'Delivered', 'Returned') then day + 1 + luck % 9 end,
  1 + dice / 90 % (case when dice % 7 = 0 then 120 else 12 end),
  12.9 + item * 37 % 90 * 6.5,
  status = 'Delivered' or (status = 'Shipped' and luck % 3 = 0),
  (array['Deliver to the loading dock','Call before delivery','Part of a framework agreement',
         'The customer asked for a split delivery, with the first half before the end of the month',
         'Replacement for a damaged item'])[1 + dice / 11 % 40]
from generate_series({0}, {1}) id,
  lateral (select (id - 1) / 3 as ord, hashint4(id) & 2147483647 as dice offset 0) line,
  lateral (select hashint4(-ord) & 2147483647 as luck, dice % 90 as item offset 0) sale,
  lateral (select (hashint4(luck) & 2147483647) % least(50000, {2} / 15 + 1) * 7919 % 50000 as firm,
                  date '2023-01-01' + luck / 100 % 1095 as day,
                  case when luck % 100 < 62 then 'Delivered' when luck % 100 < 78 then 'Shipped'
                       when luck % 100 < 93 then 'Open' when luck % 100 < 97 then 'Cancelled'
                       else 'Returned' end as status offset 0) buyer,
  lateral (select hashint4(firm) & 15 as place) address
