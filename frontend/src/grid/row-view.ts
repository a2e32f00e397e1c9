import type { Row } from '../core/tile-cache';
import { gapBefore } from './cell-placement';
import { CellView } from './cell-view';
import type { PlacedColumn } from './column-layout';
import type { Grid } from './grid';
import type { Shiftable } from './row-shifts';

/** A pooled body row. */
export class RowView implements Shiftable {
  readonly element = document.createElement('tr');
  /** By column id. A cell that another covers is not among them. */
  readonly cells = new Map<number, CellView>();
  /** Below zero for a sticky section row whose index is not known. */
  index = Number.NaN;
  /** Undefined while it is loading. */
  data: Row | undefined;
  top: number | undefined;
  margin: number | undefined;

  #columns: readonly PlacedColumn[] = [];
  /** How its merged cells stand, by merge level. */
  readonly #runs: { rows: number; height: number }[] = [];
  #runsChanged = false;
  #placement = '';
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

  /** Has the row stand `top` pixels into the body, once `RowShifts` has placed it. */
  placeAt(top: number): void {
    this.#setPlacement('');
    this.top = top;
  }

  setMargin(pixels: number): void {
    if (pixels !== this.margin) this.element.style.marginTop = `${pixels}px`;
    this.margin = pixels;
  }

  /** Makes the row stick `top` pixels below the header, above deeper section rows. */
  stickAt(top: number, height: number, depth: number): void {
    this.#setPlacement(`${top} ${height} ${depth}`);
    const { style } = this.element;
    style.top = `calc(var(--_header-height) + ${top}px)`;
    style.margin = `0 0 ${-height}px`;
    style.zIndex = String(20 - depth);
    this.top = this.margin = undefined;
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

  /** Sets the rows that its cell at a merge level spans, which are none if another covers it. */
  merge(level: number, rows: number, height: number): void {
    const run = this.#runs[level];
    if (run?.rows === rows && run.height === height) return;
    this.#runs[level] = { rows, height };
    this.#runsChanged = true;
  }

  /** @returns whether it now shows other data */
  show(index: number, data: Row | undefined, columns: readonly PlacedColumn[]): boolean {
    const changed = this.#dirty || index !== this.index || data !== this.data;
    if (!changed && columns === this.#columns && !this.#runsChanged) return false;
    if (index !== this.index || this.#dirty) this.number(index);
    this.data = data;
    this.#dirty = false;
    this.#runsChanged = false;
    this.#showCells(columns, changed);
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

  #showCells(columns: readonly PlacedColumn[], repaint: boolean) {
    const { cells, grid, element } = this;
    this.#columns = columns;
    const shown = new Set<CellView>();
    let previous: CellView | undefined;
    let end = 0;
    this.#lacksData = !this.data;
    for (const column of columns) {
      const run = column.level < 0 ? undefined : this.#runs[column.level];
      if (column.start < end || run?.rows === 0) continue;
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
      if (run) cell.span(run.rows, run.height);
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
