import type { Frame } from './scroll-driver';

const STEP = 65_536;

/**
 * A round place in the track, shortly before the viewport. CSS lengths are floats, too coarse at
 * millions of pixels, so the track is padded up to this origin and lines count from it.
 */
export function originOf({ trackOffset }: Frame): number {
  return Math.max(0, Math.floor(trackOffset / STEP - 0.5)) * STEP;
}
