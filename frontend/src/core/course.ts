import type { ScrollCommand } from '../wire';
import type { Frame } from './scroll-driver';
import type { ScrollLoop, View } from './scroll-loop';
import { prefersReducedMotion } from './viewport';

/** A target is held for this many calm frames, as sizes are reported a frame or two late. */
const CALM_FRAMES = 3;

/**
 * - `free`: the user decides.
 * - `atEnd`: the view rests at the end, and stays there as rows are added if the app wants that.
 * - `landing`: a command holds the position until the lines there have their data and their sizes.
 */
type State =
  | { readonly name: 'free' | 'atEnd' }
  | { readonly name: 'landing'; item: number | 'end'; calmFrames: number };

/** Decides what holds the scroll position. */
export class Course {
  #state: State = { name: 'free' };

  constructor(
    private readonly loop: ScrollLoop,
    private readonly view: View,
  ) {}

  /** Whether the last command still holds the position. */
  get landing(): boolean {
    return this.#state.name === 'landing';
  }

  /** Whether the view stays at the end as rows are added. */
  get following(): boolean {
    return (
      (this.#state.name === 'atEnd' || this.#item === 'end') && !!this.loop.channel.states.followEnd
    );
  }

  get #item(): number | 'end' | undefined {
    return this.#state.name === 'landing' ? this.#state.item : undefined;
  }

  /** Lands on an item, clear of sticky lines unless the command has an offset of its own. */
  landOn(command: ScrollCommand): void {
    const { loop, view } = this;
    const landing: State = { name: 'landing', item: command.index ?? 'end', calmFrames: 0 };
    const line = () => (landing.item === 'end' ? undefined : Math.floor(landing.item / loop.lanes));
    this.#state = landing;
    loop.driver.target = {
      ...command,
      smooth: command.smooth && !!loop.frame && !prefersReducedMotion(),
      get index() {
        return line();
      },
      get before() {
        return command.offset === undefined ? view.coveredBefore?.(line() ?? 0) : 0;
      },
    };
  }

  /** Leaves the position to the user. */
  letGo(atEnd = this.#state.name === 'atEnd' || this.#item === 'end'): void {
    this.#state = { name: atEnd ? 'atEnd' : 'free' };
  }

  /** Call it before new rows come, and its result if they are the same ones, `shift` further on. */
  beforeRefresh(): (shift: number) => void {
    const { loader, driver, arrived } = this.loop;
    const state = this.#state;
    const item = state.name === 'landing' && state.item !== 'end' ? state.item : Infinity;
    const held = !!loader.cache.get(item);
    // A jump that has found its rows stays with them, though no frame may have shown them yet.
    const ended = loader.exact && item >= loader.size && arrived && !driver.gliding;
    return (shift) => {
      if (ended) this.letGo();
      else if (held && state.name === 'landing') state.item = Math.max(0, item + shift);
    };
  }

  /** Counts a frame in which no size has changed, or else starts counting anew. */
  noteFrame(calm: boolean): void {
    const state = this.#state;
    if (state.name === 'landing') state.calmFrames = calm ? state.calmFrames + 1 : 0;
  }

  beforeDraw(): void {
    if (!this.landing) this.loop.driver.target = this.following ? {} : undefined;
  }

  /** @returns whether the landing needs another frame */
  afterDraw(frame: Frame): boolean {
    const { driver, loader, channel } = this.loop;
    const state = this.#state;
    if (state.name !== 'landing') return false;
    const toEnd = state.item === 'end';
    // An unknown size has no end to wait for, only the rows known so far.
    const endless = toEnd && !loader.exact && channel.states.sizeUnknown;
    const settled = (loader.exact || !toEnd) && frame.to > frame.from && this.view.isSettled();
    if (driver.gliding || !settled) state.calmFrames = 0;
    if (driver.gliding || !(endless || state.calmFrames >= CALM_FRAMES)) {
      return driver.gliding || settled;
    }
    this.letGo(toEnd || driver.atEnd);
    driver.target = undefined;
    return false;
  }
}
