import type { Row } from '../core/tile-cache';
import { gapBefore } from './cell-placement';
import { CellView } from './cell-view';
import type { PlacedColumn } from './column-layout';
import type { Grid } from './grid';

/** How a row's merged cells stand, by merge level: the rows they span, and their height. */
export type MergedCells = ReadonlyMap<number, readonly [rows: number, height: number]>;

/** A pooled body row. */
export class RowView {
  readonly element = document.createElement('tr');
  /** By column id. A cell that another covers is not among them. */
  readonly cells = new Map<number, CellView>();
  /** Below zero for a sticky section row whose index is not known. */
  index = Number.NaN;
  /** Undefined while it is loading. */
  data: Row | undefined;

  #columns: readonly PlacedColumn[] = [];
  #mergedKey = '';
  #placement = '';
  #top = Number.NaN;
  #lacksData = false;
  #busy = false;
  #dirty = true;

  constructor(private readonly grid: Grid) {
    this.element.role = 'row';
    this.element.setAttribute('part', 'row body-row');
  }

  /** Has the next frame paint it, though its data is the same. */
  invalidate(): void {
    this.#dirty = true;
  }

  /** Puts the row `top` pixels into the body. */
  placeAt(top: number): void {
    this.#setPlacement('');
    if (top !== this.#top) this.element.style.marginTop = `${top}px`;
    this.#top = top;
  }

  /** Makes the row stick `top` pixels below the header, above deeper section rows. */
  stickAt(top: number, height: number, depth: number): void {
    this.#setPlacement(`${top} ${height} ${depth}`);
    const { style } = this.element;
    style.top = `calc(var(--_header-height) + ${top}px)`;
    style.margin = `0 0 ${-height}px`;
    style.zIndex = String(20 - depth);
    this.#top = Number.NaN;
  }

  /** Makes it the row with this index, and leaves its content as it is. */
  number(index: number): void {
    const { element } = this;
    if (index < 0) {
      element.removeAttribute('data-row-index');
      element.removeAttribute('aria-rowindex');
    } else {
      element.setAttribute('data-row-index', String(index));
      element.setAttribute('aria-rowindex', String(index + 1 + this.grid.headerRows));
      if (this.index < 0 || index % 2 !== this.index % 2) {
        element.part.toggle('even-row', index % 2 === 0);
        element.part.toggle('odd-row', index % 2 === 1);
      }
    }
    this.index = index;
  }

  /** @returns whether it now shows other data */
  show(
    index: number,
    data: Row | undefined,
    columns: readonly PlacedColumn[],
    merged: MergedCells | undefined,
  ): boolean {
    const changed = this.#dirty || index !== this.index || data !== this.data;
    const mergedKey = merged ? [...merged].join() : '';
    if (!changed && columns === this.#columns && mergedKey === this.#mergedKey) return false;
    if (index !== this.index || this.#dirty) this.number(index);
    this.data = data;
    this.#dirty = false;
    this.#mergedKey = mergedKey;
    this.#showCells(columns, merged, changed);
    if (changed) for (const feature of this.grid.features) feature.paintRow?.(this);
    return changed;
  }

  /** Nothing is loaded for a row that is parked out of sight, so it would be busy for ever. */
  markBusy(parked: boolean): void {
    const busy = this.#lacksData && !parked;
    if (busy !== this.#busy) this.element.ariaBusy = busy ? 'true' : null;
    this.#busy = busy;
  }

  dispose(): void {
    for (const feature of this.grid.features) feature.disposeRow?.(this);
    for (const cell of this.cells.values()) cell.dispose();
    this.element.remove();
  }

  #setPlacement(placement: string): void {
    if (!placement !== !this.#placement) {
      const { part, style } = this.element;
      part.toggle('stuck-row', !!placement);
      if (!placement) style.top = style.marginBottom = style.zIndex = '';
    }
    this.#placement = placement;
  }

  #showCells(columns: readonly PlacedColumn[], merged: MergedCells | undefined, repaint: boolean) {
    const { cells, grid, element } = this;
    this.#columns = columns;
    const shown = new Set<CellView>();
    let previous: CellView | undefined;
    let end = 0;
    this.#lacksData = !this.data;
    for (const column of columns) {
      const run = merged?.get(column.level);
      if (column.start < end || run?.[0] === 0) continue;
      let cell = cells.get(column.id);
      if (cell && cell.column !== column && !cell.suits(column)) {
        cell.dispose();
        cell = undefined;
      }
      const fresh = !cell;
      if (!cell) {
        cell = new CellView(grid, this, column);
        cells.set(column.id, cell);
        if (previous) previous.element.after(cell.element);
        else element.prepend(cell.element);
      } else if (cell.column !== column && !follows(cell, previous)) {
        element.insertBefore(cell.element, previous?.element.nextSibling ?? element.firstChild);
      }
      const last = grid.lastColumnOf(this, column);
      const relaid = cell.column !== column;
      const width = last.start + last.width - column.start;
      cell.place(column, gapBefore(column, end), width, last.index - column.index + 1);
      if (run) cell.span(run[0], run[1]);
      if (fresh || repaint || relaid) cell.paint();
      this.#lacksData ||= cell.value === undefined;
      end = column.start + width;
      previous = cell;
      shown.add(cell);
    }
    if (shown.size < cells.size) {
      for (const [id, cell] of cells) {
        if (shown.has(cell)) continue;
        cell.dispose();
        cells.delete(id);
      }
    }
  }
}

function follows(cell: CellView, previous: CellView | undefined): boolean {
  return cell.element.previousSibling === (previous?.element ?? null);
}
