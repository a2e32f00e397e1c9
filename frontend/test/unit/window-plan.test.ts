import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_WINDOW_ROWS, planWindow } from '../../src/core/window-plan';
import { between, holds } from './property';

const scene = {
  from: between(0, 3000),
  page: fc.oneof(between(1, 80), between(1, 4100)),
  heldFrom: between(0, 3000),
  heldRows: between(0, 2000),
  perTrip: fc.oneof(fc.constant(0), between(-500, 500)),
  beyond: fc.oneof(between(0, 1000), fc.constant(Infinity)),
};

test('the window covers the drawn rows, within the size and the limit, and then suffices', () => {
  holds(scene, ({ from, page, heldFrom, heldRows, perTrip, beyond }) => {
    const drawn = { from, to: from + page };
    const size = drawn.to + beyond;
    const held = { from: heldFrom, to: Math.min(size, heldFrom + heldRows) };
    const window = planWindow(drawn, held, perTrip, size) ?? held;
    expect(window.from).toBeGreaterThanOrEqual(0);
    expect(window.from).toBeLessThanOrEqual(drawn.from);
    expect(window.to).toBeGreaterThanOrEqual(drawn.to);
    expect(window.to).toBeLessThanOrEqual(size);
    expect(window.to - window.from).toBeLessThanOrEqual(MAX_WINDOW_ROWS);
    expect(planWindow(drawn, window, perTrip, size) ?? window).toEqual(window);
  });
});

test('at a steady speed, replies that take one trip always come in time', () => {
  holds({ page: between(10, 60), perTrip: between(-70, 70) }, ({ page, perTrip }) => {
    let drawn = { from: 100_000, to: 100_000 + page };
    let held = drawn;
    for (let trip = 0; trip < 50; trip++) {
      const asked = planWindow(drawn, held, perTrip, 1e6);
      drawn = { from: drawn.from + perTrip, to: drawn.to + perTrip };
      if (trip > 0) expect(held.from <= drawn.from && drawn.to <= held.to).toBe(true);
      held = asked ?? held;
    }
  });
});
