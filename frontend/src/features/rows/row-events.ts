import type { Grid, GridFeature } from '../../grid/grid';
import { ItemEvents, type ItemTarget, isFromControl } from '../items/item-events';

/** The index of the row that a plain first click has activated, outside any control. */
export function activatedRow(grid: Grid, event: MouseEvent): number | undefined {
  if (event.defaultPrevented || event.detail > 1 || isFromControl(event, grid.host)) {
    return undefined;
  }
  const place = grid.focus.placeOf(event);
  const onCheckbox = grid.columns.layout.columns[place?.column ?? -1]?.definition.checkboxes;
  return place?.area === 'body' && !onCheckbox ? place.row : undefined;
}

/** Reports clicks, hovering and context menus with their row and column. */
export class RowEvents implements GridFeature {
  readonly #events: ItemEvents;

  constructor(private readonly grid: Grid) {
    this.#events = new ItemEvents(grid.loop, grid.body.element, (event) => this.#locate(event));
  }

  hostDisconnected(): void {
    this.#events.cancelHover();
  }

  #locate(event: Event): ItemTarget | undefined {
    const { focus, body, columns } = this.grid;
    const place = focus.placeOf(event);
    const key = place?.area === 'body' ? body.rows.get(place.row)?.data?.key : undefined;
    const column = columns.layout.columns[place?.column ?? -1];
    if (key === undefined || !column) return undefined;
    const selecting = column.definition.checkboxes && event.type.endsWith('click');
    return selecting ? undefined : { key, column: column.id };
  }
}
