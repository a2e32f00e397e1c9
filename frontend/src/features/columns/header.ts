import { css, html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { columnParts, columnStyle, gapBefore } from '../../grid/cell-placement';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';

/** Draws the header row, and sorts by it. */
export class Header implements GridFeature {
  #drawn: readonly PlacedColumn[] | undefined;

  constructor(private readonly grid: Grid) {
    grid.channel.onState('sort', () => {
      this.#drawn = undefined;
    });
  }

  draw(): void {
    const columns = this.grid.columns.drawn;
    if (columns === this.#drawn) return;
    this.#drawn = columns;
    const cells = repeat(
      columns,
      ({ id }) => id,
      (column, at) => this.#cell(column, columns[at - 1]),
    );
    render(
      html`<tr role="row" part="row header-row" aria-rowindex="1">${cells}</tr>`,
      this.grid.head,
    );
  }

  key(event: KeyboardEvent, place: Place): boolean {
    const column = this.grid.columns.layout.columns[place.column];
    const activates = event.key === 'Enter' || event.key === ' ';
    return place.area === 'header' && activates && this.#sort(column, event.shiftKey);
  }

  #sort(column: PlacedColumn | undefined, add: boolean): boolean {
    if (!column?.definition.sortable || this.grid.disabled) return false;
    this.grid.channel.call('sort', { column: column.id, add });
    return true;
  }

  #cell(column: PlacedColumn, previous: PlacedColumn | undefined) {
    const { key, header = '', sortable, align = 'start' } = column.definition;
    const order = this.grid.channel.states.sort ?? [];
    const rank = order.findIndex((sort) => sort.column === column.id);
    const gap = gapBefore(column, previous ? previous.start + previous.width : 0);
    return html`<th
      role="columnheader"
      part="${columnParts(column, this.grid.columns.layout.columns.length)} header-cell"
      class=${align}
      style="${columnStyle(column)}margin-inline-start:${gap}px"
      data-column-key=${key}
      aria-colindex=${column.index + 1}
      aria-sort=${order[rank]?.direction ?? (sortable ? 'none' : nothing)}
      @click=${(event: MouseEvent) => this.#sort(column, event.shiftKey)}
    ><span part="header-label">${header}</span>${
      sortable || rank >= 0
        ? html`<span part="sort-indicator" aria-hidden="true" data-rank=${rank >= 0 && order.length > 1 ? rank + 1 : nothing}></span>`
        : nothing
    }</th>`;
  }
}

export const headerStyles = css`
  th {
    display: flex;
    gap: 0.35em;
    align-items: center;
    font-weight: inherit;
  }
  th.center {
    justify-content: center;
  }
  th.end {
    flex-direction: row-reverse;
  }
  th[aria-sort] {
    cursor: pointer;
    user-select: none;
  }
  th[aria-sort$='ending'] {
    color: var(--_accent-text-color);
  }
  [part='header-label'] {
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
  }
  [part='sort-indicator'] {
    display: flex;
    flex: none;
    gap: 2px;
    align-items: center;
    font-size: 0.75em;
  }
  [part='sort-indicator']::before {
    content: '';
    width: 8px;
    height: 12px;
    background: currentColor;
    forced-color-adjust: preserve-parent-color;
    clip-path: polygon(50% 20%, 100% 75%, 0 75%);
  }
  [part='sort-indicator']::after {
    content: attr(data-rank);
  }
  [aria-sort='descending'] [part='sort-indicator']::before {
    scale: 1 -1;
  }
  [aria-sort='none'] [part='sort-indicator']::before {
    opacity: 0.35;
    clip-path: polygon(50% 0, 100% 40%, 0 40%, 50% 0, 50% 100%, 0 60%, 100% 60%, 50% 100%);
  }
`;
