import type { Bookmark } from '../../core/bookmarks';
import { isFromControl } from '../../core/presses';
import { isRightToLeft } from '../../core/viewport';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { Span } from '../../wire';
import { isShortcut } from '../items/item-selection';
import { areaOf, type Block, dataColumns, dataSpan, lengthOf } from './area';
import { RangeCopy } from './range-copy';
import { RangeDrag } from './range-drag';
import { RangeMarks } from './range-marks';
import { RangeReports } from './range-reports';
import { RowWatch } from './row-watch';
import type { Area } from './wire';

declare module '../../grid/grid' {
  interface Grid {
    /** The selected cells, once their script has run. Other scripts reach them here. */
    range?: CellRange;
  }
}

/** Where all rows end while they are not counted. */
const OPEN_END = 2 ** 31 - 1;

/** A body cell by its indexes. */
export interface Corner {
  readonly row: number;
  readonly column: number;
}

/** Selects the rectangle of cells between an anchor and the focus, or all cells. */
export class CellRange implements GridFeature {
  readonly clipboard: RangeCopy;
  readonly #drag: RangeDrag;
  readonly #watch: RowWatch;
  #anchor: { readonly row: Bookmark; readonly column: number } | undefined;
  #all = false;
  /** Whether the next move of the focus stretches the range, and does not start one. */
  #extending = false;

  constructor(private readonly grid: Grid) {
    const { channel, loop, focus, table } = grid;
    grid.range = this;
    this.clipboard = new RangeCopy(grid);
    this.#drag = new RangeDrag(grid);
    this.#watch = new RowWatch(loop);
    const marks = new RangeMarks(grid);
    const reports = new RangeReports(grid);
    table.addEventListener('mousedown', (event) => this.#pressed(event), true);
    focus.onMove(() => this.#moved());
    loop.on('rows', ({ kind }) => {
      if (kind === 'replaced') this.#all = false;
    });
    loop.on('drawn', () => {
      this.#followRows();
      const { block, hasSeveral } = this;
      marks.draw(block, hasSeveral);
      reports.note(hasSeveral && block?.rows.to !== OPEN_END ? block : undefined);
    });
    channel.onState('cellSelection', () => loop.requestDraw());
  }

  /** The selected cells. While the place of an end is not known, it is the focused cell alone. */
  get block(): Block | undefined {
    const { focus, columns, loop } = this.grid;
    const { row, place } = focus;
    if (!row || !this.#enabled) return undefined;
    if (this.#all) {
      const { exact, size } = loop.loader;
      return { rows: { from: 0, to: exact ? size : OPEN_END }, columns: dataSpan(this.grid) };
    }
    const anchor = this.#isWhole ? this.#anchor : undefined;
    const other = anchor?.row ?? row;
    const otherColumn = anchor && columns.layout.byId(anchor.column)?.index;
    const [first, last] = other.index < row.index ? [other, row] : [row, other];
    return {
      rows: between(other.index, row.index),
      columns: between(otherColumn ?? place.column, place.column),
      first: first.key,
      last: last.key,
      adrift: row.standing !== 'placed',
    };
  }

  get hasSeveral(): boolean {
    const { block } = this;
    return !!block && lengthOf(block.rows) * dataColumns(this.grid, block.columns).length > 1;
  }

  /** @param onward whether its keys go on past its last row */
  area(block = this.block, onward = false): Area | undefined {
    return block && areaOf(this.grid, block, onward);
  }

  /** Selects from an anchor to a cell that gets the focus, and scrolls only if the focus moves. */
  select(anchor: Corner, { row, column }: Corner): void {
    const { focus, loop, columns, table } = this.grid;
    if (focus.place.row !== row || focus.place.column !== column) {
      const bookmark = loop.bookmarks.at(row);
      const id = columns.layout.columns[column]?.id ?? -1;
      if (table.matches(':focus-within')) focus.moveToRow(bookmark, id);
      else focus.pointAt(bookmark, id);
      loop.bookmarks.release(bookmark);
    }
    this.#setAnchor(loop.bookmarks.at(anchor.row), anchor.column);
  }

  /** Leaves the focused cell alone selected. */
  collapse(): void {
    const { focus, loop } = this.grid;
    this.#setAnchor(focus.row && loop.bookmarks.copy(focus.row), focus.place.column);
  }

  hostDisconnected(): void {
    this.#drag.end();
  }

  key(event: KeyboardEvent, place: Place): boolean {
    if (!this.#enabled || place.area !== 'body') return false;
    this.#extending = event.shiftKey && /^(Arrow|Page|Home|End)/.test(event.key);
    if (isShortcut(event, 'a')) return this.#selectAll();
    if (isShortcut(event, 'c')) {
      const area = this.area();
      if (area) this.clipboard.copy(area);
      return true;
    }
    if (event.key !== 'Escape') return this.#goToEdge(event, place);
    if (!this.hasSeveral) return false;
    this.collapse();
    return true;
  }

  get #enabled(): boolean {
    return !!this.grid.channel.states.cellSelection && !this.grid.disabled;
  }

  /** Whether the places of both ends are known. */
  get #isWhole(): boolean {
    const { focus, columns } = this.grid;
    const anchor = this.#anchor;
    const placed = anchor?.row.standing === 'placed' && focus.row?.standing === 'placed';
    return placed && !!columns.layout.byId(anchor.column);
  }

  /** From a single cell, the key ticks all rows where it can. */
  #selectAll(): boolean {
    const { channel, loop } = this.grid;
    const { mode, selectAll } = channel.states.selection ?? {};
    if (mode === 'multi' && selectAll && !this.hasSeveral) return false;
    this.#all = true;
    loop.requestDraw();
    return true;
  }

  /** While the rows are not counted, the lower edge is that of the rows known so far. */
  #goToEdge({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, place: Place): boolean {
    if (!(ctrlKey || metaKey) || altKey || !key.startsWith('Arrow')) return false;
    const { focus, loop, host } = this.grid;
    if (key === 'ArrowUp' || key === 'ArrowDown') {
      focus.moveTo({ ...place, row: key === 'ArrowUp' ? 0 : loop.loader.size - 1 });
    } else {
      const { from, to } = dataSpan(this.grid);
      const toStart = (key === 'ArrowLeft') !== isRightToLeft(host);
      focus.moveTo({ ...place, column: toStart || to === 0 ? from : to - 1 });
    }
    return true;
  }

