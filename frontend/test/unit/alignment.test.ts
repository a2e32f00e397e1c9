import { expect, test } from 'vitest';
import { alignedOffset } from '../../src/core/alignment';
import type { Alignment } from '../../src/wire';
import { between, holds, range } from './property';

const scene = {
  start: between(0, 300),
  size: between(1, 150),
  current: between(0, 300),
  room: between(1, 100),
  before: between(0, 40),
  after: between(0, 40),
};
type Scene = Record<keyof typeof scene, number>;

function aligned({ start, size, current, room, before, after }: Scene, align: Alignment): number {
  return alignedOffset(start, size, align, current, before + room + after, before, after);
}

/** The free pixels on each side of the stretch, inside the sticky parts. */
function margins({ start, size, room, before }: Scene, offset: number): [number, number] {
  return [start - offset - before, offset + before + room - start - size];
}

test('start, centre and end leave no margin, or equal ones', () => {
  holds(scene, (scene) => {
    expect(margins(scene, aligned(scene, 'start'))[0]).toBe(0);
    expect(margins(scene, aligned(scene, 'end'))[1]).toBe(0);
    const [above, below] = margins(scene, aligned(scene, 'center'));
    expect(above).toBe(below);
  });
});

test('auto takes the nearest offset that shows all, or else stays within or shows the start', () => {
  holds(scene, (scene) => {
    const distance = (offset: number) => Math.abs(offset - scene.current);
    const [nearest] = range(-200, 500)
      .filter((offset) => Math.min(...margins(scene, offset)) >= 0)
      .sort((a, b) => distance(a) - distance(b));
    const fills = Math.max(...margins(scene, scene.current)) <= 0;
    const otherwise = fills ? scene.current : scene.start - scene.before;
    expect(aligned(scene, 'auto')).toBe(nearest ?? otherwise);
  });
});
