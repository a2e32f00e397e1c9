import { clamp } from './numbers';

/** Firefox collapses an element of 18 million pixels, and Chromium stops near 33 million. */
export const MAX_TRACK = 8_000_000;

/** This much of each end of the track maps 1:1, so that both ends are exact. */
const EDGE = 20_000;

/**
 * Maps a scroll offset between the content and the track, in either direction. Each range is the
 * greatest offset that its side can have.
 */
export function mapOffset(offset: number, fromRange: number, toRange: number): number {
  const at = clamp(offset, 0, fromRange);
  const edge = Math.min(EDGE, fromRange / 2, toRange / 2);
  if (fromRange === toRange || at <= edge) return at;
  if (at >= fromRange - edge) return toRange - (fromRange - at);
  return edge + ((at - edge) / (fromRange - 2 * edge)) * (toRange - 2 * edge);
}

/**
 * Whether scrolling on 1:1 would soon hit an end of the track and of the content at different
 * moments. The thumb must then be realigned at once, though the user is still scrolling.
 */
export function runsOutOfTrack(
  content: number,
  contentRange: number,
  track: number,
  trackRange: number,
  reach: number,
): boolean {
  const differ = (a: number, b: number) => Math.min(a, b) < reach && Math.abs(a - b) >= 1;
  return differ(content, track) || differ(contentRange - content, trackRange - track);
}
