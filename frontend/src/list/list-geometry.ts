import { clamp } from '../core/numbers';
import { originOf } from '../core/origin';
import { OwnWidth } from '../core/own-width';
import type { Frame } from '../core/scroll-driver';
import { SizeObserver } from '../core/size-observer';
import {
  horizontalViewport,
  isRightToLeft,
  type Viewport,
  verticalViewport,
} from '../core/viewport';
import type { List } from './list';
import type { ListLayout } from './list-wire';

const MAX_LANES = 100;

/** The width that a list asks for where nothing gives it one: for a lane, and for a carousel. */
const OWN_WIDTH = { lane: 200, list: 320, horizontal: 640 };

/** The share of the free room that lies before an item at a fixed place. */
const ROOM_BEFORE = { auto: 0, start: 0, center: 0.5, end: 1 };

/**
 * Fits a list's axis, lanes and padding to its viewport. To the scroll loop, a line includes the gap
 * after it, and the viewport is what the padding leaves.
 */
export class ListGeometry implements Viewport {
  horizontal = false;
  gap = 0;
  /** The empty pixels in the track before the first line. */
  before = 0;

  readonly #observer: SizeObserver;
  readonly #ownWidth: OwnWidth;
  #layout: Partial<ListLayout> = {};
  #rightToLeft = false;
  #after = 0;
  #length = 0;
  #breadth = 0;
  /** The sizes of the first and the last line, for which the room at the ends was made. */
  #ends = '';
  #origin = 0;
  #start = 0;
  #pending = 0;
  /** The first visible item when the lanes last changed, so that resizing to and fro keeps it. */
  #anchor = 0;

