import { css } from 'lit';
import { OFFSTAGE } from '../../core/bookmarks';
import type { CellView } from '../../grid/cell-view';
import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';
import { RowInput } from './row-input';
import type { OpenRow } from './wire';

/** So many editors on each side of the focus are drawn wherever they are, for Tab to reach. */
const NEIGHBOURS = 12;

export const rowEditorStyles = css`
  #frame td[part~='row-editor-cell'] {
    padding-inline-end: 4px;
    overflow: visible;
    background-image: none;
    white-space: normal;
  }
  #frame td[part~='row-editor-cell']:not([part~='hierarchy-cell']) {
    padding-inline-start: max(4px, var(--_cell-padding) - 10px);
  }
  #frame [part~='row-editor-cell'] > [part='merged-cell-label'] {
    position: static;
    overflow: visible;
  }
  /* The mark that isolates right-to-left text would take a line above the field. */
  #frame .text:has(> slot.row-editor)::before {
    content: none;
  }
  /* An error message makes one field taller, and must not move the others. */
  [part~='edited-row'] > td:not([part~='details-cell']) {
    align-content: start;
  }
  [part~='edited-row'] > td:not([part~='details-cell'], [part~='row-editor-cell'], [part~='merged-cell']) {
    line-height: var(--lumo-size-m, 2.25rem);
  }
  #frame [part~='edited-row'] > td > slot,
  slot.row-editor {
    display: flex;
    align-items: center;
    height: auto;
    min-height: var(--lumo-size-m, 2.25rem);
    line-height: 1.375;
  }
  slot.row-editor::slotted(*) {
    flex: 0 1 auto;
    box-sizing: border-box;
    width: 100%;
    max-width: 100%;
    padding-block: 0 !important;
    overflow: visible;
  }
  slot.row-editor::slotted(:is(button, vaadin-button, vaadin-checkbox)) {
    width: auto;
  }
  #waiting-editors {
    position: absolute;
    width: 0;
    height: 0;
    overflow: clip;
  }
`;

/**
 * Shows the server's editor components in the cells of the edited row. They stay children of the
 * host and only their slots move, so no recycling can take their text or the focus.
 */
export class RowEditor implements GridFeature {
  /** By column id. */
  readonly #slots = new Map<number, HTMLSlotElement>();
  /** Holds the slots whose cells are not drawn, where the app can still focus their fields. */
  readonly #waiting = document.createElement('div');
  readonly #input: RowInput;
  #open: OpenRow | null = null;
  #used = false;
  /** The column of a field that has been focused while it was waiting. */
  #wanted: number | undefined;

  constructor(private readonly grid: Grid) {
    const { channel, loop, host } = grid;
    this.#waiting.id = 'waiting-editors';
    this.#input = new RowInput(grid, this.#slots);
    channel.onState('rowEdit', (open) => this.#show(open));
    loop.on('drawn', () => this.#afterDraw());
    this.#waiting.addEventListener('focusin', (event) => {
      this.#wanted = this.#input.columnOf(event);
      loop.requestDraw();
    });
    host.addEventListener('focusout', () => {
      this.#wanted = undefined;
    });
  }

  pinnedColumns(layout: ColumnLayout): PlacedColumn[] {
    if (!this.#open) return [];
    const editors = layout.columns.filter(({ id }) => this.#slots.has(id));
    const from = layout.byId(this.#wanted ?? this.grid.focus.columnId ?? -1)?.index ?? 0;
    const at = editors.filter(({ index }) => index < from).length;
    return editors.slice(Math.max(0, at - NEIGHBOURS), at + NEIGHBOURS + 1);
  }

  paintRow(row: RowView): void {
    if (this.#used) row.element.part.toggle('edited-row', this.#isEdited(row));
  }

  paintCell(cell: CellView): void {
    if (!this.#used) return;
    const { element, label, content } = cell;
    const slot = this.#slots.get(cell.column.id);
    const edited = !!slot && this.#isEdited(cell.row);
    element.part.toggle('row-editor-cell', edited);
    if (edited) {
      cell.text.data = '';
      // An Edit button that is hidden would drop the keyboard to the page.
      if (content?.root.matches(':focus-within')) this.grid.focus.take();
      if (content) content.slot.hidden = true;
      slot.style.justifyContent = cell.column.definition.align ?? '';
      if (slot.parentNode !== label) label.append(slot);
    } else if (slot?.parentNode === label) {
      this.#waiting.append(slot);
    }
  }

  /** A sticky section row from above the window is only a copy. */
  #isEdited({ data, index }: RowView): boolean {
    return !!data && data.key === this.#open?.key && (index >= 0 || index === OFFSTAGE);
  }

  #show(open: OpenRow | null): void {
    const { table, body } = this.grid;
    if (!open && !this.#open) return;
    if (!this.#used) table.parentElement?.after(this.#waiting);
    this.#used = true;
    this.#input.follow(open);
    this.#open = open;
    const columns = new Set(open?.cells.map(({ column }) => column));
    for (const [column, slot] of this.#slots) {
      if (columns.delete(column)) continue;
      slot.remove();
      this.#slots.delete(column);
    }
    for (const column of columns) this.#addSlot(column);
    body.repaint();
  }

  #addSlot(column: number): void {
    const slot = document.createElement('slot');
    slot.name = `row-editor-${column}`;
    slot.className = 'row-editor';
    slot.addEventListener('keydown', (event) => this.#keyDown(event));
    this.#slots.set(column, slot);
    this.#waiting.append(slot);
  }

  /** Escape goes back to the cell as from any control, but also reaches the app's shortcuts. */
  #keyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    const { focus } = this.grid;
    event.preventDefault();
    focus.moveTo(focus.place);
  }

  #afterDraw(): void {
    for (const slot of this.#slots.values()) if (!slot.isConnected) this.#waiting.append(slot);
    const column = this.#wanted;
    if (column === undefined || !this.#open) return;
    const { loop, focus, channel } = this.grid;
    const { key } = this.#open;
    if (loop.loader.cache.indexOf(key) !== undefined) {
      this.#wanted = undefined;
      const row = loop.bookmarks.on(key);
      focus.pointAt(row, column);
      loop.bookmarks.release(row);
    } else if (!channel.states.loading && !loop.course.landing) {
      // The row is not about to come, and nobody should type where they cannot see.
      this.#input.focused()?.blur();
    }
  }
}
