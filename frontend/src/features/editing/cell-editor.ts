import { moveFocus } from '../../core/move-focus';
import { isTab } from '../../core/tab-stop';
import type { Row } from '../../core/tile-cache';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import { editorAt } from './editable-cells';
import { EditorBox } from './editor-box';
import { Field, nextTask } from './field';
import type { Edit } from './wire';

/** Where the focus goes after a save: rows down, or editable cells on. */
interface Step {
  readonly rows?: number;
  readonly cells?: number;
}

const isCharacter = (event: KeyboardEvent) =>
  [...event.key].length === 1 &&
  (!(event.ctrlKey || event.metaKey) || event.getModifierState('AltGraph'));

const isTyping = (event: KeyboardEvent) => isCharacter(event) || event.key === 'Backspace';

/**
 * Starts, saves and cancels edits. Each takes a round trip, and the keys that are pressed meanwhile
 * are held and played back, so that fast typing loses nothing.
 */
export class CellEditor implements GridFeature {
  readonly #box: EditorBox;
  #held: KeyboardEvent[] = [];
  /** The keys that were held when the user pressed a cell, and whether an option has been picked. */
  #keysBeforePress: KeyboardEvent[] | undefined;
  #picked = false;
  #busy = false;
  #shownId: number | undefined;
  #saved = false;
  /** The item whose edit begins once the rows around it are loaded. */
  #awaitedKey: number | undefined;
  #wake: (() => void) | undefined;