  constructor(
    private readonly list: List,
    private readonly track: HTMLElement,
  ) {
    const { loop } = list;
    this.#observer = new SizeObserver(loop, [], () => this.fit());
    loop.host.addController(this.#observer);
    loop.driver.thumb.viewport = this;
    this.#ownWidth = new OwnWidth(loop);
    this.#ownWidth.want(`${OWN_WIDTH.list}px`);
    loop.on('drawn', () => this.#ends === String(this.#endSizes()) || this.fitSoon());
    loop.channel.onState('listLayout', (layout) => this.#configure(layout));
    loop.channel.onState('focusAlignment', () => this.fitSoon());
  }

  get offset(): number {
    // When the text direction changes, the browser drops a sideways offset.
    const rightToLeft = this.horizontal && isRightToLeft(this.track);
    if (rightToLeft !== this.#rightToLeft) this.list.loop.driver.realign();
    this.#rightToLeft = rightToLeft;
    return this.#viewport.offset;
  }

  set offset(offset: number) {
    this.#viewport.offset = offset;
  }

  get #viewport(): Viewport {
    return (this.horizontal ? horizontalViewport : verticalViewport)(this.list.loop.scroller);
  }

  resizeTrack(length: number): void {
    this.#length = length;
    const total = length && this.before + length - this.gap + this.#after;
    this.track.style[this.horizontal ? 'width' : 'height'] = `${total}px`;
  }

  /** Places the drawn items, of which `leading` pixels come before the frame's first line. */
  place(frame: Frame, leading: number): void {
    const side = this.horizontal ? 'Inline' : 'Block';
    const origin = originOf(frame);
    const start = this.before + frame.startOf(frame.from) - leading - origin;
    if (origin !== this.#origin) this.track.style[`padding${side}Start`] = `${origin}px`;
    if (start !== this.#start) this.list.container.style[`margin${side}Start`] = `${start}px`;
    this.#origin = origin;
    this.#start = start;
  }

  fitSoon(): void {
    this.#pending ||= requestAnimationFrame(() => {
      this.#pending = 0;
      this.fit();
    });
  }

  /** Draws for the viewport's present size. */
  fit(): void {
    if (!this.#observer.shown) return;
    const { loop, sizes } = this.list;
    const { driver, channel } = loop;
    const { gap, horizontal } = this;
    const { padding = 0, lanes = 1, minLaneWidth } = this.#layout;
    const { width, height } = this.#observer.contentBox(loop.scroller);
    const length = horizontal ? width : height;
    const breadth = (horizontal ? height : width) - 2 * padding;
    if (breadth !== this.#breadth) sizes.measureFirstAgain();
    this.list.wide.resized(this.#observer.borderBox(loop.scroller)?.inlineSize);
    this.#breadth = breadth;
    this.#setLanes(minLaneWidth ? Math.floor((breadth + gap) / (minLaneWidth + gap)) : lanes);

    // With this room at the ends, the first and the last item can reach the fixed place too.
    const alignment = channel.states.focusAlignment ?? 'auto';
    const ends = this.#endSizes();
    const [first = 0, last = 0] = ends.map((size) =>
      Math.max(0, length - 2 * padding - size + gap),
    );
    const before = padding + first * ROOM_BEFORE[alignment];
    if (loop.scrolling && ends.length > 0) {
      driver.position = driver.layout.positionAt(driver.offset + before - this.before);
    }
    this.#ends = String(ends);
    this.before = before;
    this.#after = padding + last * (1 - ROOM_BEFORE[alignment]);
    driver.bleed = { before: this.before - gap, after: this.#after - gap };
    this.resizeTrack(this.#length);
    loop.resized(length - this.before - this.#after + gap, true);
  }

  /** Empty unless the focused item has a fixed place. */
  #endSizes(): number[] {
    const { channel, host, driver } = this.list.loop;
    const { layout } = driver;
    const grows = !this.horizontal && host.hasAttribute('all-rows-visible');
    if (grows || (channel.states.focusAlignment ?? 'auto') === 'auto') return [];
    return [layout.sizeOf(0), layout.sizeOf(layout.count - 1)];
  }

  #configure(layout: ListLayout): void {
    const { loop, container, sizes } = this.list;
    const { horizontal = false, gap = 0, padding = 0, lanes = 1, minLaneWidth } = layout;
    this.#layout = layout;
    this.gap = gap;
    if (horizontal !== this.horizontal) {
      this.horizontal = horizontal;
      this.track.style.cssText = '';
      container.style.marginBlockStart = container.style.marginInlineStart = '';
      this.#origin = this.#start = 0;
      loop.host.toggleAttribute('horizontal', horizontal);
      this.resizeTrack(this.#length);
    }
    loop.scroller.classList.toggle('gallery', lanes > 1 || !!minLaneWidth);
    // On paper, where no script can count the lanes that fit, the styles do.
    loop.scroller.classList.toggle('fitting', !!minLaneWidth);
    container.style.setProperty('--_least', `${minLaneWidth ?? 0}px`);
    container.style.gap = `${gap}px`;
    container.style.padding = horizontal ? `${padding}px 0` : `0 ${padding}px`;
    const gallery =
      (minLaneWidth ? 3 * (minLaneWidth + gap) : lanes * (OWN_WIDTH.lane + gap)) - gap;
    const width = horizontal ? OWN_WIDTH.horizontal : Math.max(OWN_WIDTH.list, gallery);
    this.#ownWidth.want(`${width + 2 * padding}px`);
    this.list.wide.reset();
    sizes.reset();
  }

  #setLanes(fitting: number): void {
    const { loop, container, sizes } = this.list;
    const { driver, loader } = loop;
    const lanes = clamp(fitting, 1, MAX_LANES);
    if (lanes === loop.lanes) return;
    const { index, offset } = driver.position;
    if (Math.floor(this.#anchor / loop.lanes) !== index) this.#anchor = index * loop.lanes;
    loop.lanes = lanes;
    driver.layout.count = Math.ceil(loader.size / lanes);
    driver.position = { index: Math.floor(this.#anchor / lanes), offset };
    container.classList.toggle('lanes', lanes > 1);
    container.style.setProperty('--_lanes', String(lanes));
    sizes.forgetLines();
  }
}
