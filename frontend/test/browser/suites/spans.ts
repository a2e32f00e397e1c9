import { expect, test } from 'vitest';
import type { Suite } from '../support/stage';

export const suite: Suite = ({ grid }) => {
  test('a run that starts far above is one cell with its label in sight', async () => {
    await grid.mount({ rows: 2_000_000, runs: [500] });
    await grid.scrollTo({ index: 1_000_300, offset: 7 });
    for (const step of [0, 130, -260]) {
      await grid.steps(1, step);
      const rows = await grid.drawn();
      expect(await grid.runs('c0')).toEqual([
        {
          row: rows[0]?.index,
          span: rows.length,
          height: rows.length * 36,
          text: 'run 2000',
          inSight: true,
        },
      ]);
    }
  });

  test('nested runs cover exactly their rows, whatever their heights', async () => {
    const states = { rowHeight: { mode: 'given' } } as const;
    await grid.mount({ rows: 100_000, runs: [6, 4], given: [30, 50, 41], states });
    await grid.scrollTo({ index: 60_001 });
    await grid.steps(2, -90);
    const rows = await grid.drawn();
    const starts = rows.filter(({ index }, at) => at === 0 || index % 6 === 0 || index % 4 === 0);
    const runs = await grid.runs('c1');
    expect(runs.map(({ row }) => row)).toEqual(starts.map(({ index }) => index));
    for (const { row, span, height } of runs) {
      const covered = rows.filter(({ index }) => index >= row && index < row + span);
      expect(height).toBe(covered.reduce((sum, each) => sum + each.height, 0));
    }
  });

  test('a merged frozen cell stays whole when scrolled sideways', async () => {
    await grid.mount({ rows: 1000, columns: 80, frozen: 1, runs: [5] });
    const before = await grid.box('td[data-column-key=c0]');
    expect(before.height).toBe(5 * 36);
    await grid.dragSideways(0.7);
    expect(await grid.box('td[data-column-key=c0]')).toEqual(before);
  });

  test('a cell that starts under the frozen columns covers those in view', async () => {
    const html = '<deep-grid style="width:800px"></deep-grid>';
    await grid.mount({ html, rows: 5, columns: 20, frozen: 3, spanning: { column: 14, span: 4 } });
    await grid.dragSideways(1);
    const keys = await grid.attributes('[data-row-index="0"] td', 'data-column-key');
    expect(keys.join(' ')).toBe('c0 c1 c2 c14 c18 c19');
  });

  test('so does that of a section row that is stuck far above the rows in view', async () => {
    const html = '<deep-grid style="width:800px;height:300px"></deep-grid>';
    const spanning = { column: 14, span: 4 };
    await grid.mount({ html, rows: 500, columns: 20, frozen: 3, sectionEvery: 400, spanning });
    await grid.drag(0.4);
    await grid.dragSideways(1);
    const keys = await grid.attributes('[part~=stuck-row] td', 'data-column-key');
    expect(keys.join(' ')).toBe('c0 c1 c2 c14 c18 c19');
  });

  test('the cell shrinks when the last row of its run is removed', async () => {
    await grid.mount({ rows: 8, runs: [4] });
    await grid.grow(0, -1);
    expect(await grid.runs('c0')).toMatchObject([
      { span: 4, height: 144 },
      { span: 3, height: 108 },
    ]);
  });
};
