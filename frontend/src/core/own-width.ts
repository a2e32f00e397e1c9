import { flatParent, h } from './dom';
import type { ScrollLoop } from './scroll-loop';

/** Boxes that are as wide as their content, unless the app has given them a width. */
const OVERLAYS = 'dialog,[part~=overlay],[popover]';

/**
 * Asks for room where nothing else gives the element a width, as in a dialog without one. In any
 * other layout it asks for none, since that would take room from its neighbours.
 */
export class OwnWidth {
  /** A grid track that can shrink to nothing, so that a narrow window still wins. */
  readonly #strut = h('div', { style: 'display:grid' });
  #wanted = '';
  #pending = 0;

  constructor(private readonly loop: ScrollLoop) {
    loop.scroller.before(this.#strut);
    // It also tells of a scrollbar, and of an element that is shown with no width at all.
    const observer = new ResizeObserver(() => this.#decideSoon());
    loop.host.addController({
      hostConnected: () => observer.observe(loop.scroller),
      hostDisconnected: () => observer.disconnect(),
    });
  }

  /** @param width a CSS length, without the scrollbar */
  want(width: string): void {
    if (width !== this.#wanted) this.#decideSoon();
    this.#wanted = width;
  }

  #decideSoon(): void {
    cancelAnimationFrame(this.#pending);
    this.#pending = requestAnimationFrame(() => this.#decide());
  }

  #decide(): void {
    const { host, scroller } = this.loop;
    const { style } = this.#strut;
    let overlay = flatParent(host);
    while (overlay && !overlay.matches(OVERLAYS)) overlay = flatParent(overlay);
    const { offsetWidth, clientWidth } = scroller;
    if (scroller.getClientRects().length === 0) return;
    if (!overlay && !style.gridTemplateColumns && offsetWidth > 0) return;

    const { scrollTop, scrollLeft } = scroller;
    style.gridTemplateColumns = '';
    const collapsed = scroller.offsetWidth === 0;
    const without = overlay?.clientWidth;
    style.gridTemplateColumns = `minmax(0, calc(${this.#wanted} + ${offsetWidth - clientWidth}px))`;
    if (!collapsed && overlay?.clientWidth === without) style.gridTemplateColumns = '';
    // The trial has laid the rows out at another width.
    if (scroller.scrollTop !== scrollTop || scroller.scrollLeft !== scrollLeft) {
      scroller.scrollTo(scrollLeft, scrollTop);
    }
  }
}
