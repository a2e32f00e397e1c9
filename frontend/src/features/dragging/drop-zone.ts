import { h } from '../../core/dom';
import type { Grid } from '../../grid/grid';
import type { States } from '../../wire';
import { RowDrag } from './row-drag';
import { bodyEdges, loadedRow, viewOf } from './rows';
import { SIDES } from './sides';
import type { DragData, Side } from './wire';

/** A place to drop. It holds its row by key, so it stays with the item when the rows move. */
export type Target =
  { readonly location: Side; readonly key: number } | { readonly location: 'empty' };

/** The server reads no longer call than 200,000 characters, and no more types than this. */
const MAX_DATA_LENGTH = 190_000;
const MAX_TYPES = 100;

/** The place in a grid where a drop would land. It shows that place, and drops there. */
export class DropZone {
  readonly #indicator = h('div', { part: 'drop-indicator' });
  #target: Target | undefined;
  #marked: { readonly element: Element; readonly part: string } | undefined;

  constructor(private readonly grid: Grid) {
    grid.loop.on('drawn', () => this.#target && this.#draw());
  }

  /** Undefined while the grid takes no drops. */
  get settings(): NonNullable<States['dropping']> | undefined {
    return (!this.grid.disabled && this.grid.channel.states.dropping) || undefined;
  }

  /** Whether the grid takes a drop only as a whole. */
  get isWhole(): boolean {
    const { size, exact } = this.grid.loop.loader;
    return this.settings?.mode === 'on_grid' || (exact && size === 0);
  }

  /** The chosen place, for as long as it takes a drop. */
  get target(): Target | undefined {
    const [target, settings] = [this.#target, this.settings];
    if (!target || !settings) return undefined;
    if (target.location === 'empty')
      return this.isWhole || settings.emptySpace ? target : undefined;
    const open = SIDES[settings.mode].includes(target.location);
    const row = loadedRow(this.grid, target.key);
    return open && row && !row.extras.dropDisabled ? target : undefined;
  }

  aim(target: Target | undefined): void {
    if (!target && !this.#target) return;
    this.#target = target;
    this.#draw();
  }

  /** Drops at the chosen place. The data is undefined if the server has it. */
  async drop(data: DragData | undefined): Promise<void> {
    const { target } = this;
    this.aim(undefined);
    if (!target) return;
    const list = data && Object.entries(data).map(([type, text]) => ({ type, text }));
    const fits = list && list.length <= MAX_TYPES && JSON.stringify(list).length <= MAX_DATA_LENGTH;
    const drag = RowDrag.current?.number;
    await this.grid.channel.call('drop', { ...target, drag, data: fits ? list : undefined });
  }

  /** The indicator lies over the table, so that merged and frozen cells do not interrupt it. */
  #draw(): void {
    const { grid, target } = this;
    const { host, frameElement } = grid;
    const indicator = this.#indicator;
    const onRow = target?.location === 'empty' ? undefined : target;
    const element = onRow && viewOf(grid, onRow.key)?.element;
    host.toggleAttribute('dragover', target?.location === 'empty');
    this.#mark(element, `dragover-${onRow?.location.replace('_', '-')}-row`);

    const room = bodyEdges(grid);
    const box = element?.getBoundingClientRect();
    if (!onRow || !box || box.bottom < room.top || box.top > room.bottom) {
      indicator.remove();
      return;
    }
    const [from, to] = {
      above: [box.top - 1.5, box.top + 0.5],
      on_top: [box.top - 1, box.bottom],
      below: [box.bottom - 1.5, box.bottom + 0.5],
    }[onRow.location] as [number, number];
    const top = Math.min(Math.max(from, room.top), room.bottom - 2);
    indicator.style.top = `${Math.round(top - frameElement.getBoundingClientRect().top)}px`;
    indicator.style.height = `${Math.max(2, Math.round(Math.min(to, room.bottom) - top))}px`;
    indicator.className = onRow.location;
    if (!indicator.isConnected) frameElement.append(indicator);
  }

  #mark(element: Element | undefined, part: string): void {
    const old = this.#marked;
    if (old?.element === element && old?.part === part) return;
    old?.element.part.remove(old.part);
    element?.part.add(part);
    this.#marked = element && { element, part };
  }
}
