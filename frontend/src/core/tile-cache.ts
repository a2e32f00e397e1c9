import type { Cell, RowExtras, Span, WindowUpdate, WireRow } from '../wire';

/** A loaded row. It is immutable, so a changed row is another object. */
export interface Row {
  readonly key: number;
  /** The number of leading merged columns whose cell continues the row above. */
  readonly continues: number;
  readonly extras: RowExtras;
  readonly cells: ReadonlyMap<number, Cell>;
}

const NO_EXTRAS: RowExtras = {};

/** The window of rows and columns that the server has sent, all of one generation. */
export class TileCache implements Span {
  generation = -1;
  from = 0;
  to = 0;
  columns: ReadonlySet<number> = new Set();
  sections: readonly Row[] = [];
  #rows: (Row | undefined)[] = [];

  get(index: number): Row | undefined {
    return index >= this.from ? this.#rows[index - this.from] : undefined;
  }

  /** The index of the loaded row with this key. */
  indexOf(key: number): number | undefined {
    const at = this.#rows.findIndex((row) => row?.key === key);
    return at < 0 ? undefined : this.from + at;
  }

  apply(update: WindowUpdate): void {
    const same = update.generation === this.generation;
    const columns = new Set(update.columns);
    const narrower = [...this.columns].some((id) => !columns.has(id));
    const rows: (Row | undefined)[] = [];
    for (let index = update.from; index < update.to; index++) {
      const row = same ? this.get(index) : undefined;
      const cells = row && narrower && [...row.cells].filter(([id]) => columns.has(id));
      rows.push(row && cells ? { ...row, cells: new Map(cells) } : row);
    }
    for (const tile of update.tiles) {
      tile.rows.forEach((wire, offset) => {
        const at = tile.from + offset - update.from;
        rows[at] = readRow(wire, tile.columns, rows[at]);
      });
    }
    this.generation = update.generation;
    this.from = update.from;
    this.to = update.to;
    this.columns = columns;
    this.sections = update.sections?.map((wire) => readRow(wire, update.columns)) ?? [];
    this.#rows = rows;
  }
}

function readRow(wire: WireRow, columns: readonly number[], held?: Row): Row {
  const cells = new Map(held?.cells);
  columns.forEach((id, at) => {
    cells.set(id, wire[at + 3] as Cell);
  });
  return { key: wire[0], continues: wire[1], extras: wire[2] || NO_EXTRAS, cells };
}

/**
 * How far the rows that were in view have moved in a new generation. A row that moved counts only
 * if the next moved with it, so that the view does not chase a single row whose sort value changed.
 */
export function movedBy(
  keys: readonly (number | undefined)[],
  from: number,
  cache: TileCache,
): number | undefined {
  const moves = keys.map((key, at) => {
    const index = key === undefined ? undefined : cache.indexOf(key);
    return index === undefined ? undefined : index - from - at;
  });
  return moves.find((move, at) => move === 0 || (move !== undefined && move === moves[at + 1]));
}
