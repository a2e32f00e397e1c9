import { expect, test } from 'vitest';
import { stuckRows } from '../../src/core/sticky-sections';
import type { Row } from '../../src/core/tile-cache';

const HEIGHT = 10;

/** The stack as [index, top], for rows of the given section depths, with 0 for a plain row. */
function stack(depths: number[], scrolled: number, above: number[] = []): number[][] {
  const row = (section: number): Row => ({
    key: 0,
    continues: 0,
    extras: { section },
    cells: new Map(),
  });
  const rows = {
    from: 0,
    to: depths.length,
    sections: above.map(row),
    get: (index: number) => row(depths[index] ?? 0),
  };
  return stuckRows(
    rows,
    (index) => index * HEIGHT - scrolled,
    () => HEIGHT,
  ).map(({ index, top }) => [index, top]);
}

const NESTED = [1, 2, 0, 0, 0, 2, 0, 0, 0, 1, 2, 0];

test('nothing sticks before it is scrolled', () => {
  expect(stack(NESTED, 0)).toEqual([]);
});

test('an inner section sticks below the outer one', () => {
  expect(stack(NESTED, 15).flat()).toEqual([0, 0, 1, 10]);
});

test('the next inner section pushes only the inner one, and then takes its place', () => {
  expect(stack(NESTED, 34).flat()).toEqual([0, 0, 1, 6]);
  expect(stack(NESTED, 41).flat()).toEqual([0, 0, 5, 10]);
});

test('the next outer section pushes the whole stack', () => {
  expect(stack(NESTED, 74).flat()).toEqual([0, -4, 5, 6]);
});

test('sections from above the loaded rows stick with indexes below zero', () => {
  expect(stack([0, 0, 0, 0], 5, [1, 2]).flat()).toEqual([-2, 0, -1, 10]);
});
