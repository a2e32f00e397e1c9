import type { Bookmark } from '../../core/bookmarks';
import type { Grid } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import { isShortcut } from '../items/item-selection';
import type { Announcer } from './announcer';
import type { DropZone, Target } from './drop-zone';
import { loadOf } from './load';
import { canDrag } from './pointer-drag';
import { RowDrag } from './row-drag';
import { loadedRow, nameOf } from './rows';
import { arrivalSide, nextSide, SIDES } from './sides';
import type { Side } from './wire';

const TEXTS = { above: 'dropAbove', on_top: 'dropOnTop', below: 'dropBelow', empty: 'dropOnGrid' };

/** Moves rows by keyboard. The place to drop follows the focus, in whichever grid that is. */
export class KeyboardDrag {
  /** The place by the focused row; `start` until the focus has left the row that was picked up. */
  #location: Side | 'empty' | 'start' = 'above';
  #index = -1;
  /** Where the rows of this grid were picked up. */
  #origin: { readonly row: Bookmark; readonly column: number } | undefined;
  /** Whether this grid shows the drag. */
  #showing = false;

  constructor(
    private readonly grid: Grid,
    private readonly zone: DropZone,
    private readonly announcer: Announcer,
  ) {
    const { focus, loop, table, channel } = grid;
    focus.onMove((place) => this.#moved(place));
    loop.on('drawn', () => this.update());
    // The focus is nowhere for a moment while it goes from one cell to the next.
    for (const type of ['focusin', 'focusout']) {
      table.addEventListener(type, () => carried() && setTimeout(() => this.update()));
    }
    channel.onCommand('dropped', () => announcer.say(channel.text('dropDone')));
  }

  key(event: KeyboardEvent, place: Place): boolean {
    const drag = carried();
    if (!drag) return place.area === 'body' && isShortcut(event, 'x') && this.#pickUp();
    const { key } = event;
    if (key === 'Enter' || key === ' ' || isShortcut(event, 'v')) {
      if (!event.repeat) this.#drop(drag);
      return true;
    }
    const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
    const step = key === 'ArrowDown' ? 1 : key === 'ArrowUp' ? -1 : 0;
    if (step && plain) return this.#step(step, place);
    // These would begin an edit, or change the cells that only mark the place.
    const changes =
      /^(Delete|Backspace|Insert)$/.test(key) ||
      [...'xdzy'].some((letter) => isShortcut(event, letter));
    return (
      key === 'F2' ||
      (plain && key.length === 1) ||
      (changes && !!this.grid.channel.states.rangeEditing)
    );
  }

  /** Shows the place at the focus, while rows are carried and the focus is in this grid. */
  update(): void {
    const { grid, zone, announcer } = this;
    const drag = carried();
    if (this.#origin && drag?.source !== grid) {
      grid.loop.bookmarks.release(this.#origin.row);
      this.#origin = undefined;
    }
    if (!drag || !grid.table.matches(':focus-within')) {
      if (this.#showing) {
        zone.aim(undefined);
        announcer.clear();
      }
      if (!drag) this.#location = 'above';
      this.#showing = false;
      return;
    }
    this.#showing = true;
    zone.aim(this.#targetAtFocus());
    const { channel, focus } = grid;
    this.#index = focus.row ? focus.place.row : -1;
    const status = `${drag.summary} ${channel.text('dragKeys')}`.trim();
    const loading = focus.row && !focus.row.row;
    const choosing = this.#location === 'start' || (!focus.row && !zone.target);
    announcer.avoid(focus.row && grid.body.rows.get(focus.place.row)?.element);
    announcer.show(status, choosing ? status : loading ? '' : this.#placeText());
  }

  #pickUp(): boolean {
    const { grid } = this;
    const { focus, loop, channel } = grid;
    // With several cells selected for editing, the key cuts those.
    const cuts = channel.states.rangeEditing && grid.range?.hasSeveral;
    if (!channel.states.dragging || !focus.row || cuts) return false;
    const { row } = focus.row;
    if (!canDrag(grid, row)) {
      this.announcer.say(channel.text('dragDisabled'));
      return true;
    }
    focus.reveal();
    const drag = new RowDrag(grid, loadOf(grid, row), 'keyboard');
    this.#location = 'start';
    this.#origin = { row: loop.bookmarks.copy(focus.row), column: focus.columnId ?? -1 };
    drag.listen('keydown', (event) => this.#keyAnywhere(drag, event));
    this.update();
    return true;
  }

  #keyAnywhere(drag: RowDrag, event: KeyboardEvent): void {
    const { host, channel } = this.grid;
    const [target] = event.composedPath() as Element[];
    const root = target?.getRootNode();
    const inGrid = root instanceof ShadowRoot && root.host.localName === host.localName;
    if (event.key === 'Escape') {
      this.#cancel(drag);
    } else if (target && !inGrid && isShortcut(event, 'v')) {
      const dropped = dropOn(target, drag);
      if (dropped) drag.end();
      this.announcer.say(channel.text(dropped ? 'dropDone' : 'dropDisabled'));
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  #cancel(drag: RowDrag): void {
    const { focus, channel } = this.grid;
    if (this.#origin) focus.moveToRow(this.#origin.row, this.#origin.column);
    drag.end();
    this.announcer.say(channel.text('dragCancelled'));
  }

  async #drop(drag: RowDrag): Promise<void> {
    const { grid, zone } = this;
    const { focus, loop } = grid;
    this.update();
    if (!zone.target) {
      if (this.#location === 'start') this.#cancel(drag);
      else this.announcer.say(this.#placeText(), this.#placeText());
      return;
    }
    const { described, data, row } = drag.load;
    const at = focus.row;
    // This keeps the row's key until the rows have come in their new order.
    const moved = this.#origin && loop.bookmarks.copy(this.#origin.row);
    const dropped = zone.drop(described && data);
    drag.end();
    await dropped;
    const stayed = focus.row === at && grid.table.matches(':focus-within') && !RowDrag.current;
    if (moved && stayed && loadedRow(grid, row.key)) focus.moveToRow(moved, focus.columnId ?? -1);
    loop.bookmarks.release(moved);
  }

  /** Goes to the next place, row by row also in a merged column. */
  #step(step: 1 | -1, place: Place): boolean {
    const { focus, loop } = this.grid;
    const { settings, isWhole, target } = this.zone;
    if (!settings || isWhole || !focus.row) return false;
    const { index } = focus.row;
    const { size } = loop.loader;
    const side =
      target && target.location !== 'empty' && nextSide(settings.mode, target.location, step);
    if (side) this.#location = side;
    else if (this.#location === 'empty') this.#location = step < 0 ? 'on_top' : 'empty';
    else if (index + step >= 0 && index + step < size)
      focus.moveTo({ ...place, row: index + step });
    else if (step > 0 && settings.emptySpace) this.#location = 'empty';
    focus.reveal();
    this.update();
    return true;
  }

  #moved({ area, row }: Place): void {
    const index = area === 'body' ? row : -1;
    const mode = this.zone.settings?.mode ?? 'between';
    if (carried() && index !== this.#index) {
      const step = index > this.#index ? 1 : -1;
      this.#location = this.#index < 0 ? 'above' : arrivalSide(mode, step);
    }
    this.#index = index;
  }

  /** The app may set the mode during the drag. */
  #sideInMode(): Side | 'empty' | 'start' {
    const location = this.#location;
    const sides = SIDES[this.zone.settings?.mode ?? 'on_grid'];
    if (location === 'start' || location === 'empty') return location;
    return sides.includes(location) ? location : (sides[0] ?? location);
  }

  #targetAtFocus(): Target | undefined {
    const { focus } = this.grid;
    const location = this.#sideInMode();
    if (this.zone.isWhole || location === 'empty') return { location: 'empty' };
    // A neighbour that has got the focus of a removed row is not what the user chose.
    const key = focus.isStandIn ? undefined : focus.row?.key;
    return location === 'start' || key === undefined ? undefined : { location, key };
  }

  #placeText(): string {
    const { grid } = this;
    const { target } = this.zone;
    if (!target) return grid.channel.text('dropDisabled');
    const row = target.location === 'empty' ? undefined : loadedRow(grid, target.key);
    return grid.channel.text(TEXTS[target.location], row ? nameOf(grid, row) : '');
  }
}

function carried(): RowDrag | undefined {
  return RowDrag.current?.by === 'keyboard' ? RowDrag.current : undefined;
}

/**
 * Offers the rows to an element as the browser would, for a drop target that is no grid of ours.
 *
 * @returns whether it took them
 */
function dropOn(element: Element, drag: RowDrag): boolean {
  if (!drag.isComplete) return false;
  const dataTransfer = new DataTransfer();
  for (const entry of Object.entries(drag.serverData ?? drag.load.data))
    dataTransfer.setData(...entry);
  const { x, y, width, height } = element.getBoundingClientRect();
  const place = { clientX: x + width / 2, clientY: y + height / 2 };
  const init = { ...place, dataTransfer, bubbles: true, cancelable: true, composed: true };
  const taken = !element.dispatchEvent(new DragEvent('dragover', init));
  element.dispatchEvent(new DragEvent(taken ? 'drop' : 'dragleave', init));
  return taken;
}
