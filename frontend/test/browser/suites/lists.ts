import { expect, test } from 'vitest';
import type { Suite } from '../support/stage';

const ITEMS = 100_000_000;

export const suite: Suite = (stage) => {
  const { grid } = stage;

  test.each([
    ['down', false, 'ltr'],
    ['to the right', true, 'ltr'],
    ['to the left', true, 'rtl'],
  ])('a gallery of a hundred million items runs %s', async (_, horizontal, dir) => {
    await grid.mount({
      html: `<deep-list dir="${dir}"></deep-list>`,
      rows: ITEMS,
      columns: 1,
      states: {
        listLayout: { horizontal, lanes: 4, gap: 10, padding: 20 },
        rowHeight: { mode: 'fixed', pixels: 90 },
      },
    });
    expect(await grid.item(5)).toMatchObject({ start: 120, size: 90 });
    await (horizontal ? grid.dragSideways(1) : grid.drag(1));
    expect(await grid.item(ITEMS - 1)).toMatchObject({ end: 20, size: 90 });
    await grid.send({ commands: [['scroll', { index: 61_803_398 }]] });
    expect(await grid.item(61_803_398)).toMatchObject({ start: 20 });
    expect(await grid.count('[part~=item]')).toBeLessThan(60);
  });

  test('a list is one tab stop in either direction', async () => {
    const html = '<button>before</button><deep-list></deep-list><button>after</button>';
    await grid.mount({ html, rows: 100, columns: 1 });
    await grid.focus('button');
    expect(await stage.press('Tab', 'Tab', 'Shift+Tab', 'Shift+Tab')).toEqual([
      'r0c0',
      'after',
      'r0c0',
      'before',
    ]);
  });

  test('items side by side are measured, and stretched to the tallest', async () => {
    await grid.mount({
      html: '<deep-list></deep-list>',
      rows: ITEMS,
      columns: 1,
      content: { column: 0, heights: [40, 70, 110, 50] },
      states: {
        itemRenderer: 'renderContent',
        listLayout: { horizontal: false, gap: 0, padding: 0, lanes: 2 },
        rowHeight: { mode: 'measured' },
      },
      commands: [['scroll', { index: 40_000_002, align: 'end' }]],
    });
    expect(await grid.item(40_000_003)).toMatchObject({ end: 0, size: 110 });
    expect(await grid.item(40_000_000)).toMatchObject({ end: 110, size: 70 });
  });
};
