import type { ReactiveController } from 'lit';
import type { ScrollLoop } from './scroll-loop';
import type { Viewport } from './viewport';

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
export class PageScroll implements ReactiveController, Viewport {
  readonly #frame: HTMLElement;
  readonly #spacer = document.createElement('div');
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
  /** The viewport that this one stands in for, while it does. */
  #own: Viewport | undefined;
  #ancestor: Element | undefined;
  #travel = -1;

  constructor(private readonly loop: ScrollLoop) {
    const { channel, scroller } = loop;
    this.#frame = scroller.parentElement as HTMLElement;
    this.#spacer.style.flex = 'none';
    channel.onState('pageScroll', (on) => this.#toggle(on));
    channel.onState('stickyOffset', (offset) => {
      this.#frame.style.setProperty('--_sticky-offset', offset);
    });
    loop.on('drawn', () => this.#own && this.#prepare());
    scroller.addEventListener('focusin', (event) => this.#revealFocus(event));
  }

  get offset(): number {
    this.#prepare();
    const { scroller } = this.loop;
    scroller.scrollTop = this.#frame.getBoundingClientRect().top - this.#hostTop();
    return scroller.scrollTop;
  }

  set offset(offset: number) {
    const ancestor = this.#prepare();
    const top = this.#hostTop() - this.#sight(ancestor).top + offset;
    ancestor.scrollBy({ top, behavior: 'instant' });
  }

  /** Forgets the ancestor, which may be another one next time. */
  hostDisconnected(): void {
    if (this.#ancestor) sourceOf(this.#ancestor).removeEventListener('scroll', this.loop.scrolled);
    this.#observer.disconnect();
    this.#ancestor = undefined;
  }

  #toggle(on: boolean): void {
    const { driver, host } = this.loop;
    if (on === !!this.#own) return;
    host.toggleAttribute('page-scroll', on);
    [driver.viewport, this.#own] = this.#own ? [this.#own, undefined] : [this, driver.viewport];
    if (on) this.#frame.after(this.#spacer);
    else this.#spacer.remove();
    this.hostDisconnected();
    driver.realign();
  }

  /** Makes the host as tall as the track, and returns what scrolls it. */
  #prepare(): Element {
    const { host, driver, scrolled } = this.loop;
    if (driver.trackRange !== this.#travel) {
      this.#travel = driver.trackRange;
      this.#spacer.style.height = `${this.#travel}px`;
    }
    if (!this.#ancestor) {
      this.#ancestor = scrollingAncestor(host);
      sourceOf(this.#ancestor).addEventListener('scroll', scrolled, { passive: true });
      this.#observer.observe(this.#ancestor);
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

  /** Before the frame sticks, and after it has let go, a part of it lies outside the ancestor. */
  #revealFocus(event: Event): void {
    const ancestor = this.#ancestor;
    const target = event.composedPath()[0] as Element;
    if (!ancestor || !target.matches(':focus-visible:not(table)')) return;
    const sight = this.#sight(ancestor);
    const frame = this.#frame.getBoundingClientRect();
    const cell = target.getBoundingClientRect();
    const below = Math.max(0, Math.min(cell.bottom, frame.bottom) - sight.bottom);
    const above = Math.max(0, sight.top - Math.max(cell.top, frame.top));
    ancestor.scrollBy({ top: below - above, behavior: 'instant' });
  }
}

function isPage(element: Element): boolean {
  return element === document.documentElement;
}

function sourceOf(ancestor: Element): EventTarget {
  return isPage(ancestor) ? document : ancestor;
}

/** The nearest scroll container in the flat tree, which is the one that `sticky` goes by. */
function scrollingAncestor(element: Element): Element {
  const { documentElement: page, body } = document;
  const parent =
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  const scrolls = (candidate: Element) =>
    !/visible|clip/.test(getComputedStyle(candidate).overflowY);
  // The body's overflow belongs to the page, unless the root has its own.
  if (!parent || parent === page || (parent === body && !scrolls(page))) return page;
  return scrolls(parent) ? parent : scrollingAncestor(parent);
}
