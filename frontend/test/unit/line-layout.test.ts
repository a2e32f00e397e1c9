import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LineLayout } from '../../src/core/line-layout';
import { MAX_WINDOW_ROWS } from '../../src/core/window-plan';
import { between, holds, range, sum } from './property';

const size = between(4, 1200).map((quarters) => quarters / 4);
const change = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({ line: between(-2, 70), size: fc.option(size, { nil: undefined }) }),
  },
  fc.record({ count: between(0, 60) }),
  fc.record({ estimate: size }),
  fc.record({ shift: between(-9, 9) }),
);

test('after any changes it agrees with an array of all sizes', () => {
  holds({ changes: fc.array(change, { maxLength: 40, size: 'max' }) }, ({ changes }) => {
    const layout = new LineLayout();
    layout.count = 40;
    let known: (number | undefined)[] = new Array(40).fill(undefined);
    for (const step of changes) {
      if ('line' in step) {
        layout.setSize(step.line, step.size);
        known = known.map((old, line) => (line === step.line ? step.size : old));
      } else if ('count' in step) {
        layout.count = step.count;
        known = range(0, step.count).map((line) => known[line]);
      } else if ('shift' in step) {
        layout.shift(step.shift);
        known = known.map((_, line) => known[line - step.shift]);
      } else {
        layout.estimate = step.estimate;
      }
      expect(layout.total).toBe(sum(known.map((own) => own ?? layout.estimate)));
      const sizes = known.filter((own) => own !== undefined);
      expect(layout.mean ?? 0).toBeCloseTo(sum(sizes) / (sizes.length || 1));
    }
    let start = 0;
    known.forEach((own, index) => {
      const length = own ?? layout.estimate;
      expect([layout.startOf(index), layout.sizeOf(index), layout.isKnown(index)]).toEqual([
        start,
        length,
        own !== undefined,
      ]);
      for (const offset of [0, length - 0.125]) {
        expect(layout.positionAt(start + offset)).toEqual({ index, offset });
      }
      start += length;
    });
  });
});

test('among two billion lines of a fractional size, each start maps back to its line', () => {
  holds({ index: between(0, 2 ** 31 - 2), sixtieths: between(600, 9000) }, (values) => {
    const layout = new LineLayout();
    layout.count = 2 ** 31 - 1;
    layout.estimate = values.sixtieths / 60;
    layout.setSize(5, 77);
    expect(layout.positionAt(layout.startOf(values.index)).index).toBe(values.index);
  });
});

test.each([1, -1])('it keeps a bounded number of sizes, the nearest, going by %i', (step) => {
  const layout = new LineLayout();
  layout.count = 45_000;
  const lines = range(0, 45_000).map((at) => (step > 0 ? at : 44_999 - at));
  lines.forEach((line, at) => {
    layout.setSize(line, 50);
    const farthest = lines[Math.max(0, at - MAX_WINDOW_ROWS)] ?? 0;
    if (!layout.isKnown(farthest)) expect.fail(`lost a line within a window of ${line}`);
  });
  expect(lines.filter((line) => layout.isKnown(line)).length).toBeLessThanOrEqual(20_000);
});
