import fc from 'fast-check';
import { expect, test } from 'vitest';
import { movedBy, TileCache } from '../../src/core/tile-cache';
import type { Tile, WireRow } from '../../src/wire';
import { between, holds, range } from './property';

const windows = fc.array(
  fc.record({
    renew: fc.integer({ min: 0, max: 4 }).map((die) => die === 0),
    from: between(0, 20),
    rows: between(0, 15),
    columns: fc.subarray([0, 1, 2, 3, 4]),
  }),
  { minLength: 1, maxLength: 8 },
);

test('given only what it lacks, it holds exactly the last window of the last generation', () => {
  holds({ windows }, ({ windows }) => {
    const cache = new TileCache();
    let generation = 0;
    let sent = new Set<string>();
    for (const { renew, from, rows, columns } of windows) {
      generation += Number(renew);
      const text = (row: number, column: number) => `${generation} ${row} ${column}`;
      const indexes = range(from, from + rows);
      const tiles = indexes.flatMap((row): Tile[] => {
        const lacking = columns.filter((column) => !sent.has(text(row, column)));
        const wire: WireRow = [row + 100, 0, 0, ...lacking.map((column) => text(row, column))];
        const whole = sent.has(text(row, -1)) && lacking.length === 0;
        return whole ? [] : [{ from: row, columns: lacking, rows: [wire] }];
      });
      sent = new Set(indexes.flatMap((row) => [-1, ...columns].map((c) => text(row, c))));
      cache.apply({ generation, from, to: from + rows, columns, tiles, size: 99, exact: true });

      for (const row of range(-1, 37)) {
        const held = indexes.includes(row);
        const cells = new Map(columns.map((column) => [column, text(row, column)]));
        expect(cache.get(row)?.cells).toEqual(held ? cells : undefined);
        expect(cache.indexOf(row + 100)).toBe(held ? row : undefined);
      }
    }
  });
});

test('rows are found to have moved together, though one went its own way', () => {
  holds({ added: between(0, 10), stray: between(0, 5) }, ({ added, stray }) => {
    const before = range(100, 106);
    const after = [...range(0, added), ...before.toSpliced(stray, 1), 50, 51, 100 + stray];
    const rows = after.map((key): WireRow => [key, 0, 0]);
    const cache = new TileCache();
    const tiles = [{ from: 0, columns: [], rows }];
    const to = rows.length;
    cache.apply({ generation: 1, from: 0, to, columns: [], tiles, size: to, exact: true });
    // The first row leads if it has stayed, or moved along with the second.
    const firstLeads = stray > 1 || (stray === 1 && added === 0);
    expect(movedBy(before, 0, cache)).toBe(firstLeads ? added : added - 1);
    expect(movedBy([900, 901], 0, cache)).toBeUndefined();
  });
});
