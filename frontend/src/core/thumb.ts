import { clamp } from './numbers';
import { MAX_TRACK, mapOffset, runsOutOfTrack } from './track';
import type { Viewport } from './viewport';

/** Where the content stands: its offset, its whole length, and the length of the viewport. */
export interface Content {
  readonly offset: number;
  readonly total: number;
  readonly extent: number;
}

/**
 * - `aligned`: it may have drifted, and steps move the content 1:1.
 * - `due`: the next frame puts it where the content is. A page moves only as far as the content has.
 * - `forced`: the same, and a page goes there from wherever it is.
 * - `adrift`: it was due while the element was out of sight, so the content will follow the page.
 */
type State = 'aligned' | 'due' | 'forced' | 'adrift';

/** The viewport's place in the scroll track, and the track's length. */
export class Thumb {
  offset = 0;
  state: State = 'forced';
  #length = -1;

  constructor(
    public viewport: Viewport,
    private readonly resizeTrack: (length: number) => void,
  ) {}

  /** The greatest offset of a viewport of this length. */
  range(extent: number): number {
    return Math.max(0, this.#length - extent);
  }

  realign(forced: boolean): void {
    if (this.state !== 'forced') this.state = forced ? 'forced' : 'due';
  }

  /**
   * Sizes the track, and moves the thumb if that is due.
   *
   * @param commanded a scroll call is under way, which may move a page that shows other things
   * @returns how far the content must move, since a page stands elsewhere than it was asked to
   */
  fit({ offset, total, extent }: Content, commanded: boolean): number {
    const { viewport, state } = this;
    const length = Math.min(MAX_TRACK, total);
    const range = Math.max(0, length - extent);
    const contentRange = Math.max(0, total - extent);
    const due =
      state === 'due' ||
      state === 'forced' ||
      (state === 'adrift' && commanded) ||
      runsOutOfTrack(offset, contentRange, this.offset, range, 2 * extent);
    if (!due && length === this.#length) return 0;

    const page = commanded ? undefined : viewport.outer;
    const slack = page && page.distance - Math.min(this.offset, this.range(extent));
    const away = page && !page.inSight;
    if (length !== this.#length) {
      this.#length = length;
      this.resizeTrack(length);
    }
    this.state = away || (state === 'adrift' && page) ? 'adrift' : 'aligned';
    if (this.state === 'adrift') return 0;

    const aligned = due ? mapOffset(offset, contentRange, range) : Math.min(this.offset, range);
    const relative = page && state !== 'forced';
    if (relative) page.distance = aligned + (slack ?? 0);
    else if (!due) return 0;
    else if (Math.abs(aligned - viewport.offset) >= 0.5) viewport.offset = aligned;
    this.offset = clamp(viewport.offset, 0, range);
    return relative && Math.abs(this.offset - aligned) >= 1 ? this.offset - aligned : 0;
  }
}
