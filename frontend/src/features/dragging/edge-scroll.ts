import type { Grid } from '../../grid/grid';
import { bodyEdges } from './rows';

const EDGE = 40;

/** A pointer that only passes an edge scrolls nothing. */
const DELAY_MS = 200;

/** Pixels per millisecond at the very edge. Staying there multiplies it, up to `MAX_BOOST`. */
const SPEED = 0.5;
const MAX_BOOST = 6;
const BOOST_MS = 1000;

/** Scrolls the rows while a drag stays near their upper or lower edge. */
export class EdgeScroll {
  #since: number | undefined;
  #last = 0;

  constructor(private readonly grid: Grid) {}

  /**
   * Runs once a frame, with the pointer's height in the window.
   *
   * @returns whether it has scrolled
   */
  step(y: number, now: number): boolean {
    const { driver } = this.grid.loop;
    const push = this.#pushAt(y);
    const elapsed = Math.min(100, now - this.#last);
    this.#last = now;
    this.#since = push ? (this.#since ?? now) : undefined;
    const stayed = now - (this.#since ?? now) - DELAY_MS;
    if (stayed < 0) return false;
    const boost = Math.min(MAX_BOOST, 1 + (stayed / BOOST_MS) * push ** 2);
    const length = Math.ceil(Math.abs(push) * SPEED * boost * elapsed);
    // On a capped track, a step as long as the viewport would be taken for a drag of the thumb.
    const pixels = Math.sign(push) * Math.min(length, driver.extent / 2);
    const { viewport } = driver.thumb;
    if (viewport.outer) viewport.outer.distance += pixels;
    else viewport.offset += pixels;
    this.grid.loop.scrolled();
    return true;
  }

  stop(): void {
    this.#since = undefined;
  }

  /** From -1 at the upper edge to 1 at the lower one; 0 between them, or with no rows beyond. */
  #pushAt(y: number): number {
    const { driver } = this.grid.loop;
    const edges = bodyEdges(this.grid);
    const [top, bottom] = [Math.max(0, edges.top), Math.min(innerHeight, edges.bottom)];
    const edge = Math.max(1, Math.min(EDGE, (bottom - top) / 4));
    if (y < top + edge && driver.offset > 0) return Math.max(-1, (y - top - edge) / edge);
    if (y > bottom - edge && !driver.atEnd) return Math.min(1, (y - bottom + edge) / edge);
    return 0;
  }
}
