import { isAltAlone, isPlain } from '../../core/keys';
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

interface ContextMenu extends HTMLElement {
  readonly items?: readonly unknown[];
  open(event: Event): void;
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

  key(event: KeyboardEvent, place: Place): boolean {
    const { key, shiftKey } = event;
    if (isAltAlone(event) && key === 'ArrowDown') return this.#openMenu(place);
    return (key === 'Enter' || key === ' ') && isPlain(event) && this.#sort(place, shiftKey);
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
    this.#showMenu(place.row, column.id);
    return true;
  }

  /** The server fills its menu for the column, or empties it if it refuses. */
  async #showMenu(row: number, column: number): Promise<void> {
    const { channel, focus, host, columns } = this.grid;
    await channel.call('headerMenu', { column });
    const menu = host.querySelector<ContextMenu>(':scope>[data-header-menu]');
    const place = {
      area: 'header',
      row,
      column: columns.layout.byId(column)?.index ?? -1,
    } as const;
    const box = focus.elementAt(place)?.getBoundingClientRect();
    if (!box || !menu?.items?.length || this.grid.disabled) return;
    // The menu takes its place from an event, which must have a target.
    const clientX = isRightToLeft(host) ? box.right : box.left;
    const event = new MouseEvent('open', { clientX, clientY: box.bottom });
    menu.dispatchEvent(event);
    menu.open(event);
  }
}
