import type { Alignment, Position, ScrollCommand, Span } from '../wire';
import { alignedOffset } from './alignment';
import { DirectInput } from './direct-input';
import { LineLayout } from './line-layout';
import { clamp } from './numbers';
import { Thumb } from './thumb';
import { mapOffset } from './track';
import type { Viewport } from './viewport';

/** The lines to draw, and where. */
export interface Frame extends Span {
  readonly visible: Span;
  /** The viewport's own place in the track. */
  readonly trackOffset: number;
  /** A line's place in the track. */
  startOf(index: number): number;
}

/** A line to land on; no index means the end. */
export interface Target extends ScrollCommand {
  /** What sticky lines cover. */
  readonly before?: number;
  /** It comes from a scroll call, and so brings an element that the page scrolls into view. */
  readonly commanded?: boolean;
}

const GLIDE_MS = 350;

/** At rest, automatic overscan draws at most this many pixels at each end. */
const MAX_SPARE = 300;

/** While scrolling, the lines reach this many times as far ahead as they do at rest. */
const BATCH = 2.8;

/**
 * Owns the scroll position, as a line and an offset in it, and ties it to a scroll track of
 * bounded length. Small steps move the content 1:1 while the thumb drifts, until it is realigned.
 */
export class ScrollDriver {
  readonly layout = new LineLayout();
  readonly input = new DirectInput();
  readonly thumb: Thumb;
  position: Position = { index: 0, offset: 0 };
  /** The length of the viewport, less sticky header and footer. */
  extent = 0;
  /** Pixels that are in sight beyond each end of the extent, such as a list's padding. */
  bleed = { before: 0, after: 0 };
  /** Lines to draw beyond each end of the viewport; automatic if undefined. */
  overscan: number | undefined;
  /** Pixels per millisecond, with its sign; zero at rest and after a jump. */
  speed = 0;
  /** How far the user has scrolled since the last rest, with its sign. */
  travelled = 0;
  /** Lines in view before this one have just come, so it stays in place as they get their sizes. */
  firstKept = 0;
  /** Where to land. It is applied on every frame until its owner clears it or the user scrolls. */
  target: Target | undefined;

  /** The last smooth target, how far from it the approach began, and when. */
  #glide: { target: Target; distance: number; began: number } | undefined;
  /** The side from which the last target was approached. */
  #approach: { target: Target; from: number } | undefined;
  /** Pixels that a smooth approach still has to go. */
  #lag = 0;
  #drawn: Span = { from: 0, to: 0 };
  #lineCount = 0;
  #scrolledAt = 0;

  constructor(viewport: Viewport, resizeTrack: (length: number) => void) {
    this.thumb = new Thumb(viewport, resizeTrack);
  }

  /** Pixels from the start of the content, by the sizes known so far. */
  get offset(): number {
    return this.layout.offsetOf(this.position);
  }

  get range(): number {
    return Math.max(0, this.layout.total - this.extent);
  }

  get atEnd(): boolean {
    return this.range - this.offset < 2;
  }

  /** Whether a smooth approach to the target needs more frames. */
  get gliding(): boolean {
    return this.#lag !== 0;
  }

  /** The greatest offset of the viewport in the track. */
  get trackRange(): number {
    return this.thumb.range(this.extent);
  }

  /**
   * Follows the viewport after a scroll event. A step longer than the viewport is taken for a
   * thumb drag, unless a wheel, a finger or their momentum accounts for it.
   *
   * @returns whether the user moved it
   */
  follow(now: number): boolean {
    const { thumb } = this;
    const trackOffset = clamp(thumb.viewport.offset, 0, this.trackRange);
    const step = trackOffset - thumb.offset;
    // Far down the track Firefox rounds an offset that was written, and reports that as a scroll.
    const noise = Math.min(0.9, trackOffset / 2 ** 21);
    const returned = thumb.state === 'adrift' && (thumb.viewport.outer?.inSight ?? true);
    if (!returned && (Math.abs(step) <= noise || thumb.state !== 'aligned')) return false;
    const coasted = Math.abs(this.speed) * (now - this.#scrolledAt);
    const jump = returned || !this.input.explains(step, this.extent + coasted, now);
    thumb.state = 'aligned';
    thumb.offset = trackOffset;
    this.travelled += step;
    this.firstKept = 0;
    let offset = jump ? mapOffset(trackOffset, this.trackRange, this.range) : this.offset + step;
    // Under zoom the browser stops a fraction of a pixel short of the end.
    if (step > 0 && this.range - offset < 1.5) offset = this.range;
    if (step < 0 && offset < 1) offset = 0;
    this.#moveTo(offset);
    this.target = undefined;
    const speed = step / clamp(now - this.#scrolledAt, 8, 100);
    this.speed = jump ? 0 : speed * this.speed > 0 ? (speed + this.speed) / 2 : speed;
    this.#scrolledAt = now;
    return true;
  }

  /**
   * Has the next frame put the thumb where the position is. That ends touch momentum.
   *
   * @param forced the thumb's place is lost, so a page must go there too
   */
  realign(forced = false): void {
    this.thumb.realign(forced);
  }

  /** Forgets the lines' sizes, but for the one that the position lies within. */
  forgetSizes(): void {
    const { index, offset } = this.position;
    this.layout.forgetSizes(offset > 0 ? index : -1);
    this.realign();
  }

  /** Changes the size of the unknown lines, without moving what the user looks at. */
  setEstimate(size: number): void {
    this.#holdingStill(false, () => {
      this.layout.estimate = size;
    });
    this.realign();
  }

