import type { Frame } from './scroll-driver';
import type { ScrollLoop } from './scroll-loop';
import { type StuckRow, stuckRows } from './sticky-sections';
import type { Row } from './tile-cache';

/** Finds the section rows that stick at the start of the viewport. */
export class Sections {
  stuck: readonly StuckRow[] = [];
  #any = false;
  #clearance = 0;

  /** @param sizeOf a section row's size along the scroll axis, if the view knows it */
  constructor(
    private readonly loop: ScrollLoop,
    private readonly sizeOf: (index: number, row: Row) => number | undefined,
  ) {
    loop.on('rows', () => {
      const { cache } = loop.loader;
      this.#any = cache.sections.length > 0;
      for (let index = cache.from; index < cache.to && !this.#any; index++) {
        this.#any = !!cache.get(index)?.extras.section;
      }
    });
  }

  /** Finds them for a frame whose lines begin `inset` pixels into the track. */
  update(frame: Frame, inset = 0): void {
    const loaded = this.loop.loader.cache.get(frame.visible.from);
    const topOf = (index: number) => frame.startOf(index) - frame.trackOffset + inset;
    this.stuck = loaded ? this.#stack(topOf) : [];
    if (!this.loop.scrolling) this.#keepClear(frame);
  }

  /** The size of the section rows that would stick before a row. */
  coveredBefore(index: number): number {
    const own = this.loop.loader.cache.get(index)?.extras.section ?? Infinity;
    return this.#stack((other) => (other < index ? -1 : Infinity))
      .filter(({ row }) => (row.extras.section ?? 0) < own)
      .reduce((sum, { height }) => sum + height, 0);
  }

  /** The browser scrolls to what is drawn, above which other section rows may then stick. */
  #keepClear({ from, to }: Frame): void {
    const covered = Math.max(
      this.coveredBefore(from),
      this.coveredBefore(to - 1),
      this.coveredBefore(to),
    );
    if (covered === this.#clearance) return;
    this.#clearance = covered;
    this.loop.scroller.style.setProperty('--_clearance', `${covered}px`);
  }

  #stack(topOf: (index: number) => number): StuckRow[] {
    const { loader, driver, lanes } = this.loop;
    if (!this.#any || lanes > 1) return [];
    const sizeOf = (index: number, row: Row) =>
      this.sizeOf(index, row) ?? driver.layout.sizeOf(index);
    return stuckRows(loader.cache, topOf, sizeOf);
  }
}
