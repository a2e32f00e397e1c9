import type { Grid } from '../../grid/grid';
import { isSummary } from '../../grid/runs';
import { type Block, dataColumns, lengthOf } from '../ranges/area';
import type { Area } from '../ranges/wire';
import type { Ended } from './exchange';
import { GestureQueue, type Job } from './gesture-queue';
import { TypeAhead } from './type-ahead';
import type { Gesture } from './wire';

const MAX_CHARACTERS = 10_000_000;

/** All later changes wait for a copy, so it cannot take for ever. */
const MAX_COPY_MS = 30_000;

/** Makes each gesture from the cells that are selected now, and has the focus follow it. */
export class Gestures {
  readonly #queue: GestureQueue;
  readonly #ahead: TypeAhead;
  /** Counts the user's moves of the focus. An answer does not undo one that came after its key. */
  #moves = 0;
  readonly #movesAt = new WeakMap<Job, number>();
  #movingFocus = false;
  /** The last job that has led the focus to a row. */
  #arrived: Job | undefined;

  constructor(private readonly grid: Grid) {
    const { channel, focus } = grid;
    this.#queue = new GestureQueue(grid);
    this.#ahead = new TypeAhead(grid, (text) => this.paste(text));
    let place = '';
    focus.onMove(() => {
      const before = place;
      place = `${focus.row?.key ?? focus.place.row} ${focus.place.area} ${focus.columnId}`;
      if (place !== before && !this.#movingFocus && !focus.isStandIn) this.#moves++;
    });
    // A press on the focused cell chooses it anew.
    grid.body.element.addEventListener('mousedown', () => this.#moves++);
    channel.onCommand('focusRow', ({ key, column }) => this.#focusRow(key, column));
  }

  /** The user has chosen other cells without moving the focus. */
  rangeChosen(): void {
    this.#moves++;
  }

  get isBusy(): boolean {
    return this.#queue.isBusy;
  }

  /** A copy that is still on its way takes the place of what the clipboard held before. */
  paste(pasted: string): void {
    const { grid } = this;
    const coming = grid.range?.clipboard.coming;
    if ((!pasted && !coming) || this.#ahead.takes(pasted)) return;
    const block = grid.range?.block;
    const area = grid.range?.area(block, true);
    if (!block || !area) return;
    const further = dataColumns(grid, { from: block.columns.to, to: Infinity });
    const { length } = area.seen;
    const job: Job = {
      area,
      reach: coming ? length : pasted.split(/\r\n?|\n/, length).length,
      request: async () => {
        const text = coming ? await this.#inTime(coming) : pasted;
        if (!text) return undefined;
        const tooLong = text.length > MAX_CHARACTERS || undefined;
        const paste = { pieces: 0, text: tooLong ? '' : text, further, tooLong };
        return { action: 'paste', area, paste };
      },
      finish: (ended) => ended && this.#isUndisturbed(job) && this.#selectPasted(area, ended),
    };
    this.#add(job);
  }

  clear(): void {
    this.#change('clear', this.grid.range?.block);
  }

  /** Copies the cells as they are once the earlier changes are saved. */
  copy(): void {
    const area = this.grid.range?.area();
    const copy = area && this.#prepareCopy(area);
    if (copy) this.#queue.inTurn(() => copy(true));
  }

  cut(): void {
    const area = this.grid.range?.area();
    if (!area) return;
    const copy = this.#prepareCopy(area, true);
    this.#add({
      area,
      request: async () => ((await copy(true)) ? { action: 'clear', area } : undefined),
      finish: () => copy(false),
    });
  }

  /** A single row is filled from the item above it. */
  fillDown(): void {
    const { range, loop } = this.grid;
    const { cache } = loop.loader;
    let block = range?.block;
    if (block && lengthOf(block.rows) === 1) {
      let from = block.rows.from - 1;
      while (isSummary(cache.get(from))) from--;
      if (from < 0 || block.adrift) return;
      block = { ...block, rows: { ...block.rows, from }, first: undefined };
    }
    this.#change('fill_down', block);
  }

  /** @param whole the source with the cells to fill */
  fill(whole: Block, fill: Gesture['fill']): void {
    this.#change('fill', whole, fill);
  }

  retrace(action: 'undo' | 'redo'): void {
    this.#add({ request: () => ({ action }) });
  }

  addRow(): void {
    const { range, focus } = this.grid;
    const { row, place } = focus;
    const cell = row && {
      rows: { from: row.index, to: row.index + 1 },
      columns: { from: place.column, to: place.column + 1 },
      first: row.key,
      last: row.key,
      adrift: row.standing !== 'placed',
    };
    const area = cell && range?.area(cell);
    const endWait = this.#ahead.begin();
    const job: Job = {
      area,
      request: () => ({ action: 'add_row', area }),
      finish: () => endWait(this.#arrived === job && this.#isUndisturbed(job)),
    };
    this.#add(job);
  }

  #change(action: Gesture['action'], block: Block | undefined, fill?: Gesture['fill']): void {
    const area = block && this.grid.range?.area(block);
    if (area) this.#add({ area, request: () => ({ action, area, fill }) });
  }

  /**
   * The clipboard can be claimed only while the key is handled, which may be before the copy's turn.
   *
   * @returns a function that reads the text or gives it up, and tells whether the clipboard has it
   */
  #prepareCopy(area: Area, cuts = false): (due: boolean) => Promise<boolean | undefined> {
    let begin: (due: boolean) => void;
    const turn = new Promise<boolean>((resolve) => {
      begin = resolve;
    });
    const copied = this.grid.range?.clipboard.copy(area, turn, cuts);
    return async (due) => {
      begin(due);
      return due && copied && this.#inTime(copied);
    };
  }

  #inTime<T>(copy: Promise<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.grid.channel.call('notice', { about: 'late' });
        resolve(undefined);
      }, MAX_COPY_MS);
      copy.then(resolve).finally(() => clearTimeout(timer));
    });
  }

  #add(job: Job): void {
    const { focus, loop } = this.grid;
    const { area } = job;
    this.#movesAt.set(job, this.#moves);
    this.#queue.add(job);
    // Nobody should change cells that are all out of sight.
    const { from = 0, to = 0 } = loop.frame?.visible ?? {};
    if (area && (area.to <= from || area.from >= to)) focus.reveal();
  }

  #isUndisturbed(job: Job): boolean {
    return this.#movesAt.get(job) === this.#moves && !this.grid.edits?.isOpen;
  }

  #focusRow(key: number, column: number | undefined): void {
    const { focus, loop, table, range, edits } = this.grid;
    const job = this.#queue.running;
    if (job ? !this.#isUndisturbed(job) : edits?.isOpen) return;
    const ids = dataColumns(this.grid, { from: 0, to: Infinity });
    // A new row is entered in the column of its key, though an undo has moved the focus since.
    const wanted = [column, job?.area?.columns[0], focus.columnId, ids[0]];
    const id = wanted.find((own) => ids.includes(own ?? -1)) ?? -1;
    const dropped = !!job && document.activeElement === document.body;
    const row = loop.bookmarks.on(key);
    this.#moveFocus(() => {
      if (dropped || table.matches(':focus-within')) focus.moveToRow(row, id);
      else focus.pointAt(row, id);
      range?.collapse();
    });
    loop.bookmarks.release(row);
    this.#arrived = job;
  }

  /** Selects the block that a paste has covered, if its rows are still together and in order. */
  #selectPasted(area: Area, { rows, columns }: Ended): void {
    const { range, focus, loop } = this.grid;
    const { cache, size } = loop.loader;
    const top = area.first === undefined ? undefined : cache.indexOf(area.first);
    const start = this.grid.columns.layout.byId(area.columns[0] ?? -1)?.index;
    if (!rows || !columns || top === undefined || start === undefined || top + rows > size) return;
    const seen = area.seen.slice(0, rows);
    const moved = seen.some((key, at) => (cache.get(top + at)?.key ?? key) !== key);
    if (moved || area.seenFrom !== area.from) return;
    const bottom = top + rows - 1;
    const end = Math.min(start + columns, this.grid.columns.layout.columns.length) - 1;
    const now = range?.area();
    if (now?.from === top && now.to === top + rows && now.columns.length === columns) return;
    // The focus stays where it is, if that is a corner.
    const [row, otherRow] = focus.place.row === bottom ? [bottom, top] : [top, bottom];
    const [column, otherColumn] = focus.place.column === end ? [end, start] : [start, end];
    this.#moveFocus(() => range?.select({ row: otherRow, column: otherColumn }, { row, column }));
  }

  #moveFocus(move: () => void): void {
    this.#movingFocus = true;
    move();
    this.#movingFocus = false;
  }
}
