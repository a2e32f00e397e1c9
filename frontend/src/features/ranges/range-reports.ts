import type { Row } from '../../core/tile-cache';
import type { Grid } from '../../grid/grid';
import { areaOf, type Block, dataColumns } from './area';

const DELAY_MS = 150;

/** Tells a server that asks for it which cells are selected, and again when their rows change. */
export class RangeReports {
  #block: Block | undefined;
  /** Stands for the block. It is empty while there is none. */
  #shape = '';
  /** Counts the changes to the block's data. */
  #changes = 0;
  #sent = '';
  #timer = 0;
  /** The block's loaded rows by index, and what they were loaded for. */
  #rows = new Map<number, Row>();
  #generation = -1;
  #loadedColumns = '';

  constructor(private readonly grid: Grid) {
    const { channel, loop } = grid;
    loop.on('rows', () => this.#noteRows() && this.#dataChanged());
    loop.on('resumed', () => this.#dataChanged());
    channel.onState('reportsRange', () => this.#dataChanged());
  }

  /** Takes the selected cells after each draw, if there are several. */
  note(selected: Block | undefined): void {
    const { grid } = this;
    const block = grid.channel.states.reportsRange ? selected : undefined;
    const shape = block
      ? `${block.rows.from} ${block.rows.to} ${dataColumns(grid, block.columns)}`
      : '';
    this.#block = block;
    if (shape === this.#shape) return;
    this.#shape = shape;
    this.#noteRows();
    clearTimeout(this.#timer);
    this.#timer = window.setTimeout(() => this.#send(), DELAY_MS);
  }

  /** It does not put off a report that is due, or rows that keep changing would get none. */
  #dataChanged(): void {
    this.#changes++;
    if (this.#shape) this.#timer ||= window.setTimeout(() => this.#send(), DELAY_MS);
  }

  /** @returns whether any of the block's rows has been read again */
  #noteRows(): boolean {
    if (!this.#block) return false;
    const { cache } = this.grid.loop.loader;
    const { from, to } = this.#block.rows;
    const rows = new Map<number, Row>();
    for (let index = Math.max(from, cache.from); index < Math.min(to, cache.to); index++) {
      const row = cache.get(index);
      if (row) rows.set(index, row);
    }
    // A row is also another object once it has gained or lost columns.
    const loadedColumns = String([...cache.columns]);
    const changed =
      cache.generation !== this.#generation ||
      (loadedColumns === this.#loadedColumns &&
        [...rows].some(([index, row]) => (this.#rows.get(index) ?? row) !== row));
    this.#rows = rows;
    this.#generation = cache.generation;
    this.#loadedColumns = loadedColumns;
    return changed;
  }

  #send(): void {
    const { grid } = this;
    const { generation } = grid.loop.loader.cache;
    const report = this.#shape && `${this.#shape} ${generation} ${this.#changes}`;
    this.#timer = 0;
    if (report !== this.#sent && grid.channel.states.reportsRange) {
      grid.channel.call('rangeSelected', { area: this.#block && areaOf(grid, this.#block) });
    }
    this.#sent = report;
  }
}