  /** The offset at which a line has an alignment. A list's room at its ends counts as viewport. */
  offsetFor(line: number, align: Alignment, before = 0, from = this.offset): number {
    const { layout, extent, bleed } = this;
    const skew = align === 'center' ? (bleed.after - bleed.before) / 2 : 0;
    const [start, size] = [layout.startOf(line), layout.sizeOf(line)];
    return alignedOffset(start, size, align, from, extent, before) - skew;
  }

  /** The lines between two offsets. */
  linesBetween(start: number, end: number): Span {
    const { layout } = this;
    const to = Math.min(layout.count, layout.positionAt(end - 0.01).index + 1);
    return { from: Math.min(to, layout.positionAt(start).index), to };
  }

  /**
   * Changes line sizes without moving what the user looks at: the first line in view whose size
   * is known or, if `anyLine`, the first whole one. While scrolling back it is the last such line,
   * as those before it have only just come into view.
   */
  setSizes(sizes: Iterable<readonly [number, number | undefined]>, anyLine: boolean): void {
    this.#holdingStill(anyLine, () => {
      for (const [index, size] of sizes) this.layout.setSize(index, size);
    });
  }

  /** Settles the position, sizes the track, and returns what to draw. */
  nextFrame(): Frame {
    this.#land();
    const { offset, extent, layout, target } = this;
    const lag = this.thumb.fit({ offset, total: layout.total, extent }, !!target?.commanded);
    if (lag) this.#moveTo(offset + lag);
    this.#drawn = this.#linesToDraw();
    return this.#frame(this.#drawn);
  }

  /** Places the same lines again after their sizes changed, and leaves the track alone. */
  sameLines(lines: Span): Frame {
    this.#land();
    return this.#frame(lines);
  }

  #holdingStill(anyLine: boolean, change: () => void): void {
    const { layout, position, offset } = this;
    let anchor = position.index;
    const end = offset > 0 ? this.linesBetween(offset, offset + this.extent).to : 0;
    for (let index = anchor + Math.sign(position.offset); index < end; index++) {
      if (index >= this.firstKept && (anyLine || layout.isKnown(index))) {
        anchor = index;
        if (this.speed >= 0) break;
      }
    }
    const gap = layout.startOf(anchor) - offset;
    change();
    this.position = layout.positionAt(layout.startOf(anchor) - gap);
  }

  #land(): void {
    const { target, layout, offset } = this;
    let wanted = offset;
    if (target) {
      const index = Math.min(target.index ?? Infinity, layout.count);
      // The least move ends at an edge of the viewport, though the sizes on the way change.
      const from = this.#approach?.target === target ? this.#approach.from : offset;
      wanted = this.offsetFor(index, target.align ?? 'start', target.before, from);
      if (from === offset && wanted !== offset) {
        this.#approach = { target, from: wanted > offset ? -Infinity : Infinity };
      }
      wanted += target.offset ?? 0;
    }
    wanted = clamp(wanted, 0, this.range);
    this.#lag = target?.smooth ? this.#lagBehind(target, offset - wanted) : 0;
    wanted = clamp(wanted + this.#lag, 0, this.range);
    if (Math.abs(wanted - offset) > 0.01 || this.position.index >= layout.count) {
      this.#moveTo(wanted);
      this.realign();
      if (Math.abs(wanted - offset) > this.extent) this.speed = 0;
    } else if (wanted !== offset) {
      // A hair short of a line's start would count as the line before.
      this.#moveTo(wanted);
    }
  }

  /** Eases towards a target. Only the last stretch of a long way is shown, as its rows must load. */
  #lagBehind(target: Target, distance: number): number {
    const now = performance.now();
    if (this.#glide?.target !== target) {
      const reach = 2 * this.extent;
      this.#glide = { target, distance: clamp(distance, -reach, reach), began: now };
    }
    return this.#glide.distance * Math.max(0, 1 - (now - this.#glide.began) / GLIDE_MS) ** 3;
  }

  #moveTo(offset: number): void {
    this.position = this.layout.positionAt(clamp(offset, 0, this.range));
  }

  #linesInSight(before = 0, after = 0): Span {
    const { offset, extent, bleed } = this;
    const start = offset - bleed.before - before;
    return this.linesBetween(start, offset + extent + bleed.after + after);
  }

  #linesToDraw(): Span {
    const { extent, overscan, layout } = this;
    if (overscan !== undefined) {
      const { from, to } = this.#linesInSight();
      return { from: Math.max(0, from - overscan), to: Math.min(layout.count, to + overscan) };
    }
    const spare = Math.max(Math.min(extent / 5, MAX_SPARE), layout.estimate);
    const held = this.#drawn;
    if (!this.speed) return this.#linesInSight(spare, spare);
    // The compositor scrolls ahead of this thread, so the spare lines go ahead of it.
    const ahead = (pixels: number) =>
      this.speed < 0 ? this.#linesInSight(pixels, 0) : this.#linesInSight(0, pixels);
    // Lines are renewed in batches, since a frame that changes none needs no layout and no paint.
    const least = ahead(spare * 0.8);
    if (held.from <= least.from && held.to >= least.to && held.to <= layout.count) return held;
    const { from, to } = ahead(spare * BATCH);
    // With a steady, even number of lines none enters or leaves the DOM, or changes its stripe.
    const needed = to - from;
    const steady = this.#lineCount >= needed && this.#lineCount <= needed + 2;
    if (!steady) this.#lineCount = needed + (needed % 2);
    return { from, to: Math.min(layout.count, from + this.#lineCount) };
  }

  #frame({ from, to }: Span): Frame {
    const { layout, offset } = this;
    const trackOffset = this.thumb.offset;
    const origin = Math.round((trackOffset - offset) * 64) / 64;
    return {
      from,
      to,
      trackOffset,
      visible: this.#linesInSight(),
      startOf: (index) => origin + layout.startOf(index),
    };
  }
}
