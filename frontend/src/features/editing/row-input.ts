import { openPopups } from '../../core/popups';
import type { Grid } from '../../grid/grid';
import type { OpenRow } from './wire';

/**
 * Tells the server which turn of the row editor the user's input was meant for. The server drops
 * what was entered for an earlier item, and renews the fields that still show it.
 */
export class RowInput {
  /** The columns with typed text that has not been sent. */
  readonly #drafts = new Set<number>();
  #open: OpenRow | null = null;

  constructor(
    private readonly grid: Grid,
    private readonly slots: ReadonlyMap<number, HTMLSlotElement>,
  ) {
    for (const type of ['input', 'change', 'focusout']) {
      grid.host.addEventListener(type, (event) => this.#heard(event), true);
    }
    grid.loop.on('resumed', () => this.#confirm());
  }

  /** The column of the editor that an event happened in. */
  columnOf(event: Event): number | undefined {
    const path = event.composedPath();
    return [...this.slots].find(([, slot]) => path.includes(slot))?.[0];
  }

  /** The control in the editors that has the keyboard. */
  focused(): HTMLElement | undefined {
    const { activeElement } = this.grid.host.getRootNode() as Document | ShadowRoot;
    const inside = this.#editors().some((editor) => editor.contains(activeElement));
    return inside ? (activeElement as HTMLElement) : undefined;
  }

  /** Goes before the slots change. */
  follow(open: OpenRow | null): void {
    const before = this.#open;
    if (before && before.turn !== open?.turn) this.#endTurn(before, !!open);
    for (const column of this.#drafts) {
      if (open?.cells.some((cell) => cell.column === column)) continue;
      this.#drafts.delete(column);
      this.grid.channel.call('notice', { about: 'unsaved' });
    }
    this.#open = open;
    if (before?.turn !== open?.turn) this.#confirm();
  }

  /** Leaving a field makes it send its text, and keeps further keys from the next item. */
  #endTurn({ turn }: OpenRow, followed: boolean): void {
    const popups = this.#editors().flatMap(openPopups);
    const unsent = this.#drafts.size > 0 || (followed && popups.length > 0);
    this.#open = null;
    this.#drafts.clear();
    for (const popup of popups) popup.opened = false;
    if (this.focused()) this.grid.focus.take();
    this.focused()?.blur();
    if (unsent) this.grid.channel.call('rowEditEntered', { turn });
  }

  #confirm(): void {
    if (this.#open) this.grid.channel.call('rowEditShown', { turn: this.#open.turn });
  }

  #heard(event: Event): void {
    const open = this.#open;
    const column = open ? this.columnOf(event) : undefined;
    const cell = open?.cells.find((each) => each.column === column);
    if (!open || !cell) return;
    const { type } = event;
    if (type === 'input') this.#drafts.add(cell.column);
    if (type === cell.sentOn || type === 'focusout') {
      // A choice from a list or a calendar comes with no input event.
      const entered = this.#drafts.delete(cell.column) || type === 'change';
      if (entered) this.grid.channel.call('rowEditEntered', { turn: open.turn });
    }
  }

  #editors(): Element[] {
    return [...this.slots.values()].flatMap((slot) => slot.assignedElements());
  }
}
