import { expect, test } from 'vitest';
import type { Options } from '../support/fixture';
import type { Suite } from '../support/stage';

const measured: Options = {
  rows: 1_000_000,
  content: { column: 1, heights: [30, 120, 55, 200, 41] },
  states: { rowHeight: { mode: 'measured', pixels: 40 } },
};

export const suite: Suite = ({ grid }) => {
  test.each<[string, Options]>([
    ['fixed', { rows: 1_000_000 }],
    ['given', { rows: 1_000_000, given: [20, 90, 47], states: { rowHeight: { mode: 'given' } } }],
    ['measured', measured],
  ])('it lands exactly among %s rows, in each alignment', async (_, data) => {
    await grid.mount(data);
    await grid.scrollTo({ index: 400_001, align: 'start' });
    expect(await grid.row(400_001)).toMatchObject({ top: 0 });
    await grid.scrollTo({ index: 700_003, align: 'end' });
    expect(await grid.row(700_003)).toMatchObject({ bottom: 0 });
    await grid.scrollTo({ index: 123_456, align: 'center' });
    const centred = await grid.row(123_456);
    expect(Math.abs((centred?.top ?? 9) - (centred?.bottom ?? 0))).toBeLessThanOrEqual(1);

    await grid.scrollTo({ index: 123_456, align: 'auto' });
    expect(await grid.row(123_456)).toEqual(centred);
    await grid.scrollTo({ index: 123_500, align: 'auto' });
    expect(await grid.row(123_500)).toMatchObject({ bottom: 0 });
    await grid.scrollTo({ index: 5000, align: 'auto' });
    expect(await grid.row(5000)).toMatchObject({ top: 0 });
    await grid.scrollTo({ index: 5_000_000 });
    expect(await grid.row(999_999)).toMatchObject({ bottom: 0 });
  });

  test('orders given before the first render allow for the header and the scrollbars', async () => {
    await grid.mount({
      ...measured,
      columns: 60,
      frozen: 1,
      commands: [
        ['scroll', { index: 30, align: 'end' }],
        ['scrollToColumn', { column: 40, align: 'end' }],
      ],
    });
    expect(await grid.row(30)).toMatchObject({ bottom: 0 });
    const { right } = await grid.viewport();
    expect((await grid.box('td[data-column-key=c40]')).right).toBeCloseTo(right, 0);

    await grid.send({
      commands: [['scrollToColumn', { column: 9, align: 'start', smooth: true }]],
    });
    const frozen = await grid.box('td[data-column-key=c0]');
    expect((await grid.box('td[data-column-key=c9]')).left).toBeCloseTo(frozen.right, 0);
  });

  test('a pixel offset counts from the start, beyond the length of the track', async () => {
    await grid.mount({ rows: 1_000_000 });
    await grid.scrollTo({ index: 0, offset: 36 * 900_000 + 10 });
    expect((await grid.visible())[0]).toMatchObject({ index: 900_000, top: -10 });
  });

  test('a smooth scroll passes rows on its way, and lands exactly', async () => {
    await grid.mount({ rows: 1_000_000 });
    for (const index of [600_000, 770_001, 940_002]) {
      const way = await grid.scrollTo({ index, smooth: true });
      expect(way[0]).toBeLessThan(index);
      expect(way).toEqual(way.toSorted((a, b) => a - b));
      expect(await grid.row(index)).toMatchObject({ top: 0 });
    }

    await grid.mount(measured);
    await grid.scrollTo({ index: 600_000, align: 'end', smooth: true });
    expect(await grid.row(600_000)).toMatchObject({ bottom: 0 });
  });
};
