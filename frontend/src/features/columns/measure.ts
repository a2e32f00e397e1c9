import { columnParts } from '../../grid/cell-placement';
import type { CellView } from '../../grid/cell-view';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid } from '../../grid/grid';
import { Headings } from './headings';

/** For a width that is rounded down, and for a border that the cell may get later. */
const SLACK = 2;

/**
 * The widths that columns need for their header, their footer, some of their drawn cells and some
 * texts. It takes one layout however many columns there are, drawn or not.
 */
export function measure(
  grid: Grid,
  columns: readonly PlacedColumn[],
  counts: (cell: CellView) => boolean,
  texts: Readonly<Record<number, readonly string[]>> = {},
): number[] {
  const { layout, drawn } = grid.columns;
  const headings = grid.features.find((feature) => feature instanceof Headings);
  const ruler = grid.body.element.appendChild(document.createElement('tr'));
  for (const column of columns) {
    const cell = ruler.appendChild(document.createElement('td'));
    cell.setAttribute('part', `${columnParts(column, layout.columns.length)} body-cell`);
    for (const text of texts[column.id] ?? []) {
      cell.appendChild(document.createElement('div')).textContent = text;
    }
  }
  headings?.show(layout.between(0, 0, [...drawn, ...columns]));
  grid.table.classList.add('measuring');

  // Unlike a client rectangle, the offset width is right in a dialog that is still scaling in.
  const needs = new Map<string | undefined, number>();
  const take = (key: string | undefined, { offsetWidth }: HTMLElement) =>
    needs.set(key, Math.max(needs.get(key) ?? 0, offsetWidth));
  for (const cell of grid.table.querySelectorAll<HTMLElement>(
    ':is(thead,tfoot)>:not([part~=filter-row])>*',
  )) {
    take(cell.dataset.columnKey, cell);
  }
  const widths = columns.map(({ id, definition: { key } }, at) => {
    take(key, ruler.children[at] as HTMLElement);
    for (const { cells } of grid.body.rows.values()) {
      const cell = cells.get(id);
      if (cell?.columnSpan === 1 && counts(cell)) take(key, cell.element);
    }
    return (needs.get(key) ?? 0) + SLACK;
  });

  grid.table.classList.remove('measuring');
  ruler.remove();
  headings?.show(drawn);
  return widths;
}
