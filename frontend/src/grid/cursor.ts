import { type Bookmark, type Bookmarks, slotOf } from '../core/bookmarks';
import { clamp } from '../core/numbers';
import type { ColumnLayout, PlacedColumn } from './column-layout';
import type { KeyboardGeometry, Place } from './keyboard-model';

type Line =
  | { readonly area: 'header' | 'footer'; readonly row: number }
  | { readonly area: 'body'; readonly row: Bookmark };

/** The focused cell, as a row and a column id. Its place follows from those. */
export class Cursor {
  /** It is here because the cell that the user chose is gone. */
  isStandIn = false;
  #line: Line = { area: 'header', row: 0 };
  /** The index tells which column takes over when this one is hidden. */
  #column: { id: number | undefined; index: number } = { id: undefined, index: 0 };

  constructor(private readonly bookmarks: Bookmarks) {}

  /** In the body, a row whose index is not known is `OFFSTAGE`. */
  get place(): Place {
    const line = this.#line;
    const row = line.area === 'body' ? slotOf(line.row) : line.row;
    return { area: line.area, row, column: this.#column.index };
  }

  get row(): Bookmark | undefined {
    return this.#line.area === 'body' ? this.#line.row : undefined;
  }

  get columnId(): number | undefined {
    return this.#column.id;
  }

  /** A place in its own row leaves it with that row, though the row's index may not be known. */
  moveTo({ area, row, column }: Place, layout: ColumnLayout): void {
    const own = this.row;
    this.isStandIn = false;
    if (area !== 'body') this.#setLine({ area, row });
    else if (!own || own.standing === 'gone' || slotOf(own) !== row) {
      this.#setLine({ area, row: this.bookmarks.at(Math.max(0, row)) });
    }
    this.#column = { id: layout.columns[column]?.id, index: column };
  }

  moveToRow(row: Bookmark, id: number, layout: ColumnLayout): void {
    this.#setLine({ area: 'body', row: this.bookmarks.copy(row) });
    const column = layout.byId(id);
    this.isStandIn = !column;
    if (column) this.#column = { id, index: column.index };
  }

  /** Finds its column in a layout, or takes the neighbour of one that is no longer there. */
  columnIn(layout: ColumnLayout): PlacedColumn | undefined {
    const { id = -1, index } = this.#column;
    const column = layout.byId(id) ?? layout.columns[clamp(index, 0, layout.columns.length - 1)];
    if (column && id >= 0 && column.id !== id) this.isStandIn = true;
    if (column) this.#column = { id: column.id, index: column.index };
    return column;
  }

  /**
   * Takes the neighbour of a row that is no longer there.
   *
   * @returns whether it had to
   */
  leaveIfGone(rows: KeyboardGeometry['rows']): boolean {
    const line = this.#line;
    const index = line.area === 'body' ? line.row.index : line.row;
    const beyond = this.place.row >= rows[line.area];
    const gone =
      line.area === 'body'
        ? line.row.standing === 'gone' || (beyond && line.row.key === undefined)
        : beyond;
    const area = rows[line.area] > 0 ? line.area : rows.header > 0 ? 'header' : 'body';
    if (!gone || rows[area] === 0) return false;
    const row = clamp(index, 0, rows[area] - 1);
    this.isStandIn = true;
    this.#setLine(area === 'body' ? { area, row: this.bookmarks.at(row) } : { area, row });
    return true;
  }

  #setLine(line: Line): void {
    this.bookmarks.release(this.row);
    this.#line = line;
  }
}
