import { expect, test } from 'vitest';
import type { Options, SeenStep } from '../support/fixture';
import type { Suite } from '../support/stage';

const MERGED_AND_FROZEN = { rows: 100_000, columns: 20, frozen: 2, frozenToEnd: 1, runs: [40, 3] };
const THERE_AND_BACK = [...times(10, 90), -30, 200, ...times(8, -110), 7, 7];

const CASES: Record<string, Partial<Options>> = {
  'of one height': {},
  'right to left': { html: '<deep-grid dir="rtl"></deep-grid>' },
  'of given heights': { given: [30, 50, 41], states: { rowHeight: { mode: 'given' } } },
  'under section rows': { sectionEvery: 25 },
  'with no overscan': { states: { overscan: 0 } },
};

export const suite: Suite = (stage) => {
  const { grid } = stage;

  test.each(Object.keys(CASES))('merged and frozen rows move with each step, %s', async (name) => {
    await grid.mount({ ...MERGED_AND_FROZEN, ...CASES[name] });
    await stage.click(1, 'c3');
    const seen = await grid.gesture(THERE_AND_BACK);
    const { given = [36] } = CASES[name] ?? {};
    const startOf = (index: number) =>
      times(index, 0).reduce((sum, _, at) => sum + (given[at % given.length] ?? 0), 0);
    let offset = 0;
    seen.forEach(({ rows, stuck, lostLabels }, at) => {
      offset += THERE_AND_BACK[at] ?? 0;
      const inView = rows.filter(({ top, height }) => top + height > 0);
      expect(inView.length).toBeGreaterThan(7);
      expect(inView.map(({ top }) => top)).toEqual(
        inView.map((row) => startOf(row.index) - offset),
      );
      expect(stuck.filter((top) => top > 0 || top < -36)).toEqual([]);
      expect(lostLabels).toBe(0);
    });
    const moving = seen.at(-1)?.rows.filter(({ top }) => top >= 36 && top < 300) ?? [];
    await grid.settle();
    expect(await grid.drawn()).toEqual(expect.arrayContaining(moving));
    expect(await grid.count('tbody > :not(tr)')).toBe(0);
  });

  test.each([1, -1])('recycled rows with frozen cells keep their style, way %i', async (way) => {
    await grid.mount(MERGED_AND_FROZEN);
    await grid.scrollTo({ index: 50_000 });
    const steady = (await grid.gesture(times(40, way * 100))).slice(10);
    const recycled = Math.abs(firstIndex(steady.at(-1)) - firstIndex(steady[0]));
    expect(recycled).toBeGreaterThan(70);
    expect(steady.reduce((sum, { restyled }) => sum + restyled, 0)).toBeLessThan(recycled / 4);
  });

  test('labels far below the header stick only once scrolling has stopped', async () => {
    await grid.mount({ rows: 1000, runs: [7] });
    const steady = (await grid.gesture(times(10, 100))).slice(5);
    expect(Math.min(...steady.map(({ looseLabels }) => looseLabels))).toBeGreaterThan(0);
    await grid.settle();
    expect(await grid.gesture([0])).toMatchObject([{ looseLabels: 0 }]);
  });

  test('columns that the frozen ones hide are not drawn, and all others are', async () => {
    const html = '<deep-grid style="width:800px"></deep-grid>';
    await grid.mount({ html, rows: 5, columns: 20, frozen: 2, frozenToEnd: 2 });
    const drawn = async () =>
      (await grid.attributes('[data-row-index="0"] td', 'data-column-key')).join(' ');
    expect(await drawn()).toBe('c0 c1 c2 c3 c4 c5 c18 c19');
    await grid.dragSideways(1);
    expect(await drawn()).toBe('c0 c1 c14 c15 c16 c17 c18 c19');
  });
};

function times(count: number, value: number): number[] {
  return new Array<number>(count).fill(value);
}

function firstIndex(step: SeenStep | undefined): number {
  return step?.rows[0]?.index ?? Number.NaN;
}
