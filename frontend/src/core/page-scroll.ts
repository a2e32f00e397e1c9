import type { ReactiveController } from 'lit';
import type { Span } from '../wire';
import type { Frame, Target } from './scroll-driver';
import type { ScrollLoop } from './scroll-loop';
import { isPage, scrollingAncestor, sourceOf } from './scrolling-ancestor';
import type { Outer, Viewport } from './viewport';

declare module '../wire' {
  interface States {
    pageScroll: boolean;
    /** The CSS length below which the element sticks while an ancestor scrolls it. */
    stickyOffset: string | null;
  }
}

/**
 * Lets the page or a scrolling ancestor move the rows. The scroller's parent sticks inside a host
 * as tall as the track, and the scroller copies how far it has travelled there. So the sticky
 * header, the frozen columns and the sideways scrollbar work as ever.
 */
export class PageScroll implements ReactiveController, Viewport, Outer {
  /** Whether the element was out of sight when it was last drawn. */
  away = false;

  readonly #frame: HTMLElement;
  readonly #spacer = document.createElement('div');
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
  /** Other content can bring the element into sight with no scroll event. */
  readonly #sighting = new IntersectionObserver(() => this.loop.scrolled(), {
    threshold: [0, 0.25, 0.5, 0.75, 1],
  });
  /** The viewport that this one stands in for, while it does. */
  #own: Viewport | undefined;
  #ancestor: Element | undefined;
  #travel = -1;
  /** The scroller's offset as it was last copied from the ancestor. */
  #copied = 0;
  /** The target that was last brought into view, and where that left the ancestor. */
  #shown: { readonly target: Target; readonly scrollTop: number } | undefined;

  constructor(private readonly loop: ScrollLoop) {
    const { channel, scroller } = loop;
    this.#frame = scroller.parentElement as HTMLElement;
    this.#spacer.style.gridArea = '1 / 1';
    channel.onState('pageScroll', (on) => this.#toggle(on));
    channel.onState('stickyOffset', (offset) => {
      this.#frame.style.setProperty('--_sticky-offset', offset);
    });
    loop.on('drawn', () => this.#drawn());
    scroller.addEventListener('focusin', (event) => this.#revealFocus(event));
  }

  get offset(): number {
    this.#prepare();
    const { scroller } = this.loop;
    // The browser has scrolled something into view, or the rows have become fewer.
    const { scrollTop, scrollHeight, clientHeight } = scroller;
    const clamped = scrollTop < this.#copied && scrollTop >= scrollHeight - clientHeight - 1;
    const steady = this.loop.driver.thumb.state === 'aligned';
    if (steady && !clamped && Math.abs(scrollTop - this.#copied) >= 1) this.distance = scrollTop;
    scroller.scrollTop = this.#frame.getBoundingClientRect().top - this.#hostTop();
    this.#copied = scroller.scrollTop;
    return this.#copied;
  }

  set offset(offset: number) {
    this.distance = offset;
  }

  get outer(): Outer {
    return this;
  }

  get distance(): number {
    return this.#sight(this.#attach()).top - this.#hostTop();
  }

  set distance(distance: number) {
    const ancestor = this.#prepare();
    const top = distance - this.distance;
    if (Math.abs(top) >= 0.5) ancestor.scrollBy({ top, behavior: 'instant' });
    this.#copied = this.loop.scroller.scrollTop;
  }

  get inSight(): boolean {
    const { top, bottom } = this.#frame.getBoundingClientRect();
    const sight = this.#sight(this.#attach());
    return bottom > Math.max(0, sight.top) && top < Math.min(innerHeight, sight.bottom);
  }

  /** Those of a frame's lines that are in the window; undefined if it shows none of their room. */
  linesInSight(frame: Frame): Span | undefined {
    if (!this.#own) return frame.visible;
    const { driver, scroller } = this.loop;
    const { offset, extent, bleed } = driver;
    const sight = this.#sight(this.#attach());
    const header = scroller.querySelector('thead')?.offsetHeight ?? bleed.before;
    const top = scroller.getBoundingClientRect().top + header;
    const start = Math.max(-bleed.before, Math.max(0, sight.top) - top);
    const end = Math.min(extent + bleed.after, Math.min(innerHeight, sight.bottom) - top);
    return start < end ? driver.linesBetween(offset + start, offset + end) : undefined;
  }

  /** Brings the element into view if none of it is. */
  revealFrame(): void {
    if (this.#own && !this.inSight) this.#reveal(this.#frame, false);
  }

  /** Forgets the ancestor, which may be another one next time. */
  hostDisconnected(): void {
    if (this.#ancestor) sourceOf(this.#ancestor).removeEventListener('scroll', this.#scrolled);
    this.#observer.disconnect();
    this.#sighting.disconnect();
    this.#copied = 0;
    this.#travel = -1;
    this.#ancestor = undefined;
  }

  #toggle(on: boolean): void {
    const { driver, host } = this.loop;
    if (on === !!this.#own) return;
    host.toggleAttribute('page-scroll', on);
    const { thumb } = driver;
    [thumb.viewport, this.#own] = this.#own ? [this.#own, undefined] : [this, thumb.viewport];
    this.away = false;
    if (on) this.#frame.after(this.#spacer);
    else this.#spacer.remove();
    this.hostDisconnected();
    driver.realign(true);
  }

  readonly #scrolled = (): void => {
    const { driver, course } = this.loop;
    const shown = this.#shown;
    // Where the frame does not stick, the driver sees no step and so would not let go.
    if (shown && shown.target === driver.target && !driver.gliding) {
      if (Math.abs(this.#attach().scrollTop - shown.scrollTop) >= 1) course.leavePage();
    }
    this.loop.scrolled();
  };

  /** A scroll call shows its row, though the frame may not stick at that offset. */
  #drawn(): void {
    if (!this.#own) return;
    const { driver, scroller, lanes, loader } = this.loop;
    const { commanded, index, align, offset } = driver.target ?? {};
    this.#prepare();
    if (commanded && !driver.gliding) {
      const line = offset ? driver.position.index : (index ?? Infinity);
      const item = Math.min(line * lanes, loader.size - 1);
      const row = scroller.querySelector(`[data-row-index="${this.loop.laps.itemAt(item)}"]`);
      if (row) this.#reveal(row, align === 'auto');
      else this.revealFrame();
      this.#shown = driver.target && { target: driver.target, scrollTop: this.#attach().scrollTop };
    }
    this.away = !this.inSight;
  }

  /** Makes the host as tall as the track, and returns what scrolls it. */
  #prepare(): Element {
    const { driver } = this.loop;
    if (driver.trackRange !== this.#travel) {
      this.#travel = driver.trackRange;
      const height =
        this.#travel && this.#travel + Number.parseFloat(getComputedStyle(this.#frame).height);
      this.#spacer.style.height = `${height || 0}px`;
    }
    return this.#attach();
  }

  #attach(): Element {
    const { host } = this.loop;
    if (!this.#ancestor) {
      this.#ancestor = scrollingAncestor(host);
      sourceOf(this.#ancestor).addEventListener('scroll', this.#scrolled, { passive: true });
      this.#observer.observe(this.#ancestor);
      this.#sighting.observe(this.#frame);
      this.#fit();
    }
    return this.#ancestor;
  }

  #fit(): void {
    const ancestor = this.#ancestor;
    let room = '';
    if (ancestor && !isPage(ancestor)) {
      const { paddingTop, paddingBottom } = getComputedStyle(ancestor);
      room = `(${ancestor.clientHeight}px - ${paddingTop} - ${paddingBottom})`;
    }
    this.#frame.style.setProperty('--_room', room);
  }

  #hostTop(): number {
    const { host } = this.loop;
    return host.getBoundingClientRect().top + host.clientTop;
  }

  /** The line at which the frame sticks, and the ancestor's lower edge, in the window. */
  #sight(ancestor: Element): { top: number; bottom: number } {
    const page = isPage(ancestor);
    const edge = page ? 0 : ancestor.getBoundingClientRect().top + ancestor.clientTop;
    const padding = page ? 0 : Number.parseFloat(getComputedStyle(ancestor).paddingTop);
    const top = edge + padding + Number.parseFloat(getComputedStyle(this.#frame).top);
    return { top, bottom: edge + ancestor.clientHeight };
  }

  #revealFocus(event: Event): void {
    const target = event.composedPath()[0] as Element;
    if (this.#ancestor && target.matches(':focus-visible:not(table)')) this.#reveal(target, true);
  }

  /**
   * Before the frame sticks, and after it has let go, a part of it lies outside the ancestor.
   *
   * @param least move no further than it takes; otherwise the frame goes to where it sticks
   */
  #reveal(element: Element, least: boolean): void {
    const ancestor = this.#attach();
    const sight = this.#sight(ancestor);
    const frame = this.#frame.getBoundingClientRect();
    const box = element.getBoundingClientRect();
    const below = Math.max(0, Math.min(box.bottom, frame.bottom) - sight.bottom);
    const above = Math.max(0, sight.top - Math.max(box.top, frame.top));
    const top = least ? below - above : frame.top - sight.top;
    if (below + above >= 1) ancestor.scrollBy({ top, behavior: 'instant' });
    // The ancestor itself may lie outside the window.
    if (!this.inSight) ancestor.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  }
}
