import type { Position, ScrollCommand } from '../wire';
import type { Finish } from './scroll-calls';
import type { Frame } from './scroll-driver';
import type { ScrollLoop, View } from './scroll-loop';
import { prefersReducedMotion } from './viewport';

/** A target is held for this many calm frames, as sizes are reported a frame or two late. */
const CALM_FRAMES = 3;

export interface Way extends ScrollCommand {
  /** Nobody asked for it, so a page that scrolls the element is left where it is. */
  readonly quiet?: boolean;
  /** The item keeps its place afterwards, whatever changes its size, until the user scrolls. */
  readonly holds?: boolean;
  readonly finish?: Finish;
}

interface Landing {
  readonly name: 'landing';
  readonly way: Way;
  item: number | 'end';
  calmFrames: number;
  finish: Finish | undefined;
  /** It may move a page that scrolls the element. */
  commanded: boolean;
  /** The way leads into its item, whose size must be seen first: it may be far off the estimate. */
  probing: boolean;
}

/**
 * - `free`: the user decides.
 * - `atEnd`: the view rests at the end, and stays there as rows are added if the app wants that.
 * - `landing`: a command holds the position until the lines there have their data and their sizes.
 * - `holding`: it goes on holding it.
 */
type State = { readonly name: 'free' | 'atEnd' | 'holding' } | Landing;

/** Decides what holds the scroll position. */
export class Course {
  #state: State = { name: 'free' };

  constructor(
    private readonly loop: ScrollLoop,
    private readonly view: View,
  ) {}

  /** Whether the last command still holds the position. */
  get landing(): boolean {
    return !!this.#landing;
  }

  /** Whether that command names a distance, which leads elsewhere with each new estimate. */
  get byDistance(): boolean {
    const way = this.#landing?.way;
    return !!way?.offset && !!way.align;
  }

  /** The position that is being restored, until the size of its item is known. */
  get intended(): Position | undefined {
    const { probing, item, way } = this.#landing ?? {};
    return probing ? { index: Number(item), offset: way?.offset ?? 0 } : undefined;
  }

  /** Whether the view stays at the end as rows are added. */
  get following(): boolean {
    const { followEnd, lap } = this.loop.channel.states;
    return this.#atEnd && !!followEnd && !lap;
  }

  get #landing(): Landing | undefined {
    return this.#state.name === 'landing' ? this.#state : undefined;
  }

  get #atEnd(): boolean {
    return this.#state.name === 'atEnd' || this.#landing?.item === 'end';
  }

  /** Lands on an item, clear of sticky lines unless the command has an offset of its own. */
  landOn(way: Way): void {
    const { loop, view } = this;
    const { layout } = loop.driver;
    const { index, align, offset } = way;
    const probing = index !== undefined && !!offset && !align;
    // A held item that a refresh has moved is still the one that the app asked for.
    const former = way.holds && way.quiet && this.#landing?.way.holds ? this.#landing : undefined;
    const finish = way.finish ?? former?.finish;
    if (former) former.finish = undefined;
    const landing: Landing = {
      name: 'landing',
      way,
      item: index ?? 'end',
      calmFrames: 0,
      probing,
      finish,
      commanded: !way.quiet,
    };
    const line = () => (landing.item === 'end' ? undefined : Math.floor(landing.item / loop.lanes));
    const isCurrent = () => this.#state === landing;
    this.#enter(landing);
    loop.driver.target = {
      align,
      smooth: way.smooth && !!loop.frame && !prefersReducedMotion(),
      get commanded() {
        return landing.commanded && isCurrent();
      },
      get index() {
        return line();
      },
      get offset() {
        const unknown = landing.probing && !layout.isKnown(line() ?? 0);
        return unknown ? Math.min(offset ?? 0, layout.estimate - 1) : offset;
      },
      get before() {
        return offset === undefined ? view.coveredBefore?.(line() ?? 0) : 0;
      },
    };
  }

  /** The user has moved the page, which a landing that waits for its rows must not undo. */
  leavePage(): void {
    const landing = this.#landing;
    if (landing) landing.commanded = false;
  }

  /** Leaves the position to the user. */
  letGo(atEnd = this.#atEnd): void {
    this.#enter({ name: atEnd ? 'atEnd' : 'free' });
  }

  /** Call it before new rows come, and its result if they are the same ones, `shift` further on. */
  beforeRefresh(): (shift: number) => void {
    const { loader, driver, arrived } = this.loop;
    const landing = this.#landing;
    const item = landing && landing.item !== 'end' ? landing.item : Infinity;
    const held = !!loader.cache.get(item);
    // A jump that has found its rows stays with them, though no frame may have shown them yet.
    const ended = loader.exact && item >= loader.size && arrived && !driver.gliding;
    return (shift) => {
      if (ended) landing?.finish?.(true);
      if (ended) this.letGo();
      else if (held && landing) landing.item = Math.max(0, item + shift);
    };
  }

  /** Counts a frame in which no size has changed, or else starts counting anew. */
  noteFrame(calm: boolean): void {
    const landing = this.#landing;
    if (landing) landing.calmFrames = calm ? landing.calmFrames + 1 : 0;
  }

  beforeDraw(): void {
    if (this.landing || this.#state.name === 'holding') return;
    this.loop.driver.target = this.following ? {} : undefined;
  }

  /** @returns whether the landing needs another frame */
  afterDraw(frame: Frame): boolean {
    const { loop } = this;
    const { driver, loader } = loop;
    const { sizeUnknown, failed, loading } = loop.channel.states;
    const landing = this.#landing;
    if (!landing) return false;
    const { way } = landing;
    const toEnd = landing.item === 'end';
    // An unknown size has no end to wait for, only the rows known so far.
    const endless = toEnd && !loader.exact && sizeUnknown;
    const settled = (loader.exact || !toEnd) && frame.to > frame.from && this.view.isSettled();
    // The landing goes on all the same, for the rows that may come later.
    if (failed || (loader.exact && loader.size === 0 && !loading)) landing.finish?.(false);
    if (settled && landing.probing) {
      landing.probing = false;
      loop.requestDraw();
    }
    if (driver.gliding || !settled) landing.calmFrames = 0;
    if (driver.gliding || !(endless || landing.calmFrames >= CALM_FRAMES)) {
      return driver.gliding || settled;
    }
    landing.finish?.(true);
    if (way.holds) {
      this.#enter({ name: 'holding' });
    } else {
      this.letGo(toEnd || driver.atEnd);
      driver.target = undefined;
    }
    // An estimate may have waited for this.
    return !!way.offset && !!way.align;
  }

  #enter(state: State): void {
    this.#landing?.finish?.(false);
    this.#state = state;
  }
}
