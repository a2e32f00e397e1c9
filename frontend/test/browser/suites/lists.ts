import { expect, test } from 'vitest';
import type { Suite } from '../support/stage';

const ITEMS = 100_000_000;

export const suite: Suite = (stage) => {
  const { grid } = stage;

  /** An item's distance from the viewport's start and end along the scroll axis, and its size. */
  const placeOf = (index: number) =>
    stage.page.$eval(`deep-list >>> [data-row-index="${index}"]`, (item) => {
      const { host } = item.getRootNode() as ShadowRoot;
      const [box, port] = [item.getBoundingClientRect(), host.getBoundingClientRect()];
      if (!host.hasAttribute('horizontal')) {
        return { start: box.top - port.top, end: port.bottom - box.bottom, size: box.height };
      }
      const [left, right] = [box.left - port.left, port.right - box.right];
      const [start, end] = host.matches(':dir(rtl)') ? [right, left] : [left, right];
      return { start, end, size: box.width };
    });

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
    expect(await placeOf(5)).toMatchObject({ start: 120, size: 90 });
    await (horizontal ? grid.dragSideways(1) : grid.drag(1));
    expect(await placeOf(ITEMS - 1)).toMatchObject({ end: 20, size: 90 });
    await grid.send({ commands: [['scroll', { index: 61_803_398 }]] });
    expect(await placeOf(61_803_398)).toMatchObject({ start: 20 });
    expect(await grid.count('[part~=item]')).toBeLessThan(60);
  });

  test('items side by side are measured, and stretched to the tallest', async () => {
    await grid.mount({
      html: '<deep-list></deep-list>',
      rows: ITEMS,
      columns: 1,
      content: { column: 0, heights: [40, 70, 110, 50] },
      states: {
        itemRenderer: 'renderContent',
        listLayout: { lanes: 2 },
        rowHeight: { mode: 'measured' },
      },
      commands: [['scroll', { index: 40_000_002, align: 'end' }]],
    });
    expect(await placeOf(40_000_003)).toMatchObject({ end: 0, size: 110 });
    expect(await placeOf(40_000_000)).toMatchObject({ end: 110, size: 70 });
  });
};
