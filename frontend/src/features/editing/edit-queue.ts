import type { Bookmark } from '../../core/bookmarks';
import type { Grid } from '../../grid/grid';
import { editorAt } from './editable-cells';
import type { EditorBox } from './editor-box';
import { type Ending, type Entry, hasText, settle } from './entry';
import { type Field, nextTask } from './field';
import type { Spill } from './spill';
import type { Edit } from './wire';

/**
 * What is being done for the first entry.
 *
 * - `opening`: its row is loaded, the server is asked for the field, and the held keys are played.
 * - `open`: the field has the keys, until the user or the server ends the edit.
 * - `closing`: it is saved or cancelled, and the rows are read again.
 */
export type Stage = 'idle' | 'opening' | 'open' | 'closing';

/** A row may turn out to have moved once more while it is being loaded. */
const MAX_JUMPS = 3;

/**
 * Takes entries to the server one after the other, since it has one open edit at a time. The user
 * need not wait: each entry knows its row and its column, whatever the saves before it move.
 */
export class EditQueue {
  stage: Stage = 'idle';
  /** What the entries that begin from now on wait for. */
  barrier: Promise<unknown> | undefined;
  readonly #entries: Entry[] = [];
  /** The id of the last edit that an entry has had. */
  #editId = 0;
  /** The generation when the last edit ended, and the one that a save has outdated. */
  #generationAtEnd = -1;
  #outdated: number | undefined;
  #resumes = 0;
  #wake: (() => void) | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly box: EditorBox,
    private readonly spill: Spill,
  ) {
    const { channel, loop } = grid;
    channel.onState('edit', (edit) => {
      this.#generationAtEnd = loop.loader.cache.generation;
      box.show(edit);
      // The rows and the commands of the same message are yet to come.
      setTimeout(() => this.#proceed());
    });
    channel.onCommand('saved', () => {
      this.#outdated = this.#generationAtEnd;
    });
    loop.on('drawn', () => this.#wake?.());
    loop.on('resumed', () => this.#resumes++);
  }

  /** The entry that the user has not ended yet. */
  get current(): Entry | undefined {
    const last = this.#entries.at(-1);
    return last?.end ? undefined : last;
  }

  /** The entry that the field belongs to, or is being fetched for. */
  get first(): Entry | undefined {
    return this.#entries[0];
  }

  /** Adds an entry for the focused cell. One that is still open is saved. */
  begin(mode: Entry['mode'], key?: KeyboardEvent): void {
    const { focus, loop } = this.grid;
    const { row, columnId: column } = focus;
    if (!row || column === undefined) return;
    this.end({ action: 'save' });
    const held = key ? [key] : [];
    const after = this.barrier;
    this.#entries.push({
      row: loop.bookmarks.copy(row),
      column,
      mode,
      held,
      end: undefined,
      after,
    });
    focus.reveal();
    this.#proceed();
  }

  /** Resolves when the entries so far are done with: to false if the last was not accepted. */
  async settled(): Promise<boolean> {
    const last = this.#entries.at(-1);
    if (!last) return true;
    return new Promise((resolve) => {
      last.waiting = [...(last.waiting ?? []), resolve];
    });
  }

  end(ending: Ending): void {
    const entry = this.current;
    if (entry) entry.end = ending;
    this.box.letClicksThrough(!!this.first);
    this.#wake?.();
  }

  /**
   * Takes an Escape that is meant for the first entry. A field can show its error before its save is answered, and
   * the user who sees that is giving it up.
   */
  escape(): boolean {
    const { first } = this;
    const refused = this.stage === 'closing' && (this.box.field?.invalid || this.#edit?.invalid);
    if (!first?.end || !refused) return false;
    for (const entry of this.#entries) settle(entry, false);
    this.#drop(this.#entries.splice(1));
    this.spill.end();
    first.end = { action: 'cancel' };
    if (first.row.standing !== 'gone') this.grid.focus.moveToRow(first.row, first.column);
    return true;
  }

  get #edit(): Edit | undefined {
    return this.grid.channel.states.edit ?? undefined;
  }

  /** Whether the first entry's edit is still the server's open one. */
  get #isOpen(): boolean {
    return this.#edit?.id === this.#editId;
  }

  async #proceed(): Promise<void> {
    this.#wake?.();
    if (this.stage !== 'idle') return;
    try {
      while (this.#entries.length > 0 || (this.#edit && !this.#isOpen)) await this.#takeFirst();
    } finally {
      this.stage = 'idle';
    }
  }

  async #takeFirst(): Promise<void> {
    this.stage = 'opening';
    const adopted = this.#adoptEdit();
    const entry = this.#entries[0] as Entry;
    this.box.letClicksThrough(!!entry.end);
    const needed = adopted || !entry.end || (entry.held.length > 0 && entry.end.action === 'save');
    const field = needed && (adopted || (await this.#ask(entry))) ? this.box.field : undefined;
    if (field) await this.#edited(entry, field, adopted);
    this.#drop(this.#entries.splice(0, 1));
    if (!this.#edit && this.box.hadKeyboard) this.grid.focus.take();
  }

  /** Makes the first entry of an edit that the app has begun, unless the user has typed on. */
  #adoptEdit(): boolean {
    const { loop, focus } = this.grid;
    const edit = this.#edit;
    if (!edit || this.#isOpen || this.#entries.some(hasText)) return false;
    this.#drop(this.#entries.splice(0));
    const row = loop.bookmarks.on(edit.key);
    this.#editId = edit.id;
    this.#entries.push({ row, column: edit.column, mode: 'caret', held: [], end: undefined });
    if (row.standing === 'placed') focus.moveToRow(row, edit.column);
    return true;
  }

  /** @returns whether the server has opened the entry's edit */
  async #ask(entry: Entry): Promise<boolean> {
    const { channel, columns, focus } = this.grid;
    await entry.after;
    await this.#load(entry.row);
    const { row, standing } = entry.row;
    if (!row || standing === 'gone' || !editorAt(row, columns.layout.byId(entry.column)))
      return false;
    if (!entry.end) focus.reveal();
    await this.#answer(channel.call('edit', { key: row.key, column: entry.column }));
    const edit = this.#edit;
    if (edit?.key !== row.key || edit.column !== entry.column || this.#isOpen) return false;
    this.#editId = edit.id;
    return true;
  }

  /** An edit must begin on the saved state of its item, or it would conflict with the one before. */
  async #load(bookmark: Bookmark): Promise<void> {
    const { loop } = this.grid;
    const { cache } = loop.loader;
    const isMissing = () => bookmark.standing === 'placed' && !cache.get(bookmark.index);
    await this.#until(() => cache.generation !== this.#outdated);
    for (let jumps = 0; jumps < MAX_JUMPS; jumps++) {
      await this.#until(() => {
        loop.bookmarks.seek(bookmark);
        return bookmark.standing !== 'displaced' && bookmark.standing !== 'sought';
      });
      if (!isMissing()) return;
      loop.scrollTo({ index: bookmark.index, align: 'auto' });
      await this.#until(() => !isMissing() || !loop.course.landing);
    }
  }

  /** Sees an entry through, from the moment its field is there. */
  async #edited(entry: Entry, field: Field, adopted: boolean): Promise<void> {
    const { loop, focus } = this.grid;
    await field.ready();
    const giveBack = this.box.borrowKeyboard();
    await field.enter();
    const { searchText } = field;
    if (!this.#isOpen) return;
    if (!this.#play(entry, field)) this.#reopen(entry, field);
    if (entry.end?.key && !field.isSelect) await field.loaded();
    else if (entry.end?.key) field.pick();
    if (!entry.end && !adopted) giveBack(false);
    while (this.#isOpen) {
      this.stage = entry.end ? 'closing' : 'open';
      await this.#until(() => !!entry.end || !this.#isOpen, true);
      if (!entry.end || !this.#isOpen) break;
      this.stage = 'closing';
      const { end } = entry;
      await this.#close(end, field, () => giveBack(true), searchText);
      if (this.#isOpen && entry.end === end) this.#reopen(entry, field);
    }
    this.stage = 'closing';
    const { generation } = loop.loader.cache;
    const saved = this.#outdated === this.#generationAtEnd;
    const columnGone = !this.grid.columns.layout.byId(entry.column);
    const cutShort = this.box.takeDraft() || (columnGone && !entry.end && !!this.box.typedText);
    if (cutShort && !saved && entry.end?.action !== 'cancel') {
      this.#tellUnsaved();
      settle(entry, false);
    }
    if (cutShort && !entry.end) this.spill.begin();
    entry.end ??= { action: 'cancel' };
    if (this.box.hadKeyboard && !this.#edit) focus.take();
    if (generation === this.#outdated)
      await this.#until(() => loop.loader.cache.generation !== generation);
    // The save may have moved the row that the key led to.
    if (entry.end.key && this.grid.host.matches(':focus-within')) focus.reveal();
  }

  /** @returns false if the field is not ready to be saved, as a key meant something else in it */
  #play(entry: Entry, field: Field): boolean {
    const { held, end } = entry;
    while (held[0] !== undefined && field.play(held[0])) held.shift();
    const key = end?.action === 'save' ? end.key : undefined;
    if (held.length > 0) return end?.action === 'cancel';
    if (!key || !field.uses(key, false)) return true;
    field.play(key);
    return false;
  }

  async #close(
    end: Ending,
    field: Field,
    leave: () => void,
    initial: string | undefined,
  ): Promise<void> {
    const { channel } = this.grid;
    const typed = this.box.typedText ?? initial;
    await field.leave(leave);
    const id = this.#editId;
    const reverted = initial !== undefined && typed !== initial && field.searchText === initial;
    if (reverted && end.action === 'save') this.#tellUnsaved();
    this.box.takeDraft();
    await this.#answer(channel.call(end.action === 'save' ? 'saveEdit' : 'cancelEdit', { id }));
  }

  /** Goes back to an edit that could not be ended. What was typed after it has nowhere to go. */
  #reopen(entry: Entry, field: Field): void {
    const { focus } = this.grid;
    for (const each of this.#entries) settle(each, false);
    const later = this.#entries.splice(1);
    if (hasText(entry)) later.push({ ...entry, row: this.grid.loop.bookmarks.copy(entry.row) });
    if (later.some(hasText)) this.spill.begin();
    this.#drop(later);
    entry.held.length = 0;
    entry.end = undefined;
    this.box.letClicksThrough(false);
    entry.mode = 'caret';
    if (entry.row.standing !== 'gone') focus.pointAt(entry.row, entry.column);
    if (!field.opened) field.focus();
  }

  #drop(entries: readonly Entry[]): void {
    for (const { row } of entries) this.grid.loop.bookmarks.release(row);
    for (const entry of entries) settle(entry, !hasText(entry));
    if (entries.some(hasText)) this.#tellUnsaved();
    if (entries.some((entry) => hasText(entry) && !entry.end)) this.spill.begin();
  }

  #tellUnsaved(): void {
    this.grid.channel.call('notice', { about: 'unsaved' });
  }

  /** Flow never answers a call that reaches a hidden component. */
  async #answer(call: Promise<unknown>): Promise<void> {
    const resumes = this.#resumes;
    let answered = false;
    call.then(() => {
      answered = true;
      this.#wake?.();
    });
    await this.#until(() => answered || resumes !== this.#resumes, true);
    await nextTask();
  }

  /** Unless it waits `always`, rows that could not be loaded end the wait too. */
  async #until(condition: () => boolean, always = false): Promise<void> {
    while (!condition() && (always || !this.grid.channel.states.failed)) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }
}
