import { SizeObserver } from '../core/size-observer';
import type { Grid, GridFeature } from './grid';

/** Follows the sizes of the viewport, the header, the footer and the theme's row. */
export class GridSize implements GridFeature {
  readonly #sizes: SizeObserver;
  readonly #probe: Element;

  constructor(private readonly grid: Grid) {
    const { loop, head, foot, frameElement } = grid;
    this.#probe = frameElement.querySelector('#probe') as Element;
    this.#sizes = new SizeObserver(loop, [head, foot, this.#probe], () => this.#apply());
  }

  hostConnected(): void {
    this.#sizes.hostConnected();
  }

  hostDisconnected(): void {
    this.#sizes.hostDisconnected();
  }

  #apply(): void {
    const { grid } = this;
    const { loop, columns, frameElement } = grid;
    const box = (element: Element) => this.#sizes.contentBox(element);
    const { width, height } = box(loop.scroller);
    const outer = this.#sizes.borderBox(loop.scroller);
    const header = box(grid.head).height;
    const footer = box(grid.foot).height;
    const lengths = {
      '--_header-height': header,
      '--_footer-height': footer,
      '--_viewport-width': width,
      // What a border of one pixel measures under zoom, which rounds it to device pixels.
      '--_hairline': Math.max(1, Math.floor(devicePixelRatio)) / devicePixelRatio,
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
    grid.heights.checkMode();
    loop.resized(height - header - footer, true);
  }
}
