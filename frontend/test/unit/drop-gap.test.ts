import { expect, test } from 'vitest';
import { gapAt } from '../../src/features/grouping/drop-gap';

/** Two chips on the first line, and one on the second. */
const boxes = [
  { left: 0, right: 100, top: 0, bottom: 30 },
  { left: 120, right: 220, top: 0, bottom: 30 },
  { left: 0, right: 100, top: 36, bottom: 66 },
];
const mirrored = boxes.map((box) => ({ ...box, left: 300 - box.right, right: 300 - box.left }));

test.each([
  { x: 40, y: -5, least: 0, index: 0, beside: 0 },
  { x: 60, y: 15, least: 0, index: 1, beside: 1 },
  { x: 290, y: 32, least: 0, index: 2, beside: 1 },
  { x: 40, y: 34, least: 0, index: 2, beside: 2 },
  { x: 290, y: 70, least: 0, index: 3, beside: 2 },
  { x: 40, y: 15, least: 2, index: 2, beside: 1 },
])('a drop at $x, $y goes after $index chips, in either direction', ({ x, y, least, ...gap }) => {
  expect(gapAt(boxes, { x, y }, false, least)).toEqual(gap);
  expect(gapAt(mirrored, { x: 300 - x, y }, true, least)).toEqual(gap);
});
