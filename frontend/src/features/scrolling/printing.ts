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
    const { loop, columns, head, body, foot } = this.grid;
    if (this.#job || !loop.frame) return;
    for (const area of [head, body.element, foot]) {
      area.style.setProperty(
        '--_font-pixels',
        String(Number.parseFloat(getComputedStyle(area).fontSize)),
      );
    }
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
    const { layout, offset, width } = columns;
    if (channel.states.virtualized === false) return [...layout.columns];
    const chosen = layout.between(offset + layout.startWidth, offset + width - layout.endWidth);
    const scrolling = chosen.filter(({ frozen }) => !frozen).map(({ index }) => index);
    let total = chosen.reduce((sum, column) => sum + this.#basisOf(column), 0);
    const after = layout.columns.slice((scrolling.at(-1) ?? Infinity) + 1);
    const before = layout.columns.slice(0, scrolling[0] ?? 0).reverse();
    for (const side of [after, before]) {
      for (const column of side.filter(({ frozen }) => !frozen)) {
        const basis = this.#basisOf(column);
        if (total + basis > MAX_WIDTH || !loop.loader.cache.columns.has(column.id)) break;
        total += basis;
        chosen.push(column);
      }
    }
    return chosen;
  }

  /** Rows that stand at fixed places cannot grow, so their text must wrap as on the screen. */
  #basisOf({ definition, width }: PlacedColumn): number {
    const { heights, channel, columns } = this.grid;
    const asShown = heights.wraps && channel.states.virtualized !== false;
    return asShown ? width : columns.sizing.basisOf(definition);
  }

  #fit(): void {
    const { columns, table, frameElement, loop, body } = this.grid;
    /** Before each column, and after the last: the pixels and the shares of those on the paper. */
    const edges = [{ pixels: 0, shares: 0 }];
    let pixels = 0;
    let shares = 0;
    for (const column of columns.layout.columns) {
      if (this.#job?.ids.has(column.id)) {
        pixels += this.#basisOf(column);
        shares += column.definition.flexGrow ?? 1;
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
    for (const [index, { element }] of body.rows) {
      element.style.setProperty(
        '--_height',
        `${index < 0 ? 0 : loop.driver.layout.sizeOf(index)}px`,
      );
    }
    frameElement.classList.add('paper');
  }
}

export const printStyles = css`
  @media print {
    .paper [part~='scroller'] {
      --_screen-padding: var(--_cell-padding);
      overflow: hidden;
      container-type: inline-size;
    }
    .paper table {
      /* The widths are rounded, and must not add up to more than a row. */
      --_room: calc(100cqw - 1px);
      --_pixel: min(1px, var(--_room) / var(--_pixels));
      --_share: calc(max(0px, var(--_room) - var(--_pixels) * 1px) / var(--_shares));
      --_viewport-width: 100cqw;
      --_frozen-start: 0px;
      --_frozen-end: 0px;
      --_cell-padding: min(var(--_screen-padding), 16 * var(--_pixel));
      width: 100% !important;
      table-layout: fixed;
    }
    .paper :is(thead, tbody, tfoot) {
      font-size: calc(var(--_font-pixels) * var(--_pixel));
    }
    /* A smaller font would leave a row shorter than its merged cells. */
    :host(:not([unvirtualized])) .paper tr.measured {
      align-content: stretch;
      min-height: var(--_height) !important;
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
      inset-inline: auto !important;
      min-width: 0 !important;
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
    /* A cell as tall as its run could not be parted between pages. */
    :host([unvirtualized]) td[part~='merged-cell'] {
      align-self: stretch;
      height: auto !important;
      margin-bottom: 0 !important;
      border: 0;
    }
  }
`;
