import { expect, test } from 'vitest';
import type { Suite } from '../support/stage';

export const suite: Suite = (stage) => {
  const { grid } = stage;

  test.each([1_000_000, 2_000_000, 2 ** 31 - 1])(
    'the thumb reaches both ends and the middle of %i rows',
    async (rows) => {
      await grid.mount({ rows, states: { rowHeight: { mode: 'fixed', pixels: 35 } } });
      await grid.takeCalls('window');
      await grid.drag(1);
      expect((await grid.visible()).at(-1)).toMatchObject({ index: rows - 1, bottom: 0 });
      const requests = await grid.takeCalls('window');
      expect(requests).toHaveLength(1);
      expect(Number(requests[0]?.to) - Number(requests[0]?.from)).toBeLessThan(60);

      await grid.drag(0.5);
      expect(((await grid.visible())[0]?.index ?? 0) / rows).toBeCloseTo(0.5, 3);
      expect(await grid.count('tbody tr')).toBeLessThan(20);
      await grid.drag(0);
      expect((await grid.visible())[0]).toMatchObject({ index: 0, top: 0 });
    },
  );

  test('small steps move 1:1 in the middle and right up to both ends', async () => {
    await grid.mount({ rows: 2_000_000 });
    await grid.scrollTo({ index: 1_234_567 });
    expect(await grid.steps(3, 100)).toEqual([100, 100, 100]);
    expect(await grid.steps(3, -7)).toEqual([-7, -7, -7]);

    await grid.scrollTo({ index: 1_999_999, align: 'end', offset: -650 });
    const restWithinAPixel = expect.closeTo(50, -0.4);
    expect(await grid.steps(5, 200)).toEqual([200, 200, 200, restWithinAPixel, 0]);
    expect((await grid.drawn()).at(-1)).toMatchObject({ index: 1_999_999, bottom: 0 });

    await grid.scrollTo({ index: 0, offset: 650 });
    expect(await grid.steps(5, -200)).toEqual([-200, -200, -200, -50, 0]);
    expect((await grid.drawn())[0]).toMatchObject({ index: 0, top: 0 });
  });

  test('at rest the rows are in DOM order again, and every cell clips its text', async () => {
    await grid.mount({ rows: 1000 });
    await grid.steps(5, 130);
    const indexes = (await grid.drawn()).map(({ index }) => index);
    expect(indexes).toEqual(indexes.map((_, at) => (indexes[0] ?? 0) + at));
    expect(await grid.count('td[style*=overflow]')).toBe(0);
  });

  test('a real wheel moves the rows as far in a huge list as in a short one', async () => {
    const moves = [];
    for (const rows of [1000, 5_000_000]) {
      await grid.mount({ rows });
      await grid.scrollTo({ index: rows / 2 });
      await stage.wheel(240);
      const [first] = await grid.visible();
      moves.push(((first?.index ?? 0) - rows / 2) * 36 - (first?.top ?? 0));
    }
    expect(moves[0]).toBeGreaterThan(100);
    expect(moves[1]).toEqual(moves[0]);
  });

  test('right-to-left, the far end shows the last columns beside the frozen one', async () => {
    const html = '<deep-grid dir="rtl"></deep-grid>';
    await grid.mount({ rows: 1000, columns: 200, frozen: 1, html });
    await grid.dragSideways(1);
    const viewport = await grid.viewport();
    expect((await grid.box('td[data-column-key=c199]')).left).toBeCloseTo(viewport.left, 0);
    expect((await grid.box('td[data-column-key=c0]')).right).toBeCloseTo(viewport.right, 0);
    expect((await grid.visible())[0]?.text).toBe('r0c199');
  });

  test('the overscan can be set, and virtualisation turned off and on', async () => {
    await grid.mount({ rows: 300, columns: 20, states: { overscan: 0 } });
    await grid.scrollTo({ index: 100 });
    const inView = (await grid.visible()).length;
    expect(await grid.count('tbody tr')).toBe(inView);
    await grid.send({ states: { overscan: 7 } });
    expect(await grid.count('tbody tr')).toBe(inView + 14);
    await grid.send({ states: { virtualized: false } });
    expect(await grid.count('td')).toBe(300 * 20);
    await grid.send({ states: { virtualized: true } });
    expect(await grid.count('td')).toBeLessThan(300);
    expect((await grid.visible())[0]).toMatchObject({ index: 100, top: 0 });
  });

  test('a deferred column is not loaded for rows that fly past', async () => {
    await grid.mount({ rows: 100_000, deferredColumn: 2 });
    await grid.takeCalls('window');
    expect(await grid.fling(6, '[data-column-key=c2][part~=loading-cell]')).toBeGreaterThan(5);
    const columns = (await grid.takeCalls('window')).map((call) => call.columns);
    expect(columns[0]).toEqual([0, 1]);
    expect(columns.at(-1)).toEqual([0, 1, 2]);
    expect((await grid.visible())[0]?.text).toMatch(/^r\d+c2$/);

    await grid.steps(8, 20);
    for (const call of await grid.takeCalls('window')) expect(call.columns).toEqual([0, 1, 2]);
  });
};
