import type { Grid } from '../../grid/grid';
import type { Span } from '../../wire';
import type { Area } from './wire';

/** The server takes no more keys in one call. */
const MAX_SEEN = 5000;

/** Rows and columns by index. */
export interface Block {
  readonly rows: Span;
  readonly columns: Span;
  /** The keys of the end rows, which may have left the window. */
  readonly first?: number;
  readonly last?: number;
  /** It is one row that has moved to an unknown place, so its index is only where it was. */
  readonly adrift?: boolean;
}

export const lengthOf = ({ from, to }: Span): number => to - from;

/** The ids of the columns in a span that hold data. */
export function dataColumns({ columns }: Grid, { from, to }: Span): number[] {
  return columns.layout.columns
    .slice(from, to)
    .flatMap(({ id, definition }) => (definition.checkboxes ? [] : id));
}

/** The span from the first column that holds data to the last. */
export function dataSpan({ columns }: Grid): Span {
  const all = columns.layout.columns.filter(({ definition }) => !definition.checkboxes);
  return { from: all[0]?.index ?? 0, to: (all.at(-1)?.index ?? -1) + 1 };
}

/**
 * A block as the server is told of it, unless it has only checkboxes.
 *
 * @param onward whether the keys go on past its last row
 */
export function areaOf(grid: Grid, block: Block, onward = false): Area | undefined {
  const { cache } = grid.loop.loader;
  const { from, to } = block.rows;
  const columns = dataColumns(grid, block.columns);
  if (columns.length === 0 || to <= from) return undefined;
  const first = block.first ?? cache.get(from)?.key;
  const last = block.last ?? cache.get(to - 1)?.key;
  const area = { generation: cache.generation, from, to, columns, first, last };
  if (block.adrift) return { ...area, seenFrom: from, seen: first === undefined ? [] : [first] };
  const seenFrom = Math.max(from, cache.from);
  const end = Math.min(onward ? Infinity : to, seenFrom + MAX_SEEN);
  const seen: number[] = [];
  for (let index = seenFrom; index < end; index++) {
    const row = cache.get(index);
    if (!row) break;
    seen.push(row.key);
  }
  return { ...area, seenFrom, seen };
}
