import { expect, test } from 'vitest';
import type { Gesture } from '../../../src/features/sheet/wire';
import type { Options } from '../support/fixture';
import type { Suite } from '../support/stage';

const scripts = (['editing', 'ranges', 'sheet'] as const).map((name) => ({ name, file: '' }));
const states = { scripts, cellSelection: true, rangeEditing: { addsRows: true } } as const;
const SELECTED = '[part~=selected-cell]';
const keyOf = (row: number) => 1_000_000 + row;

export const suite: Suite = (stage) => {
  const { grid } = stage;
  const mount = (options: Partial<Options> = {}, dir = 'ltr') => {
    const html = `<deep-grid dir="${dir}" style="width:600px"></deep-grid><textarea></textarea>`;
    return grid.mount({ rows: 1000, html, states, ...options });
  };
  const gestures = async () => (await grid.takeCalls('rangeEdit')) as unknown as Gesture[];
  const copy = async (text: string, times = 1) => {
    await grid.offerText(text, times);
    await stage.press('Control+c');
  };
  const pressHandle = async () => {
    const { left, top } = await grid.box('[part=fill-handle]');
    await stage.tab.mouse(left + 3, top + 3, 'down');
    return { x: left + 3, y: top + 3 };
  };

  test('a paste reaches the server, a long one in pieces, and its block is selected', async () => {
    await mount();
    await copy('a\tb\nc\td');
    await stage.click(2, 'c1');
    await grid.answer('rangeEdit', {
      commands: [['rangeEdited', { ticket: 1, text: 'Pasted', rows: 2, columns: 2 }]],
    });
    expect(await stage.press('Control+v')).toEqual(['r2c1']);
    const [paste] = await gestures();
    expect(paste).toMatchObject({
      area: { from: 2, to: 3, columns: [1], first: keyOf(2), seenFrom: 2 },
      paste: { pieces: 0, text: 'a\tb\nc\td', further: [2] },
    });
    expect(paste?.area?.seen.slice(0, 2)).toEqual([keyOf(2), keyOf(3)]);
    expect(await grid.count(SELECTED)).toBe(4);

    await copy(`${'x'.repeat(999)}\n`, 250);
    await stage.click(2, 'c1');
    await stage.press('Control+v');
    await grid.settle();
    expect(await gestures()).toMatchObject([{ paste: { pieces: 1 } }]);
  });

  test('gestures wait their turn with their own cells, and a refusal drops the rest', async () => {
    await mount({ sectionEvery: 5, grouped: true, columns: 4 });
    await stage.click(4, 'c1');
    await grid.holdReplies();
    await stage.press('Delete', 'ArrowDown', 'ArrowDown', 'Control+d', 'Control+z');
    await stage.press('Control+Shift+Z', 'Control+y');
    expect(await gestures()).toMatchObject([{ action: 'clear', area: { seen: [keyOf(4)] } }]);
    await grid.releaseReplies();
    expect(await gestures()).toMatchObject([
      { action: 'fill_down', area: { from: 4, to: 7, first: keyOf(4), last: keyOf(6) } },
      { action: 'undo' },
      { action: 'redo' },
      { action: 'redo' },
    ]);

    const lines = [{ place: 'c2, row 9', text: 'Required', row: 8, column: 2 }];
    await grid.answer('rangeEdit', {
      states: { rangeReport: { id: 1, title: 'Nothing was saved', lines } },
      commands: [['rangeEdited', { ticket: 6 }]],
    });
    await grid.holdReplies();
    await stage.press('Backspace', 'Control+z');
    await grid.takeCalls('');
    await grid.releaseReplies();
    expect(await gestures()).toEqual([]);
    expect((await stage.press('Tab', 'Tab', 'Enter')).at(-1)).toBe('r8c2');
    await grid.settle();
    expect(await grid.focused()).toMatchObject({ covered: false });
    await stage.press('Escape');
    expect(await grid.count('[part=range-report]')).toBe(0);
    expect(await grid.takeCalls('closeReport')).toHaveLength(1);
  });

  test('a cut clears nothing unless it has copied, and a paste waits for the copy', async () => {
    await mount();
    await copy('old');
    await stage.click(1, 'c1');
    await grid.answer('copy', { commands: [['copied', null]] }, { commands: [['copied', 'new']] });
    await stage.press('Control+x');
    expect(await gestures()).toEqual([]);
    await grid.holdReplies();
    await stage.press('Control+c', 'ArrowDown', 'Control+v');
    await grid.releaseReplies();
    expect(await gestures()).toMatchObject([{ area: { from: 2 }, paste: { text: 'new' } }]);
  });

  test('progress is shown before the work goes on, and keys wait for a new row', async () => {
    await mount();
    await stage.click(1, 'c1');
    const progress = { ticket: 1, text: 'Looking', done: 0.5 };
    await grid.answer('rangeEdit', { commands: [['rangeProgress', progress]] });
    await grid.answer('rangeEditProceed', {
      commands: [
        ['focusRow', { key: keyOf(30), column: 2 }],
        ['rangeEdited', { ticket: 1 }],
      ],
    });
    await grid.holdReplies();
    await stage.press('Control+Enter', 'Delete');
    await grid.releaseReply();
    await expect
      .poll(() => grid.attributes('[part=range-progress]:not([hidden])', 'aria-valuenow'))
      .toEqual(['50']);
    await grid.releaseReplies();
    expect(await grid.count('[part=range-progress][hidden]')).toBe(1);
    expect(await grid.focused()).toMatchObject({ text: 'r30c2', covered: false });
    expect(await gestures()).toMatchObject([
      { action: 'add_row', area: { from: 1, columns: [1] } },
      { action: 'clear', area: { from: 30, columns: [2] } },
    ]);
  });

  test('the handle fills down past the edge, and sideways from a frozen column', async () => {
    await mount({ columns: 12, frozen: 1 }, 'rtl');
    await stage.click(1, 'c0');
    let from = await pressHandle();
    await stage.tab.mouse(from.x, from.y + 60);
    await stage.press('Escape');
    await stage.tab.mouse(from.x, from.y + 60, 'up');
    from = await pressHandle();
    await stage.tab.mouse(from.x - 200, from.y);
    await stage.tab.mouse(from.x - 200, from.y, 'up');
    await grid.settle();
    expect(await gestures()).toMatchObject([
      { area: { from: 1, to: 2, columns: [0, 1, 2] }, fill: { towards: 'end', source: 1 } },
    ]);
    expect(await grid.count(SELECTED)).toBe(3);

    from = await pressHandle();
    await stage.tab.mouse(from.x, 450);
    await expect
      .poll(async () => (await grid.visible())[0]?.index, { timeout: 20_000 })
      .toBeGreaterThan(15);
    expect(await grid.count('[part=fill-outline]:not([hidden])')).toBe(1);
    await stage.tab.mouse(from.x, 450, 'up');
    await grid.settle();
    const [fill] = await gestures();
    expect(fill).toMatchObject({
      area: { from: 1, columns: [0, 1, 2] },
      fill: { towards: 'down' },
    });
    expect((await grid.focused()).text).toBe(`r${(fill?.area?.to ?? 0) - 1}c2`);
  });

  test('refused and saved cells are marked, also under a merged cell', async () => {
    await mount({
      runs: [5],
      extras: { 2: { refused: { 0: 'No', 1: 'Never' } }, 7: { saved: [2] } },
    });
    const refused = '[part~=refused-cell][aria-invalid=true]';
    expect(await grid.attributes(refused, 'aria-description')).toEqual(['No', 'Never']);
    expect(await grid.count('[data-row-index="7"] [part~=saved-cell]')).toBe(1);
    await grid.drag(0.5);
    expect(await grid.count('[part~=refused-cell], [part~=saved-cell], [aria-invalid]')).toBe(0);
  });
};
