import type { ScrollDriver } from '../core/scroll-driver';
import type { Alignment } from '../wire';

/** A gesture of this many pixels is meant to move. One notch of a wheel can be as little. */
const NUDGE = 4;

/**
 * The line that takes a carousel's fixed place after the user has scrolled: the nearest, but at
 * least the next one after `held` in the direction of the gesture.
 *
 * @returns also whether it fills the viewport, so that the user may be reading within it
 */
export function lineToHold(
  driver: ScrollDriver,
  align: Alignment,
  held: number | undefined,
): { readonly line: number; readonly fills: boolean } {
  const { layout, offset, extent, bleed, travelled } = driver;
  const [start, end] = [offset - bleed.before, offset + extent + bleed.after];
  const { from, to } = driver.linesBetween(start, end);
  if (to - from === 1 && layout.startOf(from) < start && layout.startOf(to) > end) {
    return { line: from, fills: true };
  }
  const distance = (line: number) => Math.abs(driver.offsetFor(line, align) - offset);
  let line = from;
  for (let other = from + 1; other < to; other++)
    if (distance(other) < distance(line)) line = other;
  const step = Math.abs(travelled) >= NUDGE ? Math.sign(travelled) : 0;
  // The line may still be one short, if the gesture began while the last one was settling.
  if (held !== undefined && (line === held || line === held - step)) line = held + step;
  return { line: Math.max(0, Math.min(line, layout.count - 1)), fills: false };
}
