import { expect, test } from 'vitest';
import { MAX_TRACK, mapOffset, runsOutOfTrack } from '../../src/core/track';
import { between, holds } from './property';

const content = between(MAX_TRACK, 2 ** 31 - 1).map((pixels) => pixels * 30);
const track = between(0, MAX_TRACK);

test('a track as long as the content maps every offset to itself', () => {
  holds({ range: track, offset: track }, ({ range, offset }) => {
    expect(mapOffset(offset, range, range)).toBe(Math.min(offset, range));
  });
});

test('the stretches at both ends map 1:1', () => {
  holds({ content, near: between(0, 20_000) }, ({ content, near }) => {
    expect(mapOffset(near, MAX_TRACK, content)).toBe(near);
    expect(mapOffset(MAX_TRACK - near, MAX_TRACK, content)).toBe(content - near);
  });
});

test('the mapping keeps order, stays near the proportion, and is its own inverse', () => {
  holds({ content, a: track, b: track }, ({ content, a, b }) => {
    const mapped = mapOffset(a, MAX_TRACK, content);
    expect(Math.sign(mapped - mapOffset(b, MAX_TRACK, content))).toBe(Math.sign(a - b));
    expect(Math.abs(mapped / content - a / MAX_TRACK)).toBeLessThan(0.003);
    expect(mapOffset(mapped, content, MAX_TRACK)).toBeCloseTo(a, 3);
  });
});

test('an aligned thumb has enough track, and one that has drifted to an end has not', () => {
  holds({ content, at: track, near: between(0, 999) }, ({ content, at, near }) => {
    const runsOut = (offset: number, thumb: number) =>
      runsOutOfTrack(offset, content, thumb, MAX_TRACK, 1000);
    expect(runsOut(mapOffset(at, MAX_TRACK, content), at)).toBe(false);
    expect(runsOut(content / 2, near)).toBe(true);
    expect(runsOut(content / 2, MAX_TRACK - near)).toBe(true);
    expect(runsOut(near, MAX_TRACK / 2)).toBe(true);
  });
});
