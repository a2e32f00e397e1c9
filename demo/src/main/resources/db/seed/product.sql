-- Rows {0} to {1} of {2}.
insert into product (id, name, category, description, price, rating, stock, hue)
select id,
  (array['Basic','Compact','Classic','Pro','Studio'])[1 + dice / 18 % 5] || ' ' ||
  (array['desk','floor lamp','whiteboard','shelf unit','monitor','workbench','task chair',
         'desk lamp','paper shredder','locker','keyboard','tool cart','meeting table','LED panel',
         'label printer','archive box','docking station','drill set'])[1 + dice % 18]
  || ' ' || chr(65 + dice / 90 % 26) || 100 + id % 900,
  (array['Furniture','Lighting','Office','Storage','Technology','Workshop'])[1 + dice % 6],
  (array['Built for daily use.','Ships assembled, with a five-year warranty.',
         'Made from recycled materials, and easy to repair with ordinary tools.',
         'Fits small rooms.'])[1 + dice / 7 % 4],
  9.9 + dice / 13 % 900, 2.5 + dice / 17 % 26 / 10.0, greatest(0, dice / 19 % 260 - 20),
  (dice % 6 * 60 + dice / 23 % 40) % 360
from generate_series({0}, {1}) id, lateral (select hashint4(id) & 2147483647 as dice) product
