import { html, nothing } from 'lit';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid } from '../../grid/grid';
import type { ColumnDefinition } from '../../wire';
import { type Band, cellOf } from './bands';

declare module '../../wire' {
  interface ColumnDefinition {
    readonly sortMark?: 'start' | 'end';
    readonly noMenu?: true;
    /** The kind of its total, in capitals. */
    readonly total?: string;
  }
  interface States {
    headerMenu: boolean;
    /** By column id: the text, or false if it failed. One that is on its way is left out. */
    totals: Readonly<Record<number, string | false>>;
  }
}

export function hasMenu(grid: Grid, { noMenu }: ColumnDefinition): boolean {
  return !!grid.channel.states.headerMenu && !noMenu;
}

/** What stands in a header or footer cell. The cell gets the attributes that go with it. */
export function cellContent(grid: Grid, band: Band, column: PlacedColumn, element: HTMLElement) {
  const { channel } = grid;
  const { id, key, header = '', sortable, sortMark, resizable, total } = column.definition;
  const { text, slot, controls = [] } = cellOf(band, id) ?? {};
  const label = (part: string, content = '') =>
    html`<span part=${part}>${slot ? slotNamed(slot) : content}</span>`;
  const title = band.kind === 'title';
  const order = (title && channel.states.sort) || [];
  const rank = order.findIndex((sort) => sort.column === id);
  const menu = title && hasMenu(grid, column.definition);
  element.ariaSort = order[rank]?.direction ?? (title && sortable ? 'none' : null);
  element.ariaHasPopup = menu ? 'menu' : null;
  // The names of its buttons would otherwise be read with each cell of the column.
  element.ariaLabel = (title && header) || null;

  if (band.kind === 'total' && total) {
    const value = channel.states.totals?.[id] ?? '…';
    const name = text ?? channel.text(`total${total[0]}${total.slice(1).toLowerCase()}`);
    return html`${label('total-label', name)} <span part="total-value${value === false ? ' error-cell' : ''}">${value === false ? channel.text('cellError') : value}</span>`;
  }
  if (!title) return slot || text ? label('heading-label', text) : nothing;
  return [
    label('header-label', header),
    element.ariaSort &&
      html`<span part="sort-indicator" class=${sortMark ?? ''} aria-hidden="true" data-rank=${rank >= 0 && order.length > 1 ? rank + 1 : nothing}></span>`,
    controls.map(slotNamed),
    menu
      ? html`<button part="menu-button" tabindex="-1" aria-label=${channel.text('headerMenu', header || key)}></button>`
      : nothing,
    resizable && html`<div part="resize-handle"></div>`,
  ];
}

function slotNamed(name: string) {
  return html`<slot name=${name}></slot>`;
}
