import { isRightToLeft } from '../../core/viewport';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import { hasMenu } from './band-content';
import { headerAt, isInControl } from './bands';

declare module '../../wire' {
  interface Calls {
    headerMenu: { readonly column: number };
  }
}

/** Sorts by a column's header, and opens its menu. */
export class HeaderActions implements GridFeature {
  constructor(private readonly grid: Grid) {
    const { head, focus } = grid;
    head.addEventListener('click', (event) => {
      const place = focus.placeOf(event);
      if ((event.target as Element).matches('[part=menu-button]')) this.#openMenu(place);
      else if (!isInControl(grid, event)) this.#sort(place, event.shiftKey);
    });
    head.addEventListener('contextmenu', (event) => {
      if (!isInControl(grid, event) && this.#openMenu(focus.placeOf(event))) {
        event.preventDefault();
        event.stopPropagation();
      }
    });
  }

  key({ key, altKey, shiftKey }: KeyboardEvent, place: Place): boolean {
    if (altKey && key === 'ArrowDown') return this.#openMenu(place);
    return (key === 'Enter' || key === ' ') && this.#sort(place, shiftKey);
  }

  /** The column whose own header is at a place, unless the grid is disabled. */
  #columnAt(place: Place | undefined) {
    const { grid } = this;
    const own = place && !grid.disabled && headerAt(grid, place)?.kind === 'title';
    return own ? grid.columns.layout.columns[place.column]?.definition : undefined;
  }

  #sort(place: Place | undefined, add: boolean): boolean {
    const column = this.#columnAt(place);
    if (column?.sortable) this.grid.channel.call('sort', { column: column.id, add });
    return !!column?.sortable;
  }

  #openMenu(place: Place | undefined): boolean {
    const { grid } = this;
    const column = this.#columnAt(place);
    if (!place || !column || !hasMenu(grid, column)) return false;
    // The menu gives the focus back to where it was.
    grid.focus.moveTo(place);
    const box = grid.focus.elementAt(place)?.getBoundingClientRect();
    const clientX = isRightToLeft(grid.host) ? box?.right : box?.left;
    // Both travel in one request: the first fills Flow's menu, and the second opens it.
    grid.channel.call('headerMenu', { column: column.id });
    grid.host
      .querySelector(':scope>[slot=header-menu]')
      ?.dispatchEvent(new MouseEvent('click', { clientX, clientY: box?.bottom }));
    return true;
  }
}
