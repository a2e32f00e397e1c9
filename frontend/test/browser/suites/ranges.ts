import { expect, test, vi } from 'vitest';
import type { Suite } from '../support/stage';

const states = { scripts: [{ name: 'ranges', file: '' }], cellSelection: true } as const;
const SELECTED = '[part~=selected-cell]';

export const suite: Suite = (stage) => {
  const { grid } = stage;

  test('Ctrl+A selects all cells in place, unless it ticks the rows from a single cell', async () => {
    const selection = { mode: 'multi', deselectAllowed: true, selectAll: true } as const;
    await grid.mount({ rows: 1000, states: { ...states, selection } });
    await stage.click(1, 'c1');
    await stage.press('Control+a');
    expect(await grid.takeCalls('selectAll')).toHaveLength(1);
    await grid.answer('copy', { commands: [['copied', null]] });
    expect(await stage.press('Shift+ArrowDown', 'Control+a', 'Control+c')).toContain('r2c1');
    expect(await grid.count(SELECTED)).toBe(await grid.count('tbody td'));
    expect(await grid.takeCalls('copy')).toMatchObject([{ from: 0, to: 1000, columns: [0, 1, 2] }]);
    expect((await grid.offsets()).top).toBe(0);
    await stage.press('Escape');
    expect(await grid.count(SELECTED)).toBe(0);
  });

  test('Ctrl with an arrow goes to the edge, and the server hears of the range once', async () => {
    const html = '<deep-grid dir="rtl"></deep-grid>';
    await grid.mount({ rows: 5000, html, runs: [400], states: { ...states, reportsRange: true } });
    await stage.click(1, 'c1');
    const way = ['Control+ArrowLeft', 'Control+ArrowRight', 'Control+ArrowDown'];
    expect(await stage.press(...way)).toEqual(['r1c2', 'run 0', 'run 12']);
    await stage.press('ArrowLeft');
    expect(await grid.takeCalls('rangeSelected')).toEqual([]);
    const reported = (expected: object) =>
      vi.waitFor(
        async () => expect(await grid.takeCalls('rangeSelected')).toMatchObject([expected]),
        {
          timeout: 20_000,
        },
      );
    await stage.press('Control+Shift+ArrowUp');
    await reported({ area: { from: 0, to: 5000, columns: [1], last: 1_004_999, seenFrom: 0 } });
    await grid.grow(0, 1);
    await reported({ area: { generation: 2 } });
  });

  test('only the selected rows of a merged cell are tinted', async () => {
    await grid.mount({ rows: 100, runs: [5], states });
    await stage.click(1, 'c1');
    await stage.press('Shift+ArrowDown', 'Shift+ArrowLeft');
    const [style] = await grid.attributes(`${SELECTED}.partly`, 'style');
    expect(style).toContain('--_band: 36px 72px');
  });
};
