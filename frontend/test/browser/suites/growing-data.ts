import { expect, test } from 'vitest';
import type { Options } from '../support/fixture';
import type { Suite } from '../support/stage';

export const suite: Suite = ({ grid }) => {
  const last = async () => (await grid.visible()).at(-1);

  test('an unknown size shows a loading-more row, and grows until the end is found', async () => {
    await grid.mount({ rows: 130, states: { sizeUnknown: true } });
    expect(await grid.attributes('table', 'aria-rowcount')).toEqual(['-1']);
    await grid.holdReplies();
    await grid.drag(1);
    expect(await grid.attributes('[part~=loading-more-row]', 'data-more')).toEqual(['More']);
    const before = (await grid.visible())[0];
    await grid.releaseReplies();
    expect(await grid.count('[part~=loading-more-row]')).toBe(0);
    expect((await grid.visible())[0]).toEqual(before);

    await grid.scrollTo({ index: 500 });
    expect(await last()).toMatchObject({ index: 129, bottom: 0 });
    expect(await grid.attributes('table', 'aria-rowcount')).toEqual(['131']);
  });

  test('rows added above leave the visible rows where they are', async () => {
    const content = { column: 1, heights: [30, 120, 55] };
    const states = { rowHeight: { mode: 'measured' }, followStart: false } as const;
    await grid.mount({ rows: 1000, content, states });
    const seen = async () => (await grid.visible()).map(({ text, top }) => [text, top]);
    const atTop = await seen();
    await grid.grow(25, 0);
    expect(await seen()).toEqual(atTop);
    expect(await grid.steps(3, -100)).toEqual([-100, -100, -100]);
    const before = await seen();
    await grid.grow(400_000, 3);
    expect(await seen()).toEqual(before);
  });

  test('following the end lets go when the user scrolls up, and resumes at the bottom', async () => {
    const content = { column: 1, heights: [30, 70] };
    const states = { followEnd: true, rowHeight: { mode: 'measured' } } as const;
    await grid.mount({ rows: 500, content, states });
    expect(await last()).toMatchObject({ index: 499, bottom: 0 });
    await grid.style('deep-grid', 'height', '600px');
    await grid.grow(0, 100);
    await grid.resizeContent(599, 150);
    expect(await last()).toMatchObject({ index: 599, bottom: 0 });
    await grid.resizeContent(599, 70);

    await grid.steps(1, -1);
    await grid.grow(0, 2);
    expect(await last()).toMatchObject({ index: 599, bottom: -1 });

    await grid.steps(1, 200);
    await grid.grow(0, 3);
    expect(await last()).toMatchObject({ index: 604, bottom: 0 });
    await grid.send({ states: { followEnd: false } });
    await grid.grow(0, 3);
    expect(await last()).toMatchObject({ index: 604, bottom: 0 });
  });

  test('a section row sticks after a jump, and the next one pushes it away', async () => {
    await grid.mount({ rows: 1_000_000, sectionEvery: 1000 });
    const stuck = async () => (await grid.drawn())[0];
    await grid.scrollTo({ index: 700_500 });
    expect(await stuck()).toMatchObject({ text: 'r700000c2', top: 0 });
    expect(await grid.row(700_500)).toMatchObject({ top: 36 });

    await grid.scrollTo({ index: 700_999, offset: 10 });
    expect(await stuck()).toMatchObject({ text: 'r700000c2', top: -10 });
    expect(await grid.row(701_000)).toMatchObject({ top: 26 });
    await grid.steps(2, 100);
    expect(await stuck()).toMatchObject({ text: 'r701000c2', top: 0 });
    await grid.scrollTo({ index: 3000 });
    expect(await grid.row(3000)).toMatchObject({ top: 0 });
  });

  test.each<[string, Partial<Options>]>([
    ['given', { given: [69, 30], states: { rowHeight: { mode: 'given' } } }],
    [
      'measured',
      { content: { column: 1, heights: [60, 30] }, states: { rowHeight: { mode: 'measured' } } },
    ],
  ])('a section row from far above sticks with its %s height', async (_, heights) => {
    await grid.mount({ rows: 100_000, sectionEvery: 1000, ...heights });
    await grid.scrollTo({ index: 70_501 });
    expect((await grid.drawn())[0]).toMatchObject({ text: 'r70000c2', top: 0, height: 69 });
    expect(await grid.row(70_501)).toMatchObject({ top: 69 });
  });

  test('the view is reported only when a listener would notice', async () => {
    await grid.mount({ rows: 1000 });
    await grid.steps(2, 50);
    expect(await grid.takeCalls('view')).toEqual([]);

    await grid.send({ states: { watch: { range: false, scroll: false, start: [], end: [5] } } });
    await grid.takeCalls('view');
    await grid.drag(0.5);
    await grid.steps(2, 50);
    expect(await grid.takeCalls('view')).toEqual([]);
    await grid.drag(1);
    await grid.steps(1, -50);
    expect(await grid.takeCalls('view')).toMatchObject([{ to: 1000, size: 1000, loaded: true }]);
  });
};
