import { expect, test } from 'vitest';
import type { Suite } from '../support/stage';

const html = '<button>before</button><deep-grid></deep-grid><button>after</button>';

export const suite: Suite = (stage) => {
  const { grid } = stage;

  test('the grid is one tab stop, and Enter, F2 and Escape go in and out of a cell', async () => {
    await grid.mount({ rows: 1000, html, content: { column: 1, heights: [24] } });
    await grid.focus('button');
    expect(await stage.press('Tab', 'ArrowDown', 'ArrowRight', 'Tab')).toEqual([
      'c0',
      'r0c0',
      'r0c1',
      'after',
    ]);
    expect(await stage.press('Shift+Tab', 'Shift+Tab', 'Tab')).toEqual(['r0c1', 'before', 'r0c1']);
    for (const key of ['Enter', 'F2']) {
      await stage.press(key, 'ArrowDown');
      expect(await grid.focused()).toMatchObject({ tag: 'button', text: 'r0c1' });
      await stage.press('Escape');
      expect(await grid.focused()).toMatchObject({ tag: 'td', text: 'r0c1' });
    }
  });

  test('the focus ring shows once keys follow a click, and not before', async () => {
    await grid.mount({ rows: 1000 });
    await stage.click(1, 'c1');
    await stage.press('ArrowDown', 'ArrowRight');
    expect(await grid.attributes('td:focus-visible', 'data-column-key')).toEqual(['c2']);
    await stage.click(5, 'c0');
    expect(await grid.count('td:focus-visible')).toBe(0);
  });

  test('keys cross unloaded rows and undrawn columns, clear of the sticky parts', async () => {
    await grid.mount({ rows: 2_000_000, columns: 300, frozen: 1, sectionEvery: 5000 });
    await stage.click(1, 'c1');
    const page = (await grid.visible()).length - 1;
    const way = [
      ['End', 'r1c299'],
      ['PageDown', `r${1 + page}c299`],
      ['Control+End', 'r1999999c299'],
      ['ArrowDown', 'r1999999c299'],
      ['PageUp', `r${1_999_999 - page}c299`],
      ['ArrowUp', `r${1_999_998 - page}c299`],
      ...[298, 297, 296, 295, 294, 293].map((c) => ['ArrowLeft', `r${1_999_998 - page}c${c}`]),
      ['Home', `r${1_999_998 - page}c0`],
      ['Control+Home', 'r0c0'],
      ['ArrowUp', 'c0'],
    ];
    for (const [key, text] of way) {
      await stage.press(key as string);
      expect(await grid.focused(), key).toMatchObject({ text, covered: false });
    }
  });

  test('arrow keys go on from a focused cell that has scrolled out of sight', async () => {
    await grid.mount({ rows: 1_000_000, columns: 100 });
    await stage.click(3, 'c2');
    await grid.drag(0.6);
    await grid.dragSideways(1);
    await stage.press('ArrowDown');
    expect(await grid.focused()).toMatchObject({ text: 'r4c2', covered: false });
  });

  test('the focus moves with its row, and starts over with other rows', async () => {
    await grid.mount({ rows: 1000 });
    await grid.scrollTo({ index: 500 });
    await stage.click(503, 'c1');
    await grid.grow(7, 0);
    expect(await stage.press('ArrowDown')).toEqual(['r504c1']);
    await grid.restart();
    expect(await stage.press('ArrowDown')).toEqual(['r-6c1']);
  });

  test('right-to-left, the left arrow goes to the next column', async () => {
    await grid.mount({ rows: 10, columns: 50, frozen: 1, html: '<deep-grid dir=rtl></deep-grid>' });
    await stage.click(1, 'c1');
    expect(await stage.press('ArrowLeft', 'End', 'ArrowRight')).toEqual(['r1c2', 'r1c49', 'r1c48']);
    expect(await grid.focused()).toMatchObject({ covered: false });
  });

  test('a merged cell is one stop, also when its run ends beyond the loaded rows', async () => {
    await grid.mount({ rows: 15_000, runs: [5000, 4] });
    await stage.click(0, 'c1');
    expect(await stage.press('ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowRight')).toEqual([
      'run 1',
      'run 2',
      'run 1',
      'r7c2',
    ]);
    expect(await grid.takeCalls('runEdge')).toEqual([]);
    expect(await stage.press('Home', 'ArrowDown', 'End')).toEqual(['run 0', 'run 1', 'r5000c2']);
    expect(await stage.press('Home', 'ArrowDown', 'ArrowDown', 'ArrowUp')).toEqual([
      'run 1',
      'run 2',
      'run 2',
      'run 1',
    ]);
    expect(await stage.press('ArrowUp', 'ArrowUp')).toEqual(['run 0', 'c0']);
  });
};
