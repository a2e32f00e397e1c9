import { h } from '../../core/dom';
import { isRightToLeft } from '../../core/viewport';
import type { ChipList } from './chip-list';
import { type Gap, gapAt } from './drop-gap';
import type { Point } from './pointer-track';
import type { BarState } from './wire';

/** What a drop area needs of its bar. */
interface Owner {
  readonly host: HTMLElement;
  readonly root: ShadowRoot;
  readonly chips: ChipList;
  state(): BarState | undefined;
  place(column: number, before: number | undefined): void;
}

/** Those of the bars on the page. */
const areas = new Set<DropArea>();

export function dropAreasOf(grid: string | null | undefined): DropArea[] {
  return [...areas].filter((area) => area.grid === grid);
}

/** A bar as the target of a drag: it shows where a header or a chip would land, and takes it. */
export class DropArea {
  #ghost: HTMLElement | undefined;

  constructor(private readonly owner: Owner) {}

  get grid(): string | undefined {
    return this.owner.state()?.grid;
  }

  setOnPage(onPage: boolean): void {
    if (onPage) areas.add(this);
    else areas.delete(this);
  }

  /** Whether a column can be dropped here. */
  takes(column: number): boolean {
    const state = this.owner.state();
    if (!state || state.disabled || this.owner.host.getClientRects().length === 0) return false;
    const chip = state.chips.find((each) => each.column === column);
    return chip ? !chip.fixed : state.addable.includes(column);
  }

  /** Whether the bar is at a point, with nothing over it. */
  holds({ x, y }: Point): boolean {
    const { host } = this.owner;
    return host.isConnected && (host.getRootNode() as Document).elementFromPoint(x, y) === host;
  }

  /** Shows what a drop at a point would do. */
  preview(column: number, point: Point): void {
    const over = this.holds(point);
    const takes = this.takes(column);
    const { host, chips } = this.owner;
    if (takes) host.setAttribute('drop', over ? 'over' : 'ready');
    else if (over) host.setAttribute('drop', 'refused');
    else host.removeAttribute('drop');
    chips.mark(takes ? column : undefined, takes && over ? this.#gap(point) : undefined);
  }

  /** Has a chip with a label follow the pointer. */
  carry(label: string, { x, y }: Point): void {
    if (!this.#ghost) {
      this.#ghost = h(
        'div',
        { part: 'drag-ghost', popover: 'manual', 'aria-hidden': 'true' },
        label,
      );
      this.owner.root.append(this.#ghost);
      // In the top layer no ancestor clips or shifts it. Safari has that layer from version 17.
      if (this.#ghost.isConnected) this.#ghost.showPopover?.();
    }
    this.#ghost.style.left = `${x}px`;
    this.#ghost.style.top = `${y}px`;
  }

  /** Ends a drag, and places the column if it was let go on the bar. */
  finish(column: number, point: Point | undefined): void {
    const { host, chips } = this.owner;
    if (point && this.takes(column) && this.holds(point)) {
      const before = this.owner.state()?.chips[this.#gap(point)?.index ?? 0];
      this.owner.place(column, before?.column);
    }
    this.#ghost?.remove();
    this.#ghost = undefined;
    host.removeAttribute('drop');
    chips.mark(undefined, undefined);
  }

  #gap(point: Point): Gap | undefined {
    const { host, chips } = this.owner;
    const boxes = chips.boxes();
    const pinned = this.owner.state()?.pinned ?? 0;
    return boxes.length > 0 ? gapAt(boxes, point, isRightToLeft(host), pinned) : undefined;
  }
}
