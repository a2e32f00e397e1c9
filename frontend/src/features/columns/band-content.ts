import { type Content, h } from '../../core/dom';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid } from '../../grid/grid';
import type { ColumnDefinition } from '../../wire';
import { type Band, cellOf } from './bands';

declare module '../../wire' {
  interface ColumnDefinition {
    readonly sortMark?: 'start' | 'end';
    readonly noMenu?: true;
    readonly total?: 'sum' | 'average' | 'minimum' | 'maximum' | 'count';
  }
  interface States {
    headerMenu: boolean;
    /** By column id: the text, or null if it failed. One that is on its way is left out. */
    totals: Readonly<Record<number, string | null>>;
  }
}

export function hasMenu(grid: Grid, { noMenu }: ColumnDefinition): boolean {
  return !!grid.channel.states.headerMenu && !noMenu;
}

/** What stands in a header or footer cell. The cell gets the attributes that go with it. */
export function cellContent(
  grid: Grid,
  band: Band,
  column: PlacedColumn,
  element: HTMLElement,
): Content[] {
  const { channel } = grid;
  const { id, key, header = '', sortable, sortMark, resizable, total } = column.definition;
  const { text, slot, control } = cellOf(band, id) ?? {};
  const label = (part: string, content = '') =>
    h('span', { part }, slot ? slotNamed(slot) : content);
  const title = band.kind === 'title';
  const order = (title && channel.states.sort) || [];
  const rank = order.findIndex((sort) => sort.column === id);
  const menu = title && hasMenu(grid, column.definition);
  element.ariaSort = order[rank]?.direction ?? (title && sortable ? 'none' : null);
  element.ariaHasPopup = menu ? 'menu' : null;
  // The names of its buttons would otherwise be read with each cell of the column.
  element.ariaLabel = (title && header) || null;

  if (band.kind === 'total' && total) {
    const value = channel.states.totals?.[id];
    const name = text ?? channel.text(`total${total[0]?.toUpperCase()}${total.slice(1)}`);
    const failed = value === null;
    const part = failed ? 'total-value error-cell' : 'total-value';
    const shown = h('span', { part }, failed ? channel.text('cellError') : (value ?? '…'));
    return [label('total-label', name), ' ', shown];
  }
  if (!title) return [(slot || text) && label('heading-label', text)];
  const mark = { class: sortMark, 'data-rank': rank >= 0 && order.length > 1 && rank + 1 };
  const menuLabel = channel.text('headerMenu', header || key);
  return [
    label('header-label', header),
    element.ariaSort && h('span', { part: 'sort-indicator', 'aria-hidden': 'true', ...mark }),
    control && slotNamed(control),
    menu && h('button', { part: 'menu-button', tabindex: -1, 'aria-label': menuLabel }),
    resizable && h('div', { part: 'resize-handle' }),
  ];
}

function slotNamed(name: string) {
  return h('slot', { name });
}
