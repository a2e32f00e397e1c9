import { horizontalViewport, type Viewport } from '../core/viewport';
import type { List } from './list';

/** Rounding can make content seem this much too wide. */
const SLACK = 2;

/**
 * Lets a vertical list with one lane scroll sideways to content that is wider than it. The items
 * grow to the widest seen, so that the offset holds as those come and go. Their content keeps the
 * list's width, or what fills its item would grow with it for ever.
 */
export class WideItems {
  /** By how many pixels the items are wider than the viewport. */
  excess = 0;

  readonly #viewport: Viewport;
  #check = 0;
  #width: number | undefined;

  constructor(private readonly list: List) {
    const { loop } = list;
    this.#viewport = horizontalViewport(loop.scroller);
    loop.channel.onState('itemRenderer', () => this.reset());
    loop.on('rows', ({ kind }) => kind === 'replaced' && this.reset());
    loop.on('scroll', () => {
      if (this.excess > 0) loop.memory.sideways = this.#viewport.offset;
    });
    loop.on('drawn', () => {
      if (!loop.scrolling && this.#applies)
        this.#check ||= requestAnimationFrame(() => this.#fit());
    });
    loop.host.addController({ hostConnected: () => this.#restore() });
  }

  /** @param width with the scrollbar, whose coming and going may be this feature's own doing */
  resized(width: number | undefined): void {
    if (width !== this.#width) this.reset();
    this.#width = width;
  }

  /** Forgets the items that are no longer drawn. */
  reset(): void {
    this.#widen(0);
  }

  get #applies(): boolean {
    const { loop, geometry } = this.list;
    return !!loop.channel.states.itemRenderer && !geometry.horizontal && loop.lanes === 1;
  }

  #fit(): void {
    const { pool } = this.list;
    this.#check = 0;
    if (!this.#applies) return;
    const lacks = [...pool.views.values()].map(
      ({ element }) => element.scrollWidth - element.clientWidth,
    );
    const lack = Math.max(0, ...lacks);
    if (lack <= SLACK) return;
    this.#widen(this.excess + lack);
    this.#restore();
  }

  #widen(excess: number): void {
    if (excess === this.excess) return;
    this.excess = excess;
    this.list.loop.scroller.style.setProperty('--_excess', `${excess}px`);
  }

  #restore(): void {
    if (this.excess > 0) this.#viewport.offset = this.list.loop.memory.sideways;
  }
}
