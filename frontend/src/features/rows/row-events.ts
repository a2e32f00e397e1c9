import type { Row } from '../../core/tile-cache';
import type { Grid, GridFeature } from '../../grid/grid';
import { ItemEvents } from '../items/item-events';

/** Whether a column is shown and holds the app's content, and not the selection's checkboxes. */
function holdsContent({ columns }: Grid, id = -1): boolean {
  const column = columns.layout.byId(id);
  return !!column && !column.definition.checkboxes;
}

/** The row that a plain first click has activated, outside any control. */
export function activatedRow(grid: Grid, event: MouseEvent): Row | undefined {
  const aim =
    event.defaultPrevented || event.detail > 1 ? undefined : grid.body.presses.aimOf(event);
  return aim && !aim.onControl && holdsContent(grid, aim.column) ? aim.row : undefined;
}

/** Reports clicks, hovering and context menus with their row and column. */
export class RowEvents implements GridFeature {
  readonly #events: ItemEvents;

  constructor(grid: Grid) {
    const { loop, body, columns } = grid;
    // A click in a column that has just been hidden goes on, so that the server tells the user.
    const isClickable = (id?: number) =>
      id !== undefined && !columns.layout.byId(id)?.definition.checkboxes;
    this.#events = new ItemEvents(loop, body.element, body.presses, isClickable);
  }

  hostDisconnected(): void {
    this.#events.cancelHover();
  }
}
