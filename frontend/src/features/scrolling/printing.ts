import { css } from 'lit';
import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';

/** A virtualised grid prints columns out of view up to this width, which is half size on A4. */
const MAX_WIDTH = 1400;

/**
 * Fits the columns to the paper. No script runs once the paper's width is known, so each cell gets
 * its place in two units that the print styles work out: `--_pixel`, which shrinks where the paper
 * is too narrow, and `--_share`, a share of the room that is left over.
 */
export class Printing implements GridFeature {
  readonly #media = matchMedia('print');
  #listening: AbortController | undefined;
  /** While it is printed: the columns on the paper, and the sideways offset to come back to. */
  #job: { readonly ids: ReadonlySet<number>; readonly offset: number } | undefined;

  constructor(private readonly grid: Grid) {
    grid.loop.on('drawn', () => this.#job && this.#fit());
  }

  hostConnected(): void {
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    addEventListener('beforeprint', () => this.#begin(), { signal });
    addEventListener('afterprint', () => this.#media.matches || this.#end(), { signal });
    const changed = () => (this.#media.matches ? this.#begin() : this.#end());
    this.#media.addEventListener('change', changed, { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  pinnedColumns(layout: ColumnLayout): PlacedColumn[] {
    const ids = this.#job?.ids;
    return ids ? layout.columns.filter(({ id }) => ids.has(id)) : [];
  }

  #begin(): void {
    const { loop, columns } = this.grid;
    if (this.#job || !loop.frame) return;
    this.#job = { ids: new Set(this.#choose().map(({ id }) => id)), offset: columns.offset };
    loop.draw();
  }

  #end(): void {
    const { loop, columns, frameElement } = this.grid;
    if (!this.#job) return;
    frameElement.classList.remove('paper');
    columns.offset = this.#job.offset;
    this.#job = undefined;
    columns.restore();
    loop.driver.realign();
    loop.requestDraw();
  }

  /** The columns in view, and as many of their loaded neighbours as stay readable. */
  #choose(): PlacedColumn[] {
    const { loop, columns, channel } = this.grid;
    const { layout, offset, width, sizing } = columns;
    if (channel.states.virtualized === false) return [...layout.columns];
    const chosen = layout.between(offset + layout.startWidth, offset + width - layout.endWidth);
    const scrolling = chosen.filter(({ frozen }) => !frozen).map(({ index }) => index);
    let total = chosen.reduce((sum, { definition }) => sum + sizing.basisOf(definition), 0);
    const after = layout.columns.slice((scrolling.at(-1) ?? Infinity) + 1);
    const before = layout.columns.slice(0, scrolling[0] ?? 0).reverse();
    for (const side of [after, before]) {
      for (const column of side.filter(({ frozen }) => !frozen)) {
        const basis = sizing.basisOf(column.definition);
        if (total + basis > MAX_WIDTH || !loop.loader.cache.columns.has(column.id)) break;
        total += basis;
        chosen.push(column);
      }
    }
    return chosen;
  }

  #fit(): void {
    const { columns, table, frameElement, loop, fontSize } = this.grid;
    /** Before each column, and after the last: the pixels and the shares of those on the paper. */
    const edges = [{ pixels: 0, shares: 0 }];
    let pixels = 0;
    let shares = 0;
    for (const { id, definition } of columns.layout.columns) {
      if (this.#job?.ids.has(id)) {
        pixels += columns.sizing.basisOf(definition);
        shares += definition.flexGrow ?? 1;
      }
      edges.push({ pixels, shares });
    }
    const between = (from: number, to: number) => {
      const [start, end] = [edges[from], edges[to]];
      if (!start || !end || end.pixels <= start.pixels) return '';
      return `calc(${end.pixels - start.pixels} * var(--_pixel) + ${end.shares - start.shares} * var(--_share))`;
    };
    for (const row of table.querySelectorAll('tr')) {
      let end = 0;
      for (const cell of row.querySelectorAll<HTMLElement>('[aria-colindex]')) {
        const from = Number(cell.ariaColIndex) - 1;
        const to = from + Number(cell.ariaColSpan ?? 1);
        const width = between(from, to);
        cell.toggleAttribute('data-unprinted', !width);
        if (!width) continue;
        cell.style.setProperty('--_width', width);
        cell.style.setProperty('--_gap', between(end, from) || '0px');
        end = to;
      }
    }
    const { style } = loop.scroller;
    style.setProperty('--_pixels', String(pixels || 1));
    style.setProperty('--_shares', String(shares || 1));
    style.setProperty('--_font-pixels', String(fontSize));
    frameElement.classList.add('paper');
  }
}

export const printStyles = css`
  @media print {
    .paper [part~='scroller'] {
      container-type: inline-size;
    }
    .paper table {
      --_pixel: min(1px, 100cqw / var(--_pixels));
      --_share: calc(max(0px, 100cqw - var(--_pixels) * 1px) / var(--_shares));
      --_viewport-width: 100cqw;
      --_frozen-start: 0px;
      --_frozen-end: 0px;
      --_cell-padding: var(--deep-grid-cell-padding, calc(12 * var(--_pixel)));
      width: 100% !important;
      table-layout: fixed;
    }
    .paper :is(thead, tfoot) {
      font-size: calc(0.875 * var(--_font-pixels) * var(--_pixel));
    }
    .paper tbody {
      font-size: calc(var(--_font-pixels) * var(--_pixel));
    }
    .paper [aria-colindex] {
      inset-inline: auto !important;
      width: var(--_width) !important;
      margin-inline-start: var(--_gap) !important;
    }
    .paper [part~='frozen-to-end-cell'] {
      order: 0;
    }
    .paper [part='group-heading'] {
      max-width: 100% !important;
    }
    .paper [data-unprinted],
    #frame.paper::before,
    #frame.paper::after {
      display: none !important;
    }
    /* All rows flow, so that none is cut in two and the header repeats on each page. */
    :host([unvirtualized]) table {
      display: table;
      border-spacing: 0;
    }
    :host([unvirtualized]) :is(thead, tbody, tfoot) {
      position: static;
      display: revert;
      height: auto !important;
    }
    :host([unvirtualized]) tbody tr {
      position: static;
      margin: 0 !important;
      break-inside: avoid;
    }
  }
`;
