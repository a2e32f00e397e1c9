import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import { BandView } from './band-view';
import { bandsOf } from './bands';

/** Draws the header and the footer, for the same columns as the body. */
export class Headings implements GridFeature {
  readonly #views = { header: [] as BandView[], footer: [] as BandView[] };
  #drawn: readonly PlacedColumn[] | undefined;
  /** The layout that the cells were painted for, unless they are out of date. */
  #painted: unknown;
  #size = 0;

  constructor(private readonly grid: Grid) {
    for (const state of ['headings', 'sort', 'totals', 'headerMenu', 'texts'] as const) {
      grid.channel.onState(state, () => {
        this.#painted = undefined;
      });
    }
  }

  draw(): void {
    this.show(this.grid.columns.drawn);
  }

  show(columns: readonly PlacedColumn[]): void {
    const { grid } = this;
    const { size } = grid.loop.loader;
    const repaint = this.#painted !== grid.columns.layout;
    if (!repaint && columns === this.#drawn && size === this.#size) return;
    this.#painted = grid.columns.layout;
    this.#drawn = columns;
    this.#size = size;
    let rowIndex = 1;
    for (const [area, parent] of [
      ['header', grid.head],
      ['footer', grid.foot],
    ] as const) {
      const views = this.#views[area];
      const bands = columns.length > 0 ? bandsOf(grid, area) : [];
      for (const view of views.splice(bands.length)) view.element.remove();
      bands.forEach((band, at) => {
        const view = views[at] ?? new BandView(grid, area);
        if (!views[at]) parent.append(view.element);
        views[at] = view;
        view.element.ariaRowIndex = String(rowIndex++);
        view.show(band, columns, repaint);
      });
      rowIndex += size;
    }
  }
}
