import type { Frame } from '../core/scroll-driver';
import type { Row } from '../core/tile-cache';
import type { CellView } from './cell-view';
import type { Grid } from './grid';
import { type MergedCells, RowView } from './row-view';
import { rowSpans } from './runs';
import { type StuckRow, stuckRows } from './sticky-sections';

const MAX_SPARE_ROWS = 4;

/** CSS lengths are floats, too coarse at millions of pixels, so rows count from a near origin. */
const ORIGIN_STEP = 65_536;

/** Draws the rows of a frame with pooled DOM rows, kept in the order of their indexes. */
export class Body {
  /** The rows in the DOM, by index. */
  rows = new Map<number, RowView>();
  stuck: readonly StuckRow[] = [];

  readonly #spare: RowView[] = [];
  #origin = 0;
  #stuckHeight = 0;
  #hasSections = false;

  constructor(
    private readonly grid: Grid,
    readonly element: HTMLElement,
  ) {
    grid.core.on('rows', ({ moved }) => this.#rowsCame(moved));
  }

  /** Has every row painted again. */
  repaint(): void {
    for (const row of [...this.rows.values(), ...this.#spare]) row.invalidate();
    this.grid.core.requestDraw();
  }

  /** The cell that an event happened in, also if it came from a renderer's content. */
  cellOf(event: Event): CellView | undefined {
    const path = event.composedPath();
    const row = [...this.rows.values()].find(({ element }) => path.includes(element));
    return [...(row?.cells.values() ?? [])].find(({ element }) => path.includes(element));
  }

  /** The drawn cell that covers a place, which may stand in an earlier row or column. */
  cellAt(rowIndex: number, columnIndex: number): CellView | undefined {
    for (let index = rowIndex; this.rows.has(index); index--) {
      for (const cell of this.rows.get(index)?.cells.values() ?? []) {
        const across = columnIndex - cell.column.index;
        if (across >= 0 && across < cell.columnSpan && rowIndex - index < cell.rowSpan) return cell;
      }
    }
    return undefined;
  }

  /** The height of the section rows that would stick above a row. */
  coveredBefore(index: number): number {
    if (!this.#hasSections) return 0;
    const { cache } = this.grid.core.loader;
    const own = cache.get(index)?.extras.section ?? Infinity;
    return this.#stack((other) => (other < index ? -1 : Infinity))
      .filter(({ row }) => (row.extras.section ?? 0) < own)
      .reduce((sum, { height }) => sum + height, 0);
  }

  draw(frame: Frame, placeOnly: boolean): void {
    const { grid } = this;
    const { cache } = grid.core.loader;
    const { layout } = grid.core.driver;
    const columns = grid.columns.drawn;
    this.#moveOrigin(frame);
    if (!placeOnly) {
      this.#stick(frame);
      this.#assign(frame);
    }
    const spans = columns
      .filter(({ level }) => level >= 0)
      .map(({ level }) => [level, rowSpans(cache, frame, level)] as const);

    for (const [index, view] of this.rows) {
      const stuck = this.stuck.find((row) => row.index === index);
      const inFrame = index >= frame.from && index < frame.to;
      // A pinned row keeps what it showed while its data is out of the window.
      const kept = !inFrame && view.index === index ? view.data : undefined;
      const data: Row | undefined = stuck?.row ?? cache.get(index) ?? kept;
      const top = frame.startOf(index);
      let merged: MergedCells | undefined;
      if (spans.length > 0) {
        merged = new Map(
          spans.map(([level, counts]) => {
            const rows = inFrame ? (counts[index - frame.from] ?? 1) : 1;
            return [level, [rows, stuck?.height ?? frame.startOf(index + rows) - top]];
          }),
        );
      }
      if (stuck) {
        view.stickAt(stuck.top, stuck.height, stuck.row.extras.section ?? 0);
      } else {
        const parked =
          index < frame.from
            ? frame.startOf(frame.from) - layout.sizeOf(index) - 1000
            : frame.startOf(frame.to) + 1000;
        view.placeAt((inFrame ? top : parked) - this.#origin);
      }
      const changed = view.show(index, data, columns, merged);
      grid.heights.rowDrawn(view, changed);
    }
  }

  #moveOrigin({ trackOffset }: Frame): void {
    const origin = Math.max(0, Math.floor(trackOffset / ORIGIN_STEP - 0.5)) * ORIGIN_STEP;
    if (origin !== this.#origin) this.element.style.paddingTop = `${origin}px`;
    this.#origin = origin;
  }

  #stack(topOf: (index: number) => number): StuckRow[] {
    const { loader, driver } = this.grid.core;
    const heightOf = (index: number, row: Row) =>
      row.extras.height ?? this.grid.heights.sizeOf(index) ?? driver.layout.sizeOf(index);
    return stuckRows(loader.cache, topOf, heightOf);
  }

  #stick(frame: Frame): void {
    const loaded = this.#hasSections && this.grid.core.loader.cache.get(frame.visible.from);
    this.stuck = loaded ? this.#stack((index) => frame.startOf(index) - frame.trackOffset) : [];
    const height = this.stuck.reduce((sum, row) => sum + row.height, 0);
    if (height !== this.#stuckHeight) {
      this.element.style.setProperty('--_stuck-height', `${height}px`);
    }
    this.#stuckHeight = height;
  }

  /** Gives each index a row. Rows that stay are not moved in the DOM, so they keep the focus. */
  #assign(frame: Frame): void {
    const { size } = this.grid.core.loader;
    const wanted = new Set(this.stuck.map(({ index }) => index));
    for (const index of this.grid.pinnedRows()) if (index < size) wanted.add(index);
    for (let index = frame.from; index < frame.to; index++) wanted.add(index);
    const old = this.rows;
    const free = [...old].filter(([index]) => !wanted.has(index)).map(([, view]) => view);
    if (free.length === 0 && wanted.size === old.size) return;

    const assigned: [number, RowView][] = [];
    let next: HTMLElement | null = null;
    for (const index of [...wanted].sort((a, b) => b - a)) {
      let view = old.get(index);
      if (!view) {
        view = free.pop() ?? this.#spare.pop() ?? new RowView(this.grid);
        const { element } = view;
        if (!element.parentNode || element.nextSibling !== next) {
          this.element.insertBefore(element, next);
        }
      }
      assigned.push([index, view]);
      next = view.element;
    }
    for (const view of free) {
      view.element.remove();
      view.invalidate();
      this.grid.heights.rowRemoved(view);
      if (this.#spare.length < MAX_SPARE_ROWS) this.#spare.push(view);
      else view.dispose();
    }
    this.rows = new Map(assigned.reverse());
  }

  #rowsCame(moved: number | null | undefined): void {
    const { cache } = this.grid.core.loader;
    this.#hasSections = cache.sections.length > 0;
    for (let index = cache.from; index < cache.to && !this.#hasSections; index++) {
      this.#hasSections = !!cache.get(index)?.extras.section;
    }
    if (moved === undefined) return;
    for (const view of this.rows.values()) {
      if (moved === null) view.data = undefined;
      view.invalidate();
    }
    if (!moved) return;
    // DOM rows move with their items, and with them the focus and the state of their content.
    const shifted = new Map<number, RowView>();
    for (const [index, view] of this.rows) {
      if (index >= 0 && index + moved >= 0) {
        view.index = index + moved;
        view.element.part.toggle('even-row', view.index % 2 === 0);
        view.element.part.toggle('odd-row', view.index % 2 === 1);
        shifted.set(view.index, view);
      } else {
        this.grid.heights.rowRemoved(view);
        view.dispose();
      }
    }
    this.rows = shifted;
  }
}
