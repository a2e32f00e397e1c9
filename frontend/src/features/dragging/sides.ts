import type { DropMode, Side } from './wire';

/** The places that each mode has by a row, from the top. */
export const SIDES: Readonly<Record<DropMode, readonly Side[]>> = {
  between: ['above', 'below'],
  on_top: ['on_top'],
  on_top_or_between: ['above', 'on_top', 'below'],
  on_grid: [],
};

/** The place that lies at a share of a row's height. The places divide it evenly. */
export function sideAt(mode: DropMode, share: number): Side | undefined {
  const sides = SIDES[mode];
  return sides[Math.max(0, Math.min(sides.length - 1, Math.floor(share * sides.length)))];
}

/** The next place by the same row, upwards or downwards. */
export function nextSide(mode: DropMode, side: Side, step: 1 | -1): Side | undefined {
  const sides = SIDES[mode];
  return sides[sides.indexOf(side) + step];
}

/** The place at which a key arrives in a row. It skips the gap that the last row shares with it. */
export function arrivalSide(mode: DropMode, step: 1 | -1): Side {
  return SIDES[mode].includes('on_top') ? 'on_top' : step > 0 ? 'below' : 'above';
}
