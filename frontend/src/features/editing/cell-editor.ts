import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import { isShortcut } from '../items/item-selection';
import { EditQueue } from './edit-queue';
import { editorAt } from './editable-cells';
import { EditorBox } from './editor-box';
import { type Entry, isCharacter } from './entry';
import { nextCell, type Step, stepOf } from './next-cell';
import { singleCellIn } from './pasted-cells';
import { Spill } from './spill';
import type { TypedEdits } from './typed-edits';

const MODIFIER = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead)$/;

/**
 * Turns keys and clicks into entries. As in a spreadsheet, a key that ends one moves the focus at
 * once, among the rows that the user sees, and the saves follow behind.
 */
export class CellEditor implements GridFeature, TypedEdits {
  readonly #box: EditorBox;
  readonly #spill = new Spill(() => this.grid.channel.call('notice', { about: 'unsaved' }));
  readonly #queue: EditQueue;
  /** The key that ended an entry has led to the focused cell, so the user may type on unseeing. */
  #ledHere = false;
  #divert: ((event: KeyboardEvent) => boolean) | undefined;

  constructor(private readonly grid: Grid) {
    const { body, host, focus } = grid;
    const box = new EditorBox(grid);
    const queue = new EditQueue(grid, box, this.#spill);
    this.#box = box;
    this.#queue = queue;
    grid.edits = this;
    focus.onMove(() => {
      this.#ledHere = false;
    });
    host.addEventListener('mousedown', () => this.#spill.end(), true);
    body.element.addEventListener('mousedown', () => queue.end({ action: 'save' }));
    body.element.addEventListener('dblclick', (event) => this.#doubleClicked(event));
    box.element.addEventListener('mousedown', () => this.#leaveArrowsToField());
    box.element.addEventListener('change', () => {
      if (box.field?.isSelect && queue.current === queue.first) queue.end({ action: 'save' });
    });
    box.element.addEventListener('drop', (event) => this.#pasted(event, event.dataTransfer), true);
    // A field that is disabled with the grid drops the keyboard.
    const disabled = () => grid.disabled && box.field && box.hadKeyboard && focus.take();
    new MutationObserver(disabled).observe(host, { attributeFilter: ['disabled'] });
  }

  get isOpen(): boolean {
    return !!this.#queue.current;
  }

  get isPending(): boolean {
    return !!this.#queue.first;
  }

  get isLeaving(): boolean {
    return this.isPending && !this.isOpen && this.#box.hadKeyboard;
  }

  settled(): Promise<boolean> {
    return this.#queue.settled();
  }

  holdBack(until: Promise<unknown>): void {
    this.#queue.barrier = until;
  }

  divertKeys(take: ((event: KeyboardEvent) => boolean) | undefined): void {
    this.#divert = take;
  }

  dropTyping(told: boolean): void {
    this.#spill.begin(told);
  }

  play(event: KeyboardEvent): void {
    const { focus } = this.grid;
    if (this.#takes(event, 'cell')) return;
    focus.elementAt(focus.place)?.dispatchEvent(new KeyboardEvent('keydown', event));
  }

  /** On the window, as a field's list or calendar may stand outside the grid. */
  hostConnected(): void {
    addEventListener('keydown', this.#keyDown, true);
    addEventListener('paste', this.#paste, true);
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#keyDown, true);
    removeEventListener('paste', this.#paste, true);
  }

  key(event: KeyboardEvent, { area, column }: Place): boolean {
    const { focus, columns, disabled, channel } = this.grid;
    const placed = columns.layout.columns[column];
    const row = focus.row?.row;
    const kind = placed?.definition.editor;
    const typed = isCharacter(event) && (event.key !== ' ' || kind === 'toggle');
    if (disabled) return false;
    // Until the row is loaded, only its column can tell.
    if (area !== 'body' || !(row ? editorAt(row, placed) : kind)) {
      const expectsEditor = this.#ledHere || focus.isStandIn;
      if (typed && event.key !== ' ' && expectsEditor) {
        channel.call('notice', { about: 'read_only' });
        // The Enter that follows would tick the row, or press a button in the cell.
        this.#spill.begin(true);
      }
      return false;
    }
    if (typed) this.#queue.begin('typing', event);
    else if (event.key === 'Enter' || event.key === 'F2') this.#queue.begin('caret');
    else return false;
    return true;
  }

  #doubleClicked(event: MouseEvent): void {
    const { body, columns, loop, focus, disabled } = this.grid;
    const aim = body.presses.aimOf(event);
    const column = columns.layout.byId(aim?.column ?? -1);
    if (!aim || !column || disabled || !editorAt(aim.row, column)) return;
    const row = loop.bookmarks.on(aim.row.key, aim.row);
    focus.moveToRow(row, column.id);
    loop.bookmarks.release(row);
    this.#queue.begin('caret');
  }

  /** Where an event of the keyboard comes from, if that concerns the edits. */
  #sourceOf(event: Event): 'field' | 'cell' | 'page' | undefined {
    const { focus, table } = this.grid;
    const path = event.composedPath();
    if (path.includes(this.#box.element) || this.#box.field?.opened) return 'field';
    if (path[0] === focus.elementAt(focus.place)) return 'cell';
    return path[0] === document.body || path[0] === table ? 'page' : undefined;
  }

  readonly #keyDown = (event: KeyboardEvent): void => {
    const queue = this.#queue;
    if (!event.isTrusted || event.isComposing || MODIFIER.test(event.key)) return;
    if (queue.stage === 'idle' && !this.#spill.isRunning && !this.#divert) return;
    const source = this.#sourceOf(event);
    if (!source) return;
    const diverted = !this.isOpen && this.#divert?.(event);
    if (diverted || this.#takes(event, source)) {
      event.preventDefault();
      event.stopPropagation();
    }
  };

  #takes(event: KeyboardEvent, source: string): boolean {
    return this.#spill.takes(event, !this.isOpen) || this.#route(event, source);
  }

  /** @returns whether the key has been used up */
  #route(event: KeyboardEvent, source: string): boolean {
    const { focus } = this.grid;
    const { stage, current, first } = this.#queue;
    const live = stage === 'open' && current === first;
    if (stage === 'idle' || (live && source !== 'field')) return false;
    if (event.key === 'Escape' && !live && this.#queue.escape()) return true;
    if (!current) {
      // The field of an earlier entry may have the keyboard for a moment.
      const cell = source === 'cell' ? undefined : focus.elementAt(focus.place);
      return !!cell && !cell.dispatchEvent(new KeyboardEvent('keydown', event));
    }
    const { key, ctrlKey, metaKey } = event;
    const step = stepOf(event, current);
    if (step || key === 'Escape') {
      if (live && this.#box.field?.uses(event, true)) return false;
      this.#finish(current, event, step, live);
      return true;
    }
    if (key === 'F2') this.#leaveArrowsToField();
    else if (current.mode === 'arrived') current.mode = isCharacter(event) ? 'typing' : 'caret';
    const forBrowser =
      /^F\d/.test(key) ||
      ((ctrlKey || metaKey) && key.length === 1 && !isCharacter(event) && !isShortcut(event, 'a'));
    if (live || forBrowser) return false;
    current.held.push(event);
    return true;
  }

  #finish(entry: Entry, key: KeyboardEvent, step: Step | undefined, live: boolean): void {
    const { focus, columns, loop, channel } = this.grid;
    const { edit } = channel.states;
    // The app may have begun the edit before its row was loaded.
    if (live && edit && edit.key !== entry.row.key) {
      loop.bookmarks.release(entry.row);
      entry.row = loop.bookmarks.on(edit.key);
    }
    const next = step && nextCell(this.grid, entry, step);
    this.#queue.end({ action: step ? 'save' : 'cancel', key });
    if (live && step) this.#box.field?.pick();
    const column = columns.layout.byId(next?.column ?? entry.column);
    const reachable = !!column && entry.row.standing !== 'gone';
    if (column && next?.index !== undefined) {
      focus.moveTo({ area: 'body', row: next.index, column: column.index });
    } else if (reachable && (entry.row.row || next)) {
      focus.moveToRow(entry.row, column.id);
    }
    // Nobody can say then which cell the next value is meant for.
    if (step && (!column || (!next && entry.row.standing !== 'placed'))) this.#spill.begin();
    this.#ledHere = !!step;
    if (next && step?.along === 'cells') this.#queue.begin('arrived');
  }

  #leaveArrowsToField(): void {
    const { current } = this.#queue;
    if (current) current.mode = 'caret';
  }

  readonly #paste = (event: ClipboardEvent): void => {
    if (this.#queue.current && this.#sourceOf(event)) this.#pasted(event, event.clipboardData);
  };

  #pasted(event: Event, data: DataTransfer | null): void {
    const { stage, current, first } = this.#queue;
    const live = stage === 'open' && current === first;
    if (!data || !current) return;
    const text = singleCellIn(data, live && event.composedPath()[0] instanceof HTMLTextAreaElement);
    if (text === undefined) this.grid.channel.call('notice', { about: 'several_cells' });
    else if (live) return;
    else current.held.push(text);
    event.preventDefault();
    event.stopPropagation();
  }
}