  constructor(private readonly grid: Grid) {
    const { channel, body, loop } = grid;
    this.#box = new EditorBox(grid);
    channel.onState('edit', () => this.#editChanged());
    channel.onCommand('saved', () => {
      this.#saved = true;
    });
    loop.on('drawn', () => this.#wake?.());
    body.element.addEventListener('mousedown', () => {
      this.#keysBeforePress ??= this.#held;
      this.#held = [];
      if (this.#edit && !this.#busy) this.#run(() => this.#save());
    });
    body.element.addEventListener('dblclick', () => {
      if (!this.#editorHere()) return;
      if (this.#busy) this.#held.push(new KeyboardEvent('keydown', { key: 'F2', bubbles: true }));
      else if (!this.#edit) this.#run(() => this.#start());
    });
    this.#box.element.addEventListener('change', () => {
      this.#picked = !!this.#field?.isSelect;
      if (this.#picked && !this.#busy) this.#run(() => this.#save({}));
    });
  }

  /** On the window, as a field's list or calendar may stand outside the grid. */
  hostConnected(): void {
    addEventListener('keydown', this.#keyDown, true);
  }

  hostDisconnected(): void {
    removeEventListener('keydown', this.#keyDown, true);
  }

  pinnedKey(): number | undefined {
    return this.#awaitedKey;
  }

  key(event: KeyboardEvent): boolean {
    const editor = this.#editorHere();
    if (!editor) return false;
    const typed = isCharacter(event) && (event.key !== ' ' || editor === 'toggle');
    if (!typed && event.key !== 'Enter' && event.key !== 'F2') return false;
    if (typed) this.#held.unshift(event);
    this.#run(() => this.#start());
    return true;
  }

  get #edit() {
    return this.grid.channel.states.edit;
  }

  get #field(): Field | undefined {
    const element = this.#edit && this.#box.fieldElement;
    return element ? new Field(element) : undefined;
  }

  /** Until the row is loaded, only its column can tell. */
  #editorHere(data = this.grid.loop.loader.cache.get(this.grid.focus.place.row)) {
    const { focus, columns, disabled } = this.grid;
    const { area, column } = focus.place;
    const placed = columns.layout.columns[column];
    return (
      area === 'body' && !disabled && (data ? editorAt(data, placed) : placed?.definition.editor)
    );
  }

  #editChanged(): void {
    const edit = this.#edit ?? null;
    const { focus } = this.grid;
    const hadFocus =
      this.#box.element.matches(':focus-within') || document.activeElement === document.body;
    if (!edit && this.#shownId && hadFocus) moveFocus(focus.elementAt(focus.place));
    this.#box.show(edit);
    if (edit && edit.id !== this.#shownId && !this.#busy) this.#run(() => this.#follow(edit));
    this.#shownId = edit?.id;
  }

  readonly #keyDown = (event: KeyboardEvent): void => {
    if ((!this.#busy && !this.#edit) || !event.isTrusted || event.isComposing) return;
    const path = event.composedPath();
    const inField = !!this.#field?.opened || path.includes(this.#box.element);
    if (this.#busy) {
      const shortcut =
        !isCharacter(event) &&
        (event.ctrlKey || event.metaKey || /^F\d/.test(event.key)) &&
        event.key !== 'F2';
      const ours =
        inField || event.target === document.body || path.includes(this.grid.body.element);
      if (shortcut || !ours) return;
      this.#held.push(event);
    } else if (!inField || !this.#finishBy(event, path[0])) {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  };

  /** Ends the edit if the key says so and the field has no use for it. */
  #finishBy(event: KeyboardEvent, target?: EventTarget): boolean {
    const { key, shiftKey } = event;
    const field = this.#field;
    const step = shiftKey ? -1 : 1;
    if (!field) return false;
    if (field.opened && !field.isSelect && !(isTab(event) && target instanceof HTMLInputElement)) {
      return false;
    }
    if (key === 'Escape') {
      this.#run(() => this.#cancel());
    } else if (key === 'Enter' && !(shiftKey && target instanceof HTMLTextAreaElement)) {
      this.#run(() => this.#save({ rows: step }));
    } else if (isTab(event) && !field.hasInputPast(target, step)) {
      this.#run(() => this.#save({ cells: step }));
    } else {
      return false;
    }
    return true;
  }

  async #run(task: () => Promise<void>): Promise<void> {
    this.#busy = true;
    try {
      await task();
    } finally {
      this.#busy = false;
    }
    while (!this.#busy && this.#held.length > 0) this.#play(this.#held.shift() as KeyboardEvent);
  }

  #play(event: KeyboardEvent): void {
    const { focus } = this.grid;
    if (!this.#edit) {
      focus.elementAt(focus.place)?.dispatchEvent(new KeyboardEvent('keydown', event));
    } else if (!this.#finishBy(event) && isTyping(event)) {
      this.#field?.type(event.key);
    }
  }

  async #start(): Promise<void> {
    const { focus, columns, loop, channel } = this.grid;
    const row = loop.loader.cache.get(focus.place.row) ?? (await this.#loadFocusedRow());
    const column = columns.layout.columns[focus.place.column];
    if (row && column && this.#editorHere(row)) {
      focus.reveal();
      this.#keysBeforePress = undefined;
      await this.#field?.leave(this.#box.element);
      await channel.call('edit', { key: row.key, column: column.id });
      await this.#enter();
      if (await this.#saveIfLeft()) return;
    }
    if (!this.#edit || this.#edit.invalid) this.#held = [];
  }

  /**
   * Gives the item that the user saw there, though another may have taken its place, and nothing if
   * the user has pressed another cell.
   */
  async #loadFocusedRow(): Promise<Row | undefined> {
    const { focus, loop, body } = this.grid;
    const { cache } = loop.loader;
    const seen = body.rows.get(focus.place.row)?.data;
    this.#keysBeforePress = undefined;
    this.#awaitedKey = seen?.key;
    focus.moveTo(focus.place);
    await this.#until(() => this.grid.isSettled());
    this.#awaitedKey = undefined;
    if (this.#keysBeforePress || focus.place.area !== 'body') return undefined;
    const row = seen ? cache.indexOf(seen.key) : focus.place.row;
    if (row === undefined) return seen;
    if (row !== focus.place.row) focus.moveTo({ ...focus.place, row });
    return cache.get(row);
  }

  /** Ends an edit that the user left for another cell before its field was there. */
  async #saveIfLeft(): Promise<boolean> {
    const { focus, columns, loop } = this.grid;
    const edit = this.#edit;
    const stayed =
      edit?.key === loop.loader.cache.get(focus.place.row)?.key &&
      edit?.column === columns.layout.columns[focus.place.column]?.id;
    if (!edit || edit.invalid || stayed || !this.#keysBeforePress) return false;
    for (const event of this.#keysBeforePress) {
      if (!isTyping(event)) break;
      this.#field?.type(event.key);
    }
    await this.#field?.leave(this.#box.element);
    await this.#save();
    return true;
  }

  /** Goes to an edit that the server has begun. */
  async #follow({ key, column }: Edit): Promise<void> {
    const { loop, columns, focus } = this.grid;
    await nextTask();
    const row = loop.loader.cache.indexOf(key) ?? -1;
    if (row >= 0)
      focus.moveTo({ area: 'body', row, column: columns.layout.byId(column)?.index ?? 0 });
    await this.#enter();
  }

  async #enter(): Promise<void> {
    await nextTask();
    this.#picked = false;
    await this.#field?.enter();
    // The list takes clicks a frame before it takes keys.
    if (this.#picked) await this.#save({});
  }

  async #cancel(): Promise<void> {
    const id = this.#edit?.id ?? 0;
    await this.#field?.leave(this.#box.element);
    await this.grid.channel.call('cancelEdit', { id });
    await nextTask();
  }

  /** Without a step the user has pressed another cell, and the focus is left to that. */
  async #save(step?: Step): Promise<void> {
    const edit = this.#edit;
    if (!edit) return;
    const { loop, channel, focus, columns } = this.grid;
    const { cache } = loop.loader;
    const index = cache.indexOf(edit.key) ?? focus.place.row;
    const column = columns.layout.byId(edit.column)?.index ?? 0;
    const next = this.#next(index, column, step ?? {});
    // The save may reorder the rows, and the focus goes to the item that the user saw.
    const key = next.row === index ? edit.key : cache.get(next.row)?.key;

    if (step?.rows || step?.cells) this.#field?.pick();
    await (step ? this.#field?.leave(this.#box.element) : nextTask());
    const { generation } = cache;
    this.#saved = false;
    await channel.call('saveEdit', { id: edit.id });
    await nextTask();
    if (this.#edit) {
      // Those keys were meant for the next cell, unless the user has given this one up meanwhile.
      while (this.#held[0] && this.#held[0].key !== 'Escape') this.#held.shift();
      this.#field?.focus();
      return;
    }
    // The next edit must begin on the saved state of its item, or it would conflict with this one.
    await this.#until(() => !this.#saved || cache.generation !== generation);
    if (!step || !this.grid.host.matches(':focus-within')) return;
    const found = key === undefined ? undefined : cache.indexOf(key);
    focus.moveTo({ ...next, row: found ?? next.row });
    await this.#until(() => this.grid.isSettled());
    if (key !== undefined && found === undefined) this.#held = [];
    else if (step.cells && (next.row !== index || next.column !== column)) await this.#start();
  }

  /** The place that a step leads to, or the same if there is none. */
  #next(row: number, column: number, { rows = 0, cells = 0 }: Step): Place {
    const { grid } = this;
    const { cache, size } = grid.loop.loader;
    const { columns } = grid.columns.layout;
    let at = row * columns.length + column + cells;
    for (; cells && at >= 0; at += cells) {
      const place = {
        area: 'body',
        row: Math.floor(at / columns.length),
        column: at % columns.length,
      } as const;
      const data = cache.get(place.row);
      if (!data) break;
      if (editorAt(data, columns[place.column])) return place;
    }
    return { area: 'body', row: Math.max(0, Math.min(size - 1, row + rows)), column };
  }

  async #until(condition: () => boolean): Promise<void> {
    while (!condition() && !this.grid.channel.states.failed) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }
}
