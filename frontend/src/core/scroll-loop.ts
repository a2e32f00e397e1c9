import type { ReactiveElement } from 'lit';
import type { Message, Reported, ScrollCommand, Span, WindowUpdate } from '../wire';
import { Bookmarks } from './bookmarks';
import { Channel } from './channel';
import { spareStickyControls } from './clearance';
import { ContentFocus } from './content-focus';
import { Course, type Way } from './course';
import { Estimate } from './estimate';
import { flowTransport } from './flow-connector';
import { KeptPlace } from './kept-place';
import { Laps } from './laps';
import { type Demand, Loader } from './loader';
import { PageScroll } from './page-scroll';
import { PositionMemory } from './position-memory';
import { ScrollCalls } from './scroll-calls';
import { type Frame, ScrollDriver } from './scroll-driver';
import { ScrollEvents } from './scroll-events';
import { Status } from './status';
import type { Row } from './tile-cache';
import { verticalViewport } from './viewport';

declare module '../wire' {
  interface States {
    /** Lines to draw beyond each end of the viewport; null for automatic. */
    overscan: number | null;
    virtualized: boolean;
  }
}

/** The part of a grid or a list that draws lines. */
export interface View {
  resizeTrack(length: number): void;
  /** Draws a frame. If `placeOnly`, it runs in a ResizeObserver and may change no line's size. */
  draw(frame: Frame, placeOnly: boolean): void;
  /** Whether the drawn lines have their data and their final sizes. */
  isSettled(): boolean;
  demand(): Pick<Demand, 'neededColumns' | 'wantedColumns'>;
  /** The row that is drawn at an item's index. */
  drawnAt(index: number): Row | undefined;
  /** Pixels at the start of the viewport that sticky lines would cover above this line. */
  coveredBefore?(line: number): number;
  /** Undoes a change of the offset across the scroll axis that has not been drawn yet. */
  restoreSideways?(): void;
}

/** More rows of the same generation, the same rows read again, or other rows altogether. */
export type RowsChange =
  { readonly kind: 'loaded' | 'replaced' } | { readonly kind: 'refreshed'; readonly shift: number };

/** Scrolling is `fast` when the user cannot read along. */
export type Pace = 'resting' | 'slow' | 'fast';

export interface LoopEvents {
  rows: RowsChange;
  /** The element is shown or attached again. Flow has dropped the calls that it made meanwhile. */
  resumed: undefined;
  /** A scroll event, before it is drawn. The argument tells whether the lines moved. */
  scroll: boolean;
  drawn: Frame;
  /** Scrolling has stopped. */
  rest: undefined;
}

const REST_MS = 150;

/** Pixels per millisecond at which scrolling becomes fast, and below which it has slowed. */
const FAST = 3;
const SLOW = 1;

/** What is drawn on each side with virtualisation off; both sides fit the server's window. */
const MAX_PLAIN_ITEMS = 2000;
const MAX_PLAIN_CELLS = 100_000;

/** Ties scrolling, loading and drawing together, for a grid and a list alike. */
export class ScrollLoop {
  readonly channel: Channel;
  readonly loader: Loader;
  readonly driver: ScrollDriver;
  readonly status: Status;
  readonly course: Course;
  readonly bookmarks: Bookmarks;
  readonly estimate: Estimate;
  readonly calls: ScrollCalls;
  readonly page: PageScroll;
  readonly laps = new Laps(this);
  readonly memory = new PositionMemory(this);
  /** The number of items on a line. */
  lanes = 1;
  frame: Frame | undefined;
  pace: Pace = 'resting';

  readonly #listeners: { [Name in keyof LoopEvents]?: ((event: never) => void)[] } = {};
  #shown = false;
  #queued = false;

  #restTimer = 0;
  #nextFrame = 0;
  #scrollerSize = '';

