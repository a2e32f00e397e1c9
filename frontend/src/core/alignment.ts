import type { Alignment } from '../wire';

/**
 * The scroll offset that shows a stretch of content with the given alignment. The viewport is
 * `extent` long and stands at `current`; sticky parts cover `before` and `after` of it.
 */
export function alignedOffset(
  start: number,
  size: number,
  align: Alignment,
  current: number,
  extent: number,
  before = 0,
  after = 0,
): number {
  const atStart = start - before;
  const atEnd = start + size - extent + after;
  if (align === 'start') return atStart;
  if (align === 'end') return atEnd;
  if (align === 'center') return (atStart + atEnd) / 2;
  // Content that fills the viewport is as much in sight as it can be.
  if (current >= atStart && current <= atEnd) return current;
  return Math.min(atStart, Math.max(atEnd, current));
}
