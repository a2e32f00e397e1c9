import type { Grid, GridFeature } from './grid';

/** Follows the sizes of the viewport, the header, the footer and the theme's row. */
export class GridSize implements GridFeature {
  readonly #observer = new ResizeObserver((entries) => this.#observed(entries));
  readonly #sizes = new Map<Element, ResizeObserverEntry>();
  readonly #probe: Element;
  #pending = 0;

  constructor(private readonly grid: Grid) {
    this.#probe = grid.frameElement.querySelector('#probe') as Element;
  }

  hostConnected(): void {
    const { core, head, foot } = this.grid;
    for (const element of [core.scroller, head, foot, this.#probe]) this.#observer.observe(element);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.grid.core.resized(0, false);
  }

  #observed(entries: ResizeObserverEntry[]): void {
    for (const entry of entries) this.#sizes.set(entry.target, entry);
    if (!this.#sizes.get(this.grid.core.scroller)?.contentRect.width) {
      this.grid.core.resized(0, false);
    }
    // Drawing can bring a scrollbar, and the browser reports that as a loop if it is done here.
    cancelAnimationFrame(this.#pending);
    this.#pending = requestAnimationFrame(() => this.#apply());
  }

  #apply(): void {
    const { grid } = this;
    const { core, columns, frameElement } = grid;
    const box = (element: Element) => this.#sizes.get(element)?.contentRect ?? new DOMRect();
    const { width, height } = box(core.scroller);
    if (width === 0 || !grid.host.isConnected) return;
    const outer = this.#sizes.get(core.scroller)?.borderBoxSize[0];
    const header = box(grid.head).height;
    const footer = box(grid.foot).height;
    const lengths = {
      '--_header-height': header,
      '--_footer-height': footer,
      '--_viewport-width': width,
      '--_scrollbar-width': (outer?.inlineSize ?? width) - width,
      '--_scrollbar-height': (outer?.blockSize ?? height) - height,
    };
    for (const [name, length] of Object.entries(lengths)) {
      frameElement.style.setProperty(name, `${length}px`);
    }
    const probe = box(this.#probe);
    if (width !== columns.width || probe.width !== grid.fontSize) {
      columns.width = width;
      grid.fontSize = probe.width;
      columns.invalidate();
    }
    if (probe.height !== grid.themeRowHeight) {
      grid.themeRowHeight = probe.height;
      grid.heights.reset();
    }
    core.resized(height - header - footer, true);
  }
}
