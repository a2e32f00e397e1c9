import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnLayout, type SizedColumn } from '../../src/grid/column-layout';
import { between, holds, sum } from './property';

const group = (maxLength: number) =>
  fc.array(fc.record({ width: between(1, 200), merged: fc.boolean() }), { maxLength });
const columns = fc.tuple(group(3), group(25), group(3)).map((groups) =>
  groups
    .flatMap((members, at) =>
      members.map((member) => ({ ...member, frozen: (['start', undefined, 'end'] as const)[at] })),
    )
    .map(({ width, merged, frozen }, at): SizedColumn => {
      const definition = { id: 100 - at, key: `c${at}`, ...(merged && { merged }) };
      return { definition, width, frozen };
    }),
);
const widthOf = (some: SizedColumn[]) => sum(some.map(({ width }) => width));

test('columns stand side by side, and frozen ones stick after their outer neighbours', () => {
  holds({ columns }, ({ columns }) => {
    const layout = new ColumnLayout(columns);
    const starts = columns.filter(({ frozen }) => frozen === 'start');
    const ends = columns.filter(({ frozen }) => frozen === 'end');
    const merged = columns.filter(({ definition }) => definition.merged);
    expect([layout.total, layout.startWidth, layout.endWidth]).toEqual(
      [columns, starts, ends].map(widthOf),
    );
    columns.forEach((column, index) => {
      const start = widthOf(columns.slice(0, index));
      expect(layout.byId(column.definition.id)).toMatchObject({
        index,
        start,
        inset: column.frozen === 'end' ? widthOf(columns.slice(index + 1)) : start,
        edge: column === starts.at(-1) || column === ends[0],
        level: merged.indexOf(column),
      });
    });
  });
});

test('a stretch gives the columns that reach into it, the frozen and the pinned, in order', () => {
  const stretch = { from: between(-100, 1500), length: between(1, 600), pinned: between(0, 30) };
  holds({ columns, ...stretch }, ({ columns, from, length, pinned }) => {
    const layout = new ColumnLayout(columns);
    const expected = layout.columns.filter(
      ({ start, width, frozen, index }) =>
        frozen || index === pinned || (start < from + length && start + width > from),
    );
    const also = layout.columns.slice(pinned, pinned + 1);
    expect(layout.between(from, from + length, also)).toEqual(expected);
  });
});
