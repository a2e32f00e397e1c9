import { css } from 'lit';
import { h } from '../../core/dom';
import { columnParts, columnStyle, gapBefore } from '../../grid/cell-placement';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';

/** A grid that takes the height of its rows shows this many. */
const LEAST_ROWS = 3;

/** Fills a grid that is loading and has no rows with skeleton cells. */
export class Skeleton implements GridFeature {
  readonly #element = h('div', { id: 'skeleton', 'aria-hidden': 'true' });
  #shown: { columns: readonly PlacedColumn[]; rows: number } | undefined;

  constructor(private readonly grid: Grid) {}

  draw(): void {
    const { loop, columns, body, themeRowHeight, channel } = this.grid;
    if (!loop.status.awaitsRows) {
      if (this.#shown) this.#element.remove();
      this.#shown = undefined;
      return;
    }
    const height = channel.states.rowHeight?.pixels ?? themeRowHeight;
    const rows = Math.max(LEAST_ROWS, Math.ceil(loop.driver.extent / height));
    if (this.#shown?.columns === columns.drawn && this.#shown.rows === rows) return;
    this.#shown = { columns: columns.drawn, rows };
    const row = h('tr', { part: 'row body-row', style: `height:${height}px` });
    let end = 0;
    for (const column of columns.drawn) {
      const part = `${columnParts(column, columns.layout.columns.length)} body-cell loading-cell`;
      const style = `${columnStyle(column)}margin-inline-start:${gapBefore(column, end)}px`;
      row.append(h('td', { part, style, role: 'none' }));
      end = column.start + column.width;
    }
    this.#element.style.minHeight = `${LEAST_ROWS * height}px`;
    this.#element.replaceChildren(...Array.from({ length: rows }, () => row.cloneNode(true)));
    body.element.after(this.#element);
  }
}

export const skeletonStyles = css`
  #skeleton {
    flex: 1;
    overflow: clip;
    contain: size;
  }
`;
