import { expect, test } from 'vitest';
import type { Suite } from '../support/stage';

export const suite: Suite = (stage) => {
  const { grid } = stage;

  test('rendered rows are measured unasked, and a position inside a tall one is exact', async () => {
    await grid.mount({
      rows: 5000,
      content: { column: 1, heights: [900, 40, 40, 40] },
      commands: [['scroll', { index: 2000, offset: 700 }]],
    });
    expect((await grid.visible())[0]).toMatchObject({ index: 2000, top: -700, height: 909 });
  });

  test.each(['ltr', 'rtl'])('a group label stays in sight past its columns, %s', async (dir) => {
    await grid.mount({
      html: `<deep-grid dir="${dir}"></deep-grid>`,
      rows: 100,
      columns: 30,
      sectionEvery: 5,
      grouped: true,
      states: { scripts: [{ name: 'tree', file: '' }], tree: { label: 0 } },
    });
    const before = await grid.box('[part=group-label]');
    expect(before.height).toBe(35);
    await grid.dragSideways(1);
    expect(await grid.box('[part=group-label]')).toEqual(before);
  });

  test('what the browser scrolls into view comes clear of the header and a frozen column', async () => {
    await grid.mount({ rows: 80, columns: 20, frozen: 1, states: { virtualized: false } });
    const cell = '[data-row-index="40"] [data-column-key=c5]';
    await grid.scrollIntoView(cell, 'start');
    const { top, left } = await grid.viewport();
    expect(await grid.box(cell)).toMatchObject({ top, left: left + 120 });
  });

  test('focusing a control in a frozen column scrolls nothing sideways', async () => {
    const content = { column: 0, heights: [20] };
    await grid.mount({ rows: 80, columns: 40, frozen: 1, content });
    await grid.dragSideways(0.5);
    const before = await grid.offsets();
    await grid.focus('deep-grid > div:nth-of-type(8) button');
    await grid.settle();
    expect((await grid.offsets()).left).toBe(before.left);
  });

  test('a dialog without a width makes room for the columns', async () => {
    await grid.mount({
      rows: 3,
      columns: 4,
      html: '<dialog open><deep-grid></deep-grid></dialog>',
    });
    const { left, right } = await grid.viewport();
    expect(right - left).toBe(480);
  });

  test('the page stays put when rows come to a grid that it has passed', async () => {
    const html = '<deep-grid></deep-grid><footer style="height:2000px"></footer>';
    await grid.mount({ rows: 100, html, states: { pageScroll: true } });
    await grid.drag(0.9, 'html');
    await grid.restart();
    expect((await grid.box('footer')).top).toBeLessThan(-500);
    await grid.scrollTo({ index: 2 });
    expect((await grid.box('[data-row-index="2"]')).top).toBe((await grid.box('thead')).bottom);
    expect((await grid.box('thead')).top).toBe(0);
  });
};
