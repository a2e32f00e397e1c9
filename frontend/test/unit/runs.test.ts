import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Rows, rowSpans, runAround } from '../../src/grid/runs';
import { between, holds, range } from './property';

const line = fc.record({
  values: fc.array(fc.constantFrom('a', 'a', 'a', 'b'), { minLength: 3, maxLength: 3 }),
  loaded: fc.constantFrom(true, true, true, true, true, false),
  endsRuns: fc.constantFrom(false, false, false, false, false, true),
});
const scene = {
  lines: fc.array(line, { minLength: 20, maxLength: 20 }),
  level: between(0, 2),
  from: between(0, 19),
  length: between(0, 20),
};
type Lines = { values: string[]; loaded: boolean; endsRuns: boolean }[];

function asSent(lines: Lines): Rows {
  return {
    get(index) {
      const row = lines[index];
      if (!row?.loaded) return undefined;
      const differs = row.values.findIndex((value, at) => value !== lines[index - 1]?.values[at]);
      return {
        continues: differs < 0 ? 3 : differs,
        extras: row.endsRuns ? { endsRuns: true } : {},
      };
    },
  };
}

/** Numbers the runs by comparing the values themselves. */
function runNumbers(lines: Lines, level: number): number[] {
  const prefix = (values: string[]) => values.slice(0, level + 1).join();
  let run = 0;
  return lines.map((row, index) => {
    const above = lines[index - 1];
    const joins = above?.loaded && row.loaded && !above.endsRuns;
    return joins && prefix(above.values) === prefix(row.values) ? run : ++run;
  });
}

test('the run around a row is all its loaded neighbours with the same values', () => {
  holds(scene, ({ lines, level, from: index }) => {
    const runs = runNumbers(lines, level);
    const own = runs[index] ?? 0;
    const run = { from: runs.indexOf(own), to: runs.lastIndexOf(own) + 1 };
    expect(runAround(asSent(lines), index, level)).toEqual(run);
    expect(runAround(asSent(lines), index, -1)).toEqual({ from: index, to: index + 1 });
  });
});

test('each run is one cell, in its first drawn row, clipped to the drawn rows', () => {
  holds(scene, ({ lines, level, from, length }) => {
    const runs = runNumbers(lines, level).slice(from, from + length);
    const spans = range(0, runs.length).map((at) =>
      runs[at] === runs[at - 1] ? 0 : runs.filter((run) => run === runs[at]).length,
    );
    expect(rowSpans(asSent(lines), { from, to: from + runs.length }, level)).toEqual(spans);
  });
});

test('after open details, a merged cell begins anew with an item and not with a subtotal', () => {
  const subtotal = { subtotal: true } as const;
  const extras = [{}, subtotal, { endsRuns: true } as const, subtotal, subtotal, {}, subtotal, {}];
  const rows: Rows = { get: (index) => extras[index] && { continues: 1, extras: extras[index] } };
  expect(rowSpans(rows, { from: 0, to: 8 }, 0)).toEqual([3, 0, 0, 2, 0, 3, 0, 0]);
});
