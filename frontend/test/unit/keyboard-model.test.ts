import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type KeyboardGeometry, nextPlace, type Place } from '../../src/grid/keyboard-model';
import { between, holds, range } from './property';

const scene = {
  rows: fc.record({ header: between(0, 3), body: between(1, 30), footer: between(0, 2) }),
  columns: between(1, 7),
  page: between(1, 10),
  rightToLeft: fc.boolean(),
  /** Body cells are this many rows tall, and header cells this many columns wide. */
  run: between(1, 5),
  pick: fc.nat(),
};

/** All rows one under the other, a place in them, and the name of the cell at any place. */
function table(values: Omit<KeyboardGeometry, 'extentOf'> & { run: number; pick: number }) {
  const { rows, columns, run, pick } = values;
  const lines = (['header', 'body', 'footer'] as const).flatMap((area) =>
    range(0, rows[area]).map((row) => ({ area, row })),
  );
  const block = (at: number, length: number, count: number) => {
    const from = at - (at % length);
    return { from, to: Math.min(count, from + length) };
  };
  const extentOf = ({ area, row, column }: Place) => ({
    rows: block(row, area === 'body' ? run : 1, rows[area]),
    columns: block(column, area === 'header' ? run : 1, columns),
  });
  const at = (line: number, column: number): Place | undefined => {
    const found = lines[line];
    return found && column >= 0 && column < columns ? { ...found, column } : undefined;
  };
  const line = pick % lines.length;
  const place = at(line, (pick >> 8) % columns) as Place;
  const press = (key: string, control = false) =>
    nextPlace(place, key, control, { ...values, extentOf });
  const cellAt = (where: Place) => JSON.stringify([where.area, extentOf(where)]);
  return { at, line, place, press, cellAt };
}

test('an arrow goes place by place until it is in another cell, or stays at the edge', () => {
  holds(scene, (values) => {
    const { at, line, place, press, cellAt } = table(values);
    const right = values.rightToLeft ? -1 : 1;
    const arrows = { Down: [1, 0], Up: [-1, 0], Right: [0, right], Left: [0, -right] } as const;
    for (const [arrow, [down, across]] of Object.entries(arrows)) {
      const way = range(1, 40).map((step) => at(line + step * down, place.column + step * across));
      const other = way.find((next) => next && cellAt(next) !== cellAt(place));
      expect(press(`Arrow${arrow}`)).toEqual(other ?? place);
    }
  });
});

test('Home and End go to the ends of the row, and with Ctrl to the corners of the body', () => {
  holds(scene, (values) => {
    const { place, press } = table(values);
    const column = values.columns - 1;
    expect(press('Home')).toEqual({ ...place, column: 0 });
    expect(press('End')).toEqual({ ...place, column });
    expect(press('Home', true)).toEqual({ area: 'body', row: 0, column: 0 });
    expect(press('End', true)).toEqual({ area: 'body', row: values.rows.body - 1, column });
    expect(press('a')).toBeUndefined();
  });
});

test('Page keys move by a page of body rows, as far as there are any', () => {
  holds(scene, (values) => {
    const { at, line, place, press } = table(values);
    for (const [key, step] of [['PageDown', 1] as const, ['PageUp', -1] as const]) {
      const way = range(1, 40).map((count) => at(line + count * step, place.column));
      const inBody = way.filter((next) => next?.area === 'body').slice(0, values.page);
      expect(press(key)).toEqual(inBody.at(-1) ?? place);
    }
  });
});
