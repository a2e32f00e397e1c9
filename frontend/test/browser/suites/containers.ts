import { expect, test } from 'vitest';
import type { Suite } from '../support/stage';

const around = (grid: string) =>
  `<header style="height:300px"></header>${grid}<footer style="height:900px"></footer>`;

export const suite: Suite = (stage) => {
  const { grid } = stage;

  test('it follows its own size, and keeps its place when hidden or moved', async () => {
    const html = '<main><deep-grid></deep-grid></main><aside></aside>';
    await grid.mount({ rows: 1_000_000, columns: 40, html });
    await grid.scrollTo({ index: 654_321, offset: 11 });
    await grid.dragSideways(0.5);
    await grid.style('deep-grid', 'height', '650px');
    const before = await grid.visible();
    expect(before[0]).toMatchObject({ index: 654_321, top: -11 });
    expect(before.at(-1)?.bottom).toBeLessThanOrEqual(0);
    const { left } = await grid.offsets();

    await grid.style('main', 'display', 'none');
    await grid.style('main', 'display', 'block');
    expect(await grid.visible()).toEqual(before);
    await grid.moveInto('aside');
    expect(await grid.visible()).toEqual(before);
    expect((await grid.offsets()).left).toBe(left);
  });

  test('it grows with its rows up to its maximum height', async () => {
    const html = '<deep-grid all-rows-visible style="height:100%;max-height:500px"></deep-grid>';
    await grid.mount({ rows: 3, html });
    const small = (await grid.box('deep-grid')).height;
    expect((await grid.visible()).at(-1)).toMatchObject({ index: 2, bottom: 0 });
    await grid.grow(0, 5);
    expect((await grid.box('deep-grid')).height).toBe(small + 5 * 36);
    await grid.grow(0, 100_000);
    expect((await grid.box('deep-grid')).height).toBe(500);
    expect(await grid.count('tbody tr')).toBeLessThan(20);
    await grid.drag(1);
    expect((await grid.visible()).at(-1)).toMatchObject({ index: 100_007, bottom: 0 });
    await grid.grow(0, -100_005);
    expect((await grid.box('deep-grid')).height).toBe(small);
    expect((await grid.visible())[0]).toMatchObject({ index: 0, top: 0 });
  });

  test('growing with a million rows and no maximum stays bounded', async () => {
    await grid.mount({ rows: 1e6, columns: 1, html: '<deep-grid all-rows-visible></deep-grid>' });
    expect((await grid.box('[part~=scroller]')).height).toBe(40_000);
    expect(await grid.count('tbody tr')).toBeLessThan(1200);
  });

  test.each([
    ['the page', 'html', around('<deep-grid></deep-grid>'), 0, 700],
    [
      'an ancestor',
      'main',
      `<main style="margin-top:40px;height:500px;padding:10px;overflow:auto"><div>${around('<deep-grid></deep-grid>')}</div></main>`,
      50,
      550,
    ],
  ])('%s scrolls it, with the header stuck at an offset', async (_, ancestor, html, top, end) => {
    const states = { pageScroll: true, stickyOffset: '3rem' };
    await grid.mount({ rows: 1_000_000, columns: 30, html, states });
    expect((await grid.box('thead')).top).toEqual(top + 301);
    expect(await grid.count('tbody tr')).toBeLessThan(30);

    await grid.scrollTo({ index: 500_000 });
    expect((await grid.box('thead')).top).toEqual(top + 48);
    expect((await grid.box('[part~=scroller]')).bottom).toEqual(end);
    expect((await grid.visible())[0]).toMatchObject({ index: 500_000, top: 0 });
    expect(await grid.steps(3, 150, ancestor)).toEqual([150, 150, 150]);
    await grid.dragSideways(1);
    expect((await grid.visible())[0]?.text).toBe('r500012c29');

    await grid.drag(1, ancestor);
    expect((await grid.visible()).at(-1)).toMatchObject({ index: 999_999, bottom: 0 });
    expect((await grid.box('footer')).top - (await grid.box('[part~=scroller]')).bottom).toEqual(1);
    await grid.drag(0, ancestor);
    expect((await grid.visible())[0]).toMatchObject({ index: 0, top: 0 });

    await grid.scrollTo({ index: 77 });
    await grid.send({ states: { pageScroll: false } });
    expect((await grid.box('deep-grid')).height).toBe(400);
    expect((await grid.visible())[0]).toMatchObject({ index: 77, top: 0 });
  });

  test('the page scrolls to keep the focused cell in the window', async () => {
    const html = around('<deep-grid></deep-grid>');
    await grid.mount({ rows: 1000, html, states: { pageScroll: true } });
    await stage.click(8, 'c1');
    for (const key of ['ArrowDown', 'ArrowDown', 'PageDown', 'Control+End', 'Control+Home']) {
      await stage.press(key);
      expect(await grid.focused()).toMatchObject({ tag: 'td', covered: false });
    }
  });

  test('measured rows do not jump when the page scrolls up into them', async () => {
    await grid.mount({
      rows: 5000,
      html: around('<deep-grid></deep-grid>'),
      content: { column: 1, heights: [30, 120, 55] },
      states: { pageScroll: true, rowHeight: { mode: 'measured', pixels: 40 } },
      commands: [['scroll', { index: 2500, align: 'end' }]],
    });
    expect(await grid.row(2500)).toMatchObject({ bottom: 0 });
    expect(await grid.steps(6, -150, 'html')).toEqual(new Array(6).fill(-150));
  });
};
