import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type KeyGeometry, nextIndex } from '../../src/list/list-keys';

const KEYS = [
  'ArrowUp',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'PageUp',
  'PageDown',
  'Home',
  'End',
];

/** Ten items in lines of four: 0–3, 4–7, 8–9. */
const gallery: KeyGeometry = {
  count: 10,
  lanes: 4,
  page: 2,
  horizontal: false,
  rightToLeft: false,
  wraps: false,
};

test.each<[number, string, Partial<KeyGeometry>, number | undefined]>([
  [3, 'ArrowRight', {}, 4],
  [3, 'ArrowRight', { rightToLeft: true }, 2],
  [3, 'ArrowRight', { horizontal: true }, 7],
  [3, 'ArrowLeft', { horizontal: true, rightToLeft: true }, 7],
  [3, 'ArrowUp', { horizontal: true, rightToLeft: true }, 2],
  [7, 'ArrowDown', {}, 9],
  [8, 'ArrowDown', {}, 8],
  [9, 'ArrowDown', { wraps: true }, 1],
  [3, 'ArrowUp', { wraps: true }, 9],
  [9, 'ArrowRight', { wraps: true }, 0],
  [4, 'PageDown', { wraps: true }, 8],
  [6, 'PageUp', { wraps: true }, 2],
  [6, 'a', {}, undefined],
])('from %i, %s with %o leads to %s', (index, key, changes, expected) => {
  expect(nextIndex(index, key, { ...gallery, ...changes })).toBe(expected);
});

test('no key leads out of the items', () => {
  const geometries = fc.record({
    count: fc.oneof(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 2 ** 31 - 1 })),
    lanes: fc.integer({ min: 1, max: 12 }),
    page: fc.integer({ min: 1, max: 40 }),
    horizontal: fc.boolean(),
    rightToLeft: fc.boolean(),
    wraps: fc.boolean(),
  });
  fc.assert(
    fc.property(geometries, fc.array(fc.constantFrom(...KEYS)), (geometry, keys) => {
      let index = 0;
      for (const key of keys) {
        index = nextIndex(index, key, geometry) ?? Number.NaN;
        expect(Number.isInteger(index) && index >= 0 && index < geometry.count).toBe(true);
      }
    }),
    { seed: 7 },
  );
});