  constructor(
    readonly host: ReactiveElement,
    readonly scroller: HTMLElement,
    status: HTMLElement,
    private readonly view: View,
  ) {
    this.channel = new Channel(flowTransport(host));
    this.loader = new Loader(this.channel, () => this.#load());
    this.driver = new ScrollDriver(verticalViewport(scroller), (px) => view.resizeTrack(px));
    this.status = new Status(this, status);
    this.course = new Course(this, view);
    this.bookmarks = new Bookmarks(this, (index) => view.drawnAt(index));
    this.estimate = new Estimate(this.driver);
    this.page = new PageScroll(this);
    this.calls = new ScrollCalls(this);
    new ContentFocus(this);
    spareStickyControls(this, () => view.restoreSideways?.());
    host.addController(this.memory);
    host.addController(this.page);
    host.addController(new ScrollEvents(this));
    // An element that is moved in the DOM loses its scroll offset, and need not change size.
    host.addController({ hostConnected: () => this.#restore() });
    scroller.addEventListener('scroll', this.scrolled, { passive: true });
    this.driver.input.watch(scroller, () => this.driver.extent);
    this.channel.onCommand('scroll', (command) => this.scrollToItem(command));
    this.channel.onCommand('refused', (reason) => console.warn(`${host.localName}: ${reason}`));
    this.channel.onState('virtualized', (on) => host.toggleAttribute('unvirtualized', !on));
  }

  get scrolling(): boolean {
    return this.pace !== 'resting';
  }

  /** Whether the position is one to tell, and not a guess on the way to a target. */
  get arrived(): boolean {
    return !this.driver.target || this.view.isSettled();
  }

  /** The position by item index. */
  get position(): Reported {
    const { index, offset } = this.driver.position;
    const at = this.course.intended ?? {
      index: index * this.lanes,
      offset: Math.round(offset * 64) / 64,
    };
    return { ...at, distance: this.laps.distanceTo(at) };
  }

  on<Name extends keyof LoopEvents>(name: Name, listener: (event: LoopEvents[Name]) => void): void {
    this.#listeners[name] = [...(this.#listeners[name] ?? []), listener];
  }

  receive(message: Message): void {
    const { channel } = this;
    channel.applyStates(message);
    if (message.attached) {
      const { id, position } = message.attached;
      const recalled = this.memory.recall(id, position, message.window?.shift ?? 0);
      if (message.window) this.#applyWindow(message.window);
      this.scrollTo(recalled);
      this.#resume();
    } else if (message.window) {
      this.#applyWindow(message.window);
    }
    channel.runCommands(message);
    this.loader.poll(message.pending ?? false);
    this.requestDraw();
  }

  /** Carries out a scroll call of the app. */
  scrollToItem(command: ScrollCommand): void {
    const finish = this.calls.begin(command.ticket);
    this.scrollTo({ ...this.laps.translate(command), finish });
  }

  scrollTo(command: Way): void {
    const { loader } = this;
    if (command.index !== undefined && !loader.exact) {
      loader.size = Math.max(loader.size, Math.min(command.index + 1, 2 ** 31 - 1));
    }
    this.course.landOn(command);
    this.requestDraw();
  }

  /** Takes the viewport's length along the scroll axis, and whether the element is shown at all. */
  resized(extent: number, shown: boolean): void {
    const appeared = shown && !this.#shown;
    this.#shown = shown;
    if (!shown) return;
    if (appeared) this.#resume();
    if (appeared || extent !== this.driver.extent) this.driver.realign(appeared);
    this.#noteSize();
    this.driver.extent = Math.max(0, extent);
    this.course.noteFrame(false);
    this.draw();
  }

  /** Draws once the current task's changes are all in. */
  requestDraw(): void {
    if (this.#queued) return;
    this.#queued = true;
    queueMicrotask(() => this.#queued && this.draw());
  }

  draw(): void {
    this.#queued = false;
    this.status.draw();
    if (!this.#shown || !this.host.isConnected) return;
    const { driver, loader } = this;
    driver.layout.count = Math.ceil(loader.size / this.lanes);
    this.course.beforeDraw();
    this.estimate.refine(!this.scrolling && !driver.input.touching && !this.course.byDistance);
    driver.overscan = this.#overscan();
    const frame = driver.nextFrame();
    this.frame = frame;
    this.view.draw(frame, false);
    if (this.course.afterDraw(frame)) this.#drawNextFrame();
    this.#load();
    this.#emit('drawn', frame);
  }

  /** Takes measured line sizes from a ResizeObserver, and moves the lines before they are painted. */
  measured(sizes: readonly (readonly [line: number, size: number])[], anyLine: boolean): void {
    if (!this.frame || !this.#shown) return;
    this.driver.setSizes(sizes, anyLine);
    this.frame = this.driver.sameLines(this.frame);
    this.view.draw(this.frame, true);
    if (sizes.length > 0) this.course.noteFrame(false);
    this.#drawNextFrame();
  }

  /** Holds the scrolling state until no step has followed for a moment, along either axis. */
  noteScrolling(fast = this.pace === 'fast'): void {
    this.#setPace(fast ? 'fast' : 'slow');
    clearTimeout(this.#restTimer);
    this.#restTimer = window.setTimeout(this.#rest, REST_MS);
  }

  readonly scrolled = (): void => {
    const { driver } = this;
    // A hidden scroller reads zero, before the ResizeObserver tells that it is hidden.
    if (!this.#shown || this.scroller.clientWidth === 0) return;
    // The browser moves a scroller that grows at its end, before the ResizeObserver tells why.
    if (this.#noteSize() && driver.atEnd) driver.realign();
    const moved = driver.follow(performance.now());
    if (moved) {
      const { speed, atEnd } = driver;
      const jumped = speed === 0;
      this.course.letGo(atEnd && speed >= 0);
      // The last rows may prove taller than their estimates.
      if (jumped && atEnd && this.loader.exact) this.scrollTo({ quiet: true });
      this.noteScrolling(jumped || Math.abs(speed) > (this.pace === 'fast' ? SLOW : FAST));
    }
    this.#emit('scroll', moved);
    this.draw();
  };

  readonly #rest = (): void => {
    const restTimer = this.#restTimer;
    this.scrolled();
    if (restTimer !== this.#restTimer) return;
    this.#setPace('resting');
    this.driver.speed = 0;
    // Setting the offset would undo a step that the compositor has made and not yet reported.
    if (!this.driver.input.touching) this.driver.realign();
    this.#emit('rest', undefined);
    if (!this.driver.input.touching) this.driver.travelled = 0;
    this.draw();
  };

  /** @returns whether the scroller's size has changed since it was last noted */
  #noteSize(): boolean {
    const before = this.#scrollerSize;
    this.#scrollerSize = `${this.scroller.clientWidth} ${this.scroller.clientHeight}`;
    return before !== this.#scrollerSize;
  }

  #overscan(): number | undefined {
    const { overscan, virtualized = true, columns } = this.channel.states;
    if (virtualized) return overscan ?? undefined;
    const items = Math.min(MAX_PLAIN_ITEMS, MAX_PLAIN_CELLS / (columns?.length || 1));
    return Math.floor(items / this.lanes);
  }

  #drawNextFrame(): void {
    this.#nextFrame ||= requestAnimationFrame(() => {
      this.#nextFrame = 0;
      this.course.noteFrame(true);
      this.draw();
    });
  }

  #setPace(pace: Pace): void {
    const was = this.scrolling;
    this.pace = pace;
    if (was !== this.scrolling) this.host.toggleAttribute('scrolling', this.scrolling);
  }

  #resume(): void {
    this.loader.resume();
    this.#emit('resumed', undefined);
  }

  #restore(): void {
    this.driver.realign(true);
    this.loader.resume();
    this.requestDraw();
  }

  #applyWindow(update: WindowUpdate): void {
    const { loader, driver, lanes } = this;
    const kept = update.generation === loader.cache.generation ? undefined : new KeptPlace(this);
    loader.apply(update);
    driver.layout.count = Math.ceil(loader.size / lanes);
    driver.firstKept = 0;
    if (!kept) {
      this.#emit('rows', { kind: 'loaded' });
    } else if (update.shift === undefined) {
      driver.layout.forgetSizes();
      driver.position = { index: Math.floor(this.laps.origin / lanes), offset: 0 };
      this.course.letGo();
      driver.realign(true);
      this.#emit('rows', { kind: 'replaced' });
    } else {
      this.#emit('rows', { kind: 'refreshed', shift: kept.restore(update.shift) });
    }
  }

  #load(): void {
    const { frame, driver } = this;
    if (!frame || !this.#shown) return;
    this.loader.request({
      ...this.view.demand(),
      pinned: this.bookmarks.keys,
      drawn: this.#items(frame),
      position: this.position,
      speed: (driver.speed / driver.layout.estimate) * this.lanes,
    });
  }

  #items({ from, to }: Span): Span {
    return { from: from * this.lanes, to: Math.min(this.loader.size, to * this.lanes) };
  }

  #emit<Name extends keyof LoopEvents>(name: Name, event: LoopEvents[Name]): void {
    for (const listener of this.#listeners[name] ?? []) listener(event as never);
  }
}
