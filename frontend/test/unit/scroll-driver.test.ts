import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp } from '../../src/core/numbers';
import { ScrollDriver } from '../../src/core/scroll-driver';
import { between, holds, range } from './property';

const EXTENT = 500;

/** A driver on a viewport that, like a browser's, holds whole pixels within its track. */
function driverAt(count: number, index: number) {
  let length = 0;
  let scrolled = 0;
  const viewport = {
    get offset() {
      return scrolled;
    },
    set offset(offset) {
      scrolled = clamp(Math.round(offset), 0, length - EXTENT);
    },
  };
  const driver = new ScrollDriver(viewport, (pixels) => {
    length = pixels;
  });
  driver.extent = EXTENT;
  driver.layout.count = count;
  driver.target = { index };
  driver.nextFrame();
  driver.target = undefined;
  const scrollBy = (pixels: number) => {
    viewport.offset += pixels;
    driver.input.add(Math.abs(pixels), 0);
    driver.follow(0);
    return driver.nextFrame();
  };
  return { driver, viewport, scrollBy };
}

const scene = {
  count: fc.oneof(between(20, 500), between(200_000, 2 ** 31 - 1)),
  where: fc.constantFrom(0, 0.3, 1),
  nearby: between(-100, 100),
  steps: fc.array(fc.record({ pixels: between(-900, 900), rest: fc.boolean() }), {
    size: 'medium',
  }),
};

test('steps move the content as an unbounded scroller would, and the frame covers it', () => {
  holds(scene, ({ count, where, nearby, steps }) => {
    const index = clamp(Math.round(count * where) + nearby, 0, count - 1);
    const { driver, scrollBy } = driverAt(count, index);
    const end = count * 36 - EXTENT;
    let offset = Math.min(index * 36, end);
    for (const { pixels, rest } of steps) {
      const frame = scrollBy(pixels);
      offset = clamp(offset + pixels, 0, end);
      // The last pixel counts as the end, as zoom can keep the browser from reaching it.
      if (pixels > 0 && offset === end - 1) offset = end;
      expect(driver.offset).toBe(offset);
      const visible = { from: Math.floor(offset / 36), to: Math.ceil((offset + EXTENT) / 36) };
      expect(frame.visible).toEqual(visible);
      expect(frame.from <= visible.from && frame.to >= visible.to && frame.to <= count).toBe(true);
      expect(frame.startOf(visible.from) - frame.trackOffset).toBe(visible.from * 36 - offset);
      if (rest) driver.realign();
      driver.nextFrame();
    }
  });
});

test('measuring the lines that a step back has uncovered moves none that was in view', () => {
  const sizes = fc.array(between(10, 200), { minLength: 20, maxLength: 20 });
  holds({ back: between(1, 400), sizes, stale: fc.boolean() }, ({ back, sizes, stale }) => {
    const { driver, scrollBy } = driverAt(1e6, 1000);
    for (const line of range(stale ? 980 : 1000, 1020)) driver.layout.setSize(line, 36);
    scrollBy(-back);
    driver.setSizes(
      sizes.map((size, at) => [980 + at, size]),
      false,
    );
    const frame = driver.nextFrame();
    expect(frame.startOf(1000) - frame.trackOffset).toBe(back);
  });
});

test('half a pixel of rounding far down the track is not taken for the user', () => {
  const viewport = { offset: 0 };
  const driver = new ScrollDriver(viewport, () => {});
  driver.extent = EXTENT;
  driver.layout.count = 1e6;
  driver.target = { index: 770_001 };
  driver.nextFrame();
  viewport.offset += 0.5;
  expect(driver.follow(0)).toBe(false);
  viewport.offset += 0.5;
  expect(driver.follow(0)).toBe(true);
  expect(driver.position).toEqual({ index: 770_001, offset: 1 });
});

test('the thumb reaches the end right after a turn of the wheel', () => {
  const { driver, viewport, scrollBy } = driverAt(1e6, 600_000);
  scrollBy(2000);
  driver.input.add(100, 1);
  viewport.offset = Infinity;
  driver.follow(2);
  expect(driver.offset).toBe(1e6 * 36 - EXTENT);
});

test('a wheel step moves 1:1 though a busy page reports it late', () => {
  const { driver, viewport } = driverAt(1e6, 1000);
  driver.input.add(2000, 0);
  viewport.offset += 2000;
  driver.follow(600);
  expect(driver.offset).toBe(38_000);
});

test('momentum moves 1:1 through a dropped frame, long after the finger has left', () => {
  const { driver, viewport } = driverAt(1e6, 1000);
  for (const [now, pixels] of [
    [5000, 100],
    [5016, 100],
    [5032, 100],
    [5170, 860],
  ] as const) {
    viewport.offset += pixels;
    driver.follow(now);
  }
  expect(driver.offset).toBe(37_160);
});

test('a steady scroll changes the drawn lines in at most one frame of three', () => {
  const { scrollBy } = driverAt(1e6, 1000);
  const frames = range(0, 90).map(() => scrollBy(50));
  expect(new Set(frames.map(({ from }) => from)).size).toBeLessThanOrEqual(30);
  for (const { from, to, visible } of frames) {
    expect(from <= visible.from && to > visible.to && to - from <= 26).toBe(true);
  }
});
