import type { ScrollLoop } from './scroll-loop';
import { movedBy } from './tile-cache';

/** Notes what is in view before a new generation comes, and finds the same place in that one. */
export class KeptPlace {
  /** The first item in view, and the keys from there on. */
  readonly #from: number;
  readonly #keys: (number | undefined)[] = [];
  /** For each of those, its distance from the viewport's start. */
  readonly #gaps: number[] = [];
  readonly #sizes = new Map<number, number>();
  readonly #atStart: boolean;
  readonly #keepCourse: (shift: number) => void;

  constructor(private readonly loop: ScrollLoop) {
    const { driver, loader, lanes, frame, channel } = loop;
    const { layout, offset } = driver;
    const { cache } = loader;
    this.#from = (frame?.visible.from ?? 0) * lanes;
    const to = Math.min(loader.size, (frame?.visible.to ?? 0) * lanes);
    for (let index = this.#from; index <= to; index++) {
      this.#keys.push(cache.get(index)?.key);
      this.#gaps.push(layout.startOf(Math.floor(index / lanes)) - offset);
    }
    for (let index = cache.from; index < cache.to && lanes === 1; index++) {
      const row = cache.get(index);
      if (row && layout.isKnown(index)) this.#sizes.set(row.key, layout.sizeOf(index));
    }
    this.#atStart = offset === 0 && (channel.states.followStart ?? true);
    this.#keepCourse = loop.course.beforeRefresh();
  }

  /**
   * @param guess how far the server takes the rows to have moved
   * @returns how far they have
   */
  restore(guess: number): number {
    const { driver, loader, lanes, scrolling } = this.loop;
    const { layout, position, offset } = driver;
    const { cache } = loader;
    const shift = movedBy(this.#keys, this.#from, cache) ?? guess;
    const lines = Math.round(shift / lanes);
    const first = this.#from + shift;
    const at = this.#keys.findIndex(
      (key, n) => key !== undefined && cache.get(first + n)?.key === key,
    );
    layout.shift(lines);
    for (let index = cache.from; index < cache.to && at >= 0 && lanes === 1; index++) {
      layout.setSize(index, this.#sizes.get(cache.get(index)?.key ?? -1));
    }
    this.#keepCourse(this.#atStart || lines === 0 ? 0 : shift);
    if (this.#atStart) return shift;

    if (at >= 0) {
      const line = Math.floor((this.#from + at) / lanes) + lines;
      // If all that was in view is gone, what followed it takes its place.
      const gap = at > 0 && at === this.#keys.length - 1 ? 0 : (this.#gaps[at] ?? 0);
      driver.position = layout.positionAt(layout.startOf(line) - gap);
      driver.firstKept = line;
    } else {
      driver.position = { ...position, index: Math.max(0, position.index + lines) };
    }
    if (!scrolling && Math.abs(driver.offset - offset) > 0.01) driver.realign();
    return shift;
  }
}
