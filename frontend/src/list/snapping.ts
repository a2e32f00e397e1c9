import type { ScrollDriver } from '../core/scroll-driver';
import { horizontalViewport } from '../core/viewport';
import type { Alignment } from '../wire';

/** A gesture of this many pixels is meant to move. One notch of a wheel can be as little. */
const NUDGE = 4;

/** The pixels in a unit of a wheel that counts in lines. */
const LINE = 40;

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
  const nearest = (at: number) => {
    const distance = (line: number) => Math.abs(driver.offsetFor(line, align) - at);
    const lines = driver.linesBetween(at - bleed.before, at + extent + bleed.after);
    let best = lines.from;
    for (let line = best + 1; line < lines.to; line++)
      if (distance(line) < distance(best)) best = line;
    return best;
  };
  const step = Math.abs(travelled) >= NUDGE ? Math.sign(travelled) : 0;
  let line = nearest(offset);
  // The line may be short of the held one, if the gesture began while that was still settling.
  if (held !== undefined && (line === held || line === held - step)) line = held + step;
  else if (line === nearest(offset - travelled)) line += step;
  return { line: Math.max(0, Math.min(line, layout.count - 1)), fills: false };
}

/** Lets a mouse with one wheel turn a horizontal carousel, unless that wheel scrolls something else. */
export function wheelSideways(event: WheelEvent, scroller: HTMLElement): void {
  const { deltaX, deltaY, deltaMode, ctrlKey, shiftKey } = event;
  const scrollsDown = (node: EventTarget) =>
    node instanceof Element &&
    node.scrollHeight > node.clientHeight + 1 &&
    (node === document.documentElement || /auto|scroll/.test(getComputedStyle(node).overflowY));
  if (deltaX || ctrlKey || shiftKey || event.composedPath().some(scrollsDown)) return;
  horizontalViewport(scroller).offset += deltaY * (deltaMode ? LINE : 1);
}
