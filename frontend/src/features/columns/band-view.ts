import { nameParts } from '../../core/app-parts';
import { fill } from '../../core/dom';
import { columnParts, columnStyle, gapBefore } from '../../grid/cell-placement';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid } from '../../grid/grid';
import { cellContent } from './band-content';
import { type Band, cellOf, spanAround } from './bands';

/** A header or footer row in the DOM. Scrolling sideways touches only the cells that come and go. */
export class BandView {
  readonly element = document.createElement('tr');

  /** By the id of their first column. */
  #cells = new Map<number, HTMLElement>();

  constructor(
    private readonly grid: Grid,
    private readonly area: 'header' | 'footer',
  ) {
    this.element.role = 'row';
  }

  /** With `repaint`, the cells that stay are brought up to date too. */
  show(band: Band, drawn: readonly PlacedColumn[], repaint: boolean): void {
    const { grid, area, element } = this;
    const { columns } = grid.columns.layout;
    const old = this.#cells;
    const wanted: [PlacedColumn, PlacedColumn, HTMLElement, boolean][] = [];
    this.#cells = new Map();
    let next = 0;
    for (const column of drawn) {
      if (column.index < next) continue;
      const { from, to } = spanAround(grid, band, column.index);
      const first = columns[from] ?? column;
      const heads = band.kind === 'title' || (area === 'header' && cellOf(band, first.id)?.joined);
      const tag = heads ? 'th' : 'td';
      const kept = old.get(first.id);
      const cell = kept?.localName === tag ? kept : document.createElement(tag);
      if (cell === kept) old.delete(first.id);
      this.#cells.set(first.id, cell);
      wanted.push([first, columns[to - 1] ?? column, cell, repaint || cell !== kept]);
      next = to;
    }
    for (const cell of old.values()) cell.remove();

    let before = element.firstChild;
    let end = 0;
    for (const [first, last, cell, paint] of wanted) {
      if (paint) this.#paint(band, cell, first, last);
      cell.style.marginInlineStart = `${gapBefore(first, end)}px`;
      if (cell === before) before = cell.nextSibling;
      else element.insertBefore(cell, before);
      end = last.start + last.width;
    }
    if (repaint) element.setAttribute('part', `row ${area}-row ${band.kind}-row`);
  }

  #paint(band: Band, element: HTMLElement, first: PlacedColumn, last: PlacedColumn): void {
    const { grid, area } = this;
    const cell = cellOf(band, first.id);
    const { joined, align = joined ? 'center' : (first.definition.align ?? 'start') } = cell ?? {};
    const count = grid.columns.layout.columns.length;
    const parts = `${columnParts(first, count)} ${columnParts(last, count)} ${area}-cell`;
    const width = last.start + last.width - first.start;
    element.role = element.localName === 'th' ? 'columnheader' : 'gridcell';
    element.setAttribute('part', `${parts}${joined ? ' joined-cell' : ''}`);
    nameParts(element, cell?.part);
    element.className = align;
    element.style.cssText = columnStyle({ ...(first.frozen === 'end' ? last : first), width });
    element.ariaColIndex = String(first.index + 1);
    element.ariaColSpan = first === last ? null : String(last.index - first.index + 1);
    if (joined) element.removeAttribute('data-column-key');
    else element.setAttribute('data-column-key', first.definition.key);
    fill(element, cellContent(grid, band, first, element));
  }
}
