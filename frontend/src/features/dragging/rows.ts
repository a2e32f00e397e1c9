import type { Row } from '../../core/tile-cache';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';

/** The upper and the lower edge of the room for rows, in the window. */
export function bodyEdges({ head, foot, loop }: Grid): { top: number; bottom: number } {
  const { scroller } = loop;
  const end = scroller.getBoundingClientRect().top + scroller.clientHeight;
  return { top: head.getBoundingClientRect().bottom, bottom: end - foot.offsetHeight };
}

/** The row at a height in the window, whichever merged cell lies over it. */
export function viewAt({ body }: Grid, y: number): RowView | undefined {
  const stuck = body.stuck.flatMap(({ index }) => body.rows.get(index) ?? []);
  return [...stuck, ...body.rows.values()].find(({ element }) => {
    const { top, bottom } = element.getBoundingClientRect();
    return y >= top && y < bottom;
  });
}

export function viewOf({ body }: Grid, key: number): RowView | undefined {
  return [...body.rows.values()].find(({ data }) => data?.key === key);
}

/** The latest state of a row, if it is loaded. */
export function loadedRow({ loop }: Grid, key: number): Row | undefined {
  const { cache } = loop.loader;
  return cache.get(cache.indexOf(key) ?? -1);
}

/** The columns that hold the app's content. */
export function contentColumns({ columns }: Grid): PlacedColumn[] {
  return columns.layout.columns.filter(({ definition }) => !definition.checkboxes);
}

/** The texts of a row's loaded cells, without the empty ones. */
export function cellTexts(grid: Grid, row: Row, columns = contentColumns(grid)): string[] {
  const view = viewOf(grid, row.key);
  return columns.flatMap(({ id }) => {
    const cell = row.cells.get(id);
    const rendered = view?.cells.get(id)?.content?.root.textContent;
    return (rendered ?? (typeof cell === 'string' ? cell : cell?.text))?.trim() || [];
  });
}

/** A few texts that tell a row from its neighbours, which those of merged cells do not. */
export function nameOf(grid: Grid, row: Row): string {
  const unmerged = contentColumns(grid).filter(({ level }) => level < 0);
  const texts = cellTexts(grid, row, unmerged);
  return (texts.length > 0 ? texts : cellTexts(grid, row)).slice(0, 2).join(', ');
}
