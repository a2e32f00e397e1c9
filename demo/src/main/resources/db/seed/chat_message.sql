-- Rows {0} to {1} of {2}.
insert into chat_message (author, sent_at, body)
select (array['Sales','Warehouse','Support','Billing','Purchasing'])[1 + dice % 5],
  timestamp '2026-01-01 09:00' - ({2} - id) * interval '7 minutes',
  replace((array[
    'Is order # ready to ship?', 'Yes, it leaves today.', 'Thanks!',
    'The customer on order # wants to change the delivery address. Can we still do that, or has the carrier already picked it up?',
    'Invoice sent for order #.', 'On it.',
    'Two boxes from order # arrived damaged. I have photos and have opened a claim with the carrier. We should send replacements now rather than wait for their answer, because the customer opens the new office on Monday.',
    'Stock count is finished. The numbers match.', 'Who is handling order #?',
    'The supplier moved the next delivery by a week, so order # will ship in two parts.'
  ])[1 + dice / 5 % 10], '#', (100000 + dice / 50 % 300000)::text)
from generate_series({0}, {1}) id, lateral (select hashint4(id) & 2147483647 as dice) message
order by id
