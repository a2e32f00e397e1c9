import type { Row } from '../../core/tile-cache';
import type { Grid } from '../../grid/grid';
import { cellTexts, contentColumns, viewOf } from './rows';
import type { DragData } from './wire';

/** What the element knows of a drag as it begins, before the server has answered. */
export interface Load {
  readonly row: Row;
  readonly selection: boolean;
  /** The loaded rows that it takes. */
  readonly keys: readonly number[];
  /** Whether it takes no others. If it may, its data has none of the rows rather than some. */
  readonly whole: boolean;
  /** The rows that the data stands for, if it is all that the server could make. */
  readonly described: readonly number[] | undefined;
  readonly data: DragData;
}

/** The load of a drag that takes hold of a row. */
export function loadOf(grid: Grid, row: Row): Load {
  const { dragging, selectedCount } = grid.channel.states;
  const selection = isSelected(grid, row);
  const chosen = selection ? loadedRows(grid).filter((each) => isSelected(grid, each)) : [row];
  const whole = !selection || chosen.length === selectedCount;
  const rows = chosen.filter(({ extras }) => !extras.dragDisabled);
  const given = selection ? dragging?.data : undefined;
  const lines = (line: (row: Row) => string) => rows.map(line).join('\n');
  const data: Record<string, string> = {};
  if (whole) {
    data['text/plain'] = lines((each) => cellTexts(grid, each).join('\t'));
    for (const type of given ? [] : Object.keys(row.extras.dragData ?? {})) {
      data[type] = lines(({ extras }) => extras.dragData?.[type] ?? '');
    }
  }
  const allCells = contentColumns(grid).every(({ id }) => row.cells.has(id));
  return {
    row,
    selection,
    keys: rows.map(({ key }) => key),
    whole,
    described: whole && allCells ? chosen.map(({ key }) => key) : undefined,
    data: { ...data, ...given },
  };
}

/** A drawn row shows a change of the selection before the server has answered. */
function isSelected(grid: Grid, { key, extras }: Row): boolean {
  const view = viewOf(grid, key);
  return view ? view.element.ariaSelected === 'true' : !!extras.selected;
}

function loadedRows({ loop }: Grid): Row[] {
  const { cache } = loop.loader;
  const length = cache.to - cache.from;
  return Array.from({ length }, (_, at) => cache.get(cache.from + at) ?? []).flat();
}