  #setAnchor(row: Bookmark | undefined, column: number): void {
    const { loop, columns } = this.grid;
    loop.bookmarks.release(this.#anchor?.row);
    this.#anchor = row && { row, column: columns.layout.columns[column]?.id ?? -1 };
    this.#changed();
  }

  #changed(): void {
    this.#all = false;
    this.#watch.forget();
    this.grid.loop.requestDraw();
  }

  #moved(): void {
    if (!this.#enabled) return;
    const { focus } = this.grid;
    // The neighbour of a row that is gone is no end that the user chose.
    const chosen = !!focus.row && !focus.isStandIn;
    const extending = this.#extending || this.#drag.isRunning;
    this.#extending = false;
    if (chosen && extending && this.#anchor?.row.standing === 'placed') this.#changed();
    else this.collapse();
  }

  #pressed(event: MouseEvent): void {
    const { body, focus, host, loop } = this.grid;
    const cell = this.#enabled && event.button === 0 ? body.cellOf(event) : undefined;
    const place = cell && focus.placeOf(event);
    this.#extending = false;
    if (!place || cell.column.definition.checkboxes || isFromControl(event, host)) return;
    if (!event.shiftKey || !this.#anchor)
      this.#setAnchor(loop.bookmarks.at(place.row), place.column);
    this.#drag.begin();
  }

  /** Where a key can change a range's cells, it must not come to hold rows that nobody chose. */
  #followRows(): void {
    const { host, loop, channel } = this.grid;
    if (!this.#anchor || this.#all) return;
    if (host.matches(':focus-within')) loop.bookmarks.seek(this.#anchor.row);
    const rows = channel.states.rangeEditing && this.#isWhole ? this.block?.rows : undefined;
    if (rows && !this.#watch.holdsSameRows(rows)) this.collapse();
  }
}

function between(one: number, other: number): Span {
  return { from: Math.min(one, other), to: Math.max(one, other) + 1 };
}
