import { OFFSTAGE, slotOf } from '../core/bookmarks';
import { clamp } from '../core/numbers';
import { originOf } from '../core/origin';
import { Pool } from '../core/pool';
import { type Aim, Presses } from '../core/presses';
import type { Frame } from '../core/scroll-driver';
import { Sections } from '../core/sections';
import type { StuckRow } from '../core/sticky-sections';
import type { Row } from '../core/tile-cache';
import type { CellView } from './cell-view';
import type { Grid } from './grid';
import { RowShifts } from './row-shifts';
import { RowView } from './row-view';
import { rowSpans } from './runs';

/** How far from the frame's rows a focused row stands that is not among them. */
const PARKED = 1000;

/** Draws the rows of a frame with pooled DOM rows. */
export class Body {
  readonly presses: Presses;
  readonly #pool: Pool<RowView>;
  readonly #sections: Sections;
  readonly #shifts: RowShifts;
  #from = 0;
  #origin = 0;
  #stuckHeight = 0;

  constructor(
    private readonly grid: Grid,
    readonly element: HTMLElement,
  ) {
    this.#pool = new Pool(
      element,
      () => new RowView(grid),
      (view) => grid.heights.rowRemoved(view),
    );
    this.#shifts = new RowShifts(element);
    this.#sections = new Sections(
      grid.loop,
      (index, row) => row.extras.height ?? grid.heights.sizeOf(index),
    );
    grid.loop.on('rest', () => {
      for (const row of this.rows.values()) for (const cell of row.cells.values()) cell.clip();
    });
    this.presses = new Presses(grid.loop, element, (event) => this.#aimOf(event));
    grid.loop.on('rows', ({ kind }) => this.#followRows(kind !== 'loaded'));
  }

  /** The rows in the DOM, by index. */
  get rows(): ReadonlyMap<number, RowView> {
    return this.#pool.views;
  }

  get stuck(): readonly StuckRow[] {
    return this.#sections.stuck;
  }

  /** Has every row painted again. */
  repaint(): void {
    this.#pool.invalidate();
    this.grid.loop.requestDraw();
  }

  /** The row that an event happened in, also if it came from a renderer's content. */
  rowOf(event: Event): RowView | undefined {
    const path = event.composedPath();
    return [...this.rows.values()].find(({ element }) => path.includes(element));
  }

  /** The same for a cell. */
  cellOf(event: Event): CellView | undefined {
    const path = event.composedPath();
    const cells = this.rowOf(event)?.cells.values() ?? [];
    return [...cells].find(({ element }) => path.includes(element));
  }

  /** The index of the row that an event on a cell means. In a merged cell it is under the pointer. */
  indexIn({ row, rowSpan, element }: CellView, event: Event): number {
    const { loop, head, focus } = this.grid;
    const within = (index: number) => clamp(index, row.index, row.index + rowSpan - 1);
    const { type, button, pointerType, clientY } = event as PointerEvent;
    // The menu key has made-up coordinates.
    const byKey = type === 'contextmenu' && button !== 2 && pointerType !== 'touch';
    if (rowSpan === 1 || !(event instanceof MouseEvent)) return row.index;
    if (byKey && element.matches(':focus')) return within(focus.place.row);
    const { layout, offset } = loop.driver;
    return within(layout.positionAt(offset + clientY - head.getBoundingClientRect().bottom).index);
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
    return this.#sections.coveredBefore(index);
  }

  draw(lines: Frame, placeOnly: boolean): void {
    const { grid } = this;
    const { cache } = grid.loop.loader;
    // A merged cell is drawn from its first row, and only an item's row has its rendered content.
    if (!placeOnly) {
      this.#from = lines.from;
      while (cache.get(this.#from)?.extras.subtotal && cache.get(this.#from - 1)) this.#from--;
    }
    const frame = { ...lines, from: this.#from };
    const columns = grid.columns.drawn;
    this.#moveOrigin(frame);
    if (!placeOnly) {
      this.#followRows(false);
      this.#stick(frame);
      this.#assign(frame);
    }
    this.#place(frame);
    const focused = this.#focusedView();
    const merged = columns.filter(({ level }) => level >= 0);
    const spans = merged.map(({ level }) => [level, rowSpans(cache, frame, level)] as const);
    const reach = this.#reach(frame);

    for (const [index, view] of this.rows) {
      const stuck = this.stuck.find((row) => row.index === index);
      const inFrame = index >= frame.from && index < frame.to;
      // The focused row keeps what it showed while its data is out of the window.
      const kept = view === focused && view.index === index ? view.data : undefined;
      const data: Row | undefined = stuck?.row ?? cache.get(index) ?? kept;
      for (const [level, counts] of spans) {
        const rows = inFrame ? (counts[index - frame.from] ?? 1) : 1;
        const height =
          rows && (stuck?.height ?? frame.startOf(index + rows) - frame.startOf(index));
        view.merge(level, rows, height);
      }
      const shown =
        kept && data === kept && !inFrame
          ? columns.filter(({ id }) => kept.cells.has(id) || id === grid.focus.columnId)
          : columns;
      const changed = view.show(index, data, shown);
      for (const { id } of merged) view.cells.get(id)?.stickLabel((view.top ?? 0) < reach);
      view.markBusy(!inFrame && !stuck);
      grid.heights.rowDrawn(view, changed);
    }
  }

  /** The rows above this place in the body can get to the header before the drawn rows run out. */
  #reach(frame: Frame): number {
    const { loop, themeRowHeight } = this.grid;
    if (!loop.scrolling) return Infinity;
    const last = frame.startOf(frame.to) - loop.driver.extent;
    return last + this.#stuckHeight + themeRowHeight - this.#origin;
  }

  #place(frame: Frame): void {
    const { loop, columns } = this.grid;
    for (const [index, view] of this.rows) {
      const stuck = this.stuck.find((row) => row.index === index);
      if (stuck) {
        view.stickAt(stuck.top, stuck.height, stuck.row.extras.section ?? 0);
        continue;
      }
      let top = frame.startOf(clamp(index, frame.from, frame.to));
      if (index < frame.from) top -= loop.driver.layout.sizeOf(index) + PARKED;
      else if (index >= frame.to) top += PARKED;
      view.placeAt(top - this.#origin);
    }
    if (loop.scrolling && columns.drawn.some(({ frozen, level }) => frozen || level >= 0)) {
      this.#shifts.shift(this.rows.values());
    } else {
      this.#shifts.settle(this.rows.values());
    }
  }

  #moveOrigin(frame: Frame): void {
    const origin = originOf(frame);
    if (origin !== this.#origin) this.element.style.paddingTop = `${origin}px`;
    this.#origin = origin;
  }

  #stick(frame: Frame): void {
    this.#sections.update(frame);
    const height = this.stuck.reduce((sum, row) => sum + row.height, 0);
    if (height !== this.#stuckHeight) {
      this.element.style.setProperty('--_stuck-height', `${height}px`);
    }
    this.#stuckHeight = height;
  }

  #assign(frame: Frame): void {
    const { size } = this.grid.loop.loader;
    const wanted = new Set(this.stuck.map(({ index }) => index));
    const { row } = this.grid.focus;
    if (row && slotOf(row) < size) wanted.add(slotOf(row));
    for (let index = frame.from; index < frame.to; index++) wanted.add(index);
    this.#pool.assign(wanted, this.grid.loop.scrolling);
  }

  #aimOf(event: Event): Aim | undefined {
    const cell = this.cellOf(event);
    const view = cell ? this.rows.get(this.indexIn(cell, event)) : this.rowOf(event);
    return view?.data && { row: view.data, column: cell?.column.id };
  }

  /** A sticky section row from above the window is only a copy. */
  #focusedView(): RowView | undefined {
    const key = this.grid.focus.row?.key;
    if (key === undefined) return undefined;
    for (const [index, view] of this.rows) {
      if (view.data?.key === key && (index >= 0 || index === OFFSTAGE)) return view;
    }
    return undefined;
  }

  /** Moves views along with their keys: all of them in a new generation, and else the focused one. */
  #followRows(renewed: boolean): void {
    const { focus, loop } = this.grid;
    const focused = this.#focusedView();
    const slot = focused && focus.row && slotOf(focus.row);
    if (!renewed && focused?.index === slot) return;
    this.#shifts.settle(this.rows.values());
    const loose = this.#pool.move((view, index) => {
      const found =
        renewed && index >= 0 ? view.data && loop.loader.cache.indexOf(view.data.key) : index;
      const target = view === focused ? slot : found === slot ? undefined : found;
      if (target === undefined) view.data = undefined;
      else view.number(target);
      view.invalidate();
      return target;
    });
    this.#pool.recycle(loose);
  }
}
