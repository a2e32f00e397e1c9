import type { Grid, GridFeature } from '../../grid/grid';
import { headerAt, isInControl } from '../columns/bands';
import { dropAreasOf } from './drop-area';
import { trackPointer } from './pointer-track';

/** Carries a column's header to one of its grid's grouping bars. */
export class HeaderDrag implements GridFeature {
  #overBar = false;

  constructor(private readonly grid: Grid) {
    grid.head.addEventListener('pointerdown', (event) => this.#pressed(event));
    grid.channel.onState('groupingId', (id) => grid.head.classList.toggle('grouping', !!id));
  }

  claimsHeader(): boolean {
    return this.#overBar;
  }

  #pressed(down: PointerEvent): void {
    const { grid } = this;
    this.#overBar = false;
    const place = grid.focus.placeOf(down);
    const band = headerAt(grid, place);
    const areas = dropAreasOf(grid.channel.states.groupingId);
    if (!place || !band || areas.length === 0 || grid.disabled) return;
    if (down.button !== 0 || isInControl(grid, down)) return;
    const cell = grid.focus.elementAt(place);
    // Other headers are followed too, so that letting one go on a bar does not reorder the columns.
    if (cell?.localName !== 'th') return;
    const own = band.kind === 'title' ? grid.columns.layout.columns[place.column] : undefined;
    const column = own?.id ?? -1;
    const carrier = areas.find((area) => area.takes(column));
    const label = cell.ariaLabel || own?.definition.key || '';
    trackPointer(grid.table, down, {
      move: (point) => {
        this.#overBar = areas.some((area) => area.holds(point));
        for (const area of areas) area.preview(column, point);
        carrier?.carry(label, point);
        grid.frameElement.classList.toggle('carrying', !!carrier);
      },
      end: (point) => {
        for (const area of areas) area.finish(column, point);
        grid.frameElement.classList.remove('carrying');
      },
    });
  }
}
