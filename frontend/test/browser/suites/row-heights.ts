import { expect, test } from 'vitest';
import type { Options, SeenRow } from '../support/fixture';
import type { Suite } from '../support/stage';

const heights = [30, 120, 55, 200, 41];
const measured: Options = {
  rows: 500_000,
  content: { column: 1, heights },
  states: { rowHeight: { mode: 'measured' } },
};
/** A measured row adds its padding and border to its content. */
const CHROME = 9;

function expectNoGaps(rows: SeenRow[]): void {
  expect(rows.slice(1).map(({ top }) => top)).toEqual(
    rows.slice(0, -1).map(({ top, height }) => top + height),
  );
}

export const suite: Suite = ({ grid }) => {
  test('fixed rows take their height from the theme, and follow it', async () => {
    await grid.mount({ rows: 1000 });
    await grid.scrollTo({ index: 500 });
    await grid.style('deep-grid', '--lumo-size-m', '50px');
    expect((await grid.visible())[0]).toMatchObject({ index: 500, top: 0, height: 50 });
    await grid.send({ states: { rowHeight: { mode: 'fixed', pixels: 24 } } });
    expect((await grid.visible())[0]).toMatchObject({ index: 500, top: 0, height: 24 });
    expectNoGaps(await grid.drawn());
  });

  test.each<[string, Options]>([
    ['measured', measured],
    ['given', { rows: 500_000, given: heights, states: { rowHeight: { mode: 'given' } } }],
  ])('scrolling up into unseen %s rows never jumps', async (_, data) => {
    await grid.mount(data);
    await grid.scrollTo({ index: 250_000 });
    expect(await grid.steps(12, -130)).toEqual(new Array(12).fill(-130));
    expectNoGaps(await grid.drawn());

    await grid.mount({ ...data, rows: 400 });
    await grid.drag(1);
    expect((await grid.visible()).at(-1)).toMatchObject({ index: 399, bottom: 0 });
  });

  test('the top is reached exactly, though the rows above were underestimated', async () => {
    const states = { rowHeight: { mode: 'measured', pixels: 20 } } as const;
    await grid.mount({ ...measured, states, commands: [['scroll', { index: 10 }]] });
    const total = 2 * heights.reduce((sum, height) => sum + height + CHROME, 0);
    const moves = await grid.steps(9, -130);
    expect(moves).toEqual([...new Array(7).fill(-130), 7 * 130 - total, 0]);
    expect((await grid.visible())[0]).toMatchObject({ index: 0, top: 0 });
  });

  test('content that grows is measured again, and moves nothing from above', async () => {
    await grid.mount(measured);
    await grid.scrollTo({ index: 1000, offset: 10 });
    const before = await grid.row(1001);
    await grid.resizeContent(999, 300);
    await grid.resizeContent(1000, 90);
    expect(await grid.row(1001)).toEqual(before);
    await grid.resizeContent(1001, 60);
    expect(await grid.row(1001)).toMatchObject({ top: before?.top, height: 60 + CHROME });
    expectNoGaps(await grid.drawn());
  });

  test('scrolling sideways past a tall column changes no height', async () => {
    await grid.mount({ ...measured, columns: 60, content: { column: 30, heights } });
    const geometry = async () => (await grid.visible()).map(({ top, height }) => [top, height]);
    const before = await geometry();
    expect(before[1]?.[1]).toBe(120 + CHROME);
    for (const fraction of [0.5, 1]) {
      await grid.dragSideways(fraction);
      expect(await geometry()).toEqual(before);
    }
  });

  test('among too many wrapping columns to draw, no row shrinks when a tall cell leaves', async () => {
    const html = '<deep-grid theme="wrap-cell-content"></deep-grid>';
    await grid.mount({ rows: 1000, columns: 90, content: { column: 1, heights }, html });
    await grid.dragSideways(1);
    expect(await grid.count('td[data-column-key=c1]')).toBe(0);
    expect(await grid.row(1)).toMatchObject({ top: 30 + CHROME, height: 120 + CHROME });
  });

  test('rows that arrive late above the view do not move it', async () => {
    await grid.mount({ ...measured, commands: [['scroll', { index: 250_000 }]] });
    await grid.holdReplies();
    while ((await grid.visible())[0]?.text) await grid.steps(1, -200);
    const loaded = (await grid.visible()).find(({ text }) => text) as SeenRow;
    await grid.releaseReplies();
    expect(await grid.row(loaded.index)).toEqual(loaded);
  });

  test('a merged cell that is taller than its rows makes them grow', async () => {
    await grid.mount({ ...measured, runs: [2], content: { column: 0, heights: [150] } });
    await grid.scrollTo({ index: 1000 });
    expect((await grid.runs('c0')).find(({ row }) => row === 1000)).toMatchObject({
      span: 2,
      height: 150 + CHROME,
      inSight: true,
    });
    expect(await grid.row(1002)).toMatchObject({ top: 150 + CHROME });
    expect(await grid.steps(6, -100)).toEqual(new Array(6).fill(-100));
  });

  test('with virtualisation off, thousands of rows keep their heights', async () => {
    const states = { rowHeight: { mode: 'given' }, virtualized: false } as const;
    await grid.mount({ rows: 2500, columns: 1, given: heights, states });
    await grid.scrollTo({ index: 600 });
    expect(await grid.count('tbody tr')).toBe(2500);
    expectNoGaps(await grid.drawn());
  });

  test('rows are measured right while an ancestor is scaled', async () => {
    const html = '<div style="transform:scale(0.6)"><deep-grid></deep-grid></div>';
    await grid.mount({ ...measured, html });
    await grid.style('div', 'transform', 'none');
    expectNoGaps(await grid.drawn());
    expect(await grid.row(1)).toMatchObject({ top: 30 + CHROME, height: 120 + CHROME });
  });
};
