import type { Position, ScrollCommand } from '../wire';
import type { ScrollLoop } from './scroll-loop';

declare module '../wire' {
  interface States {
    /** Set in a list that loops. `items` is zero until they have been counted. */
    lap: { readonly origin: number; readonly items: number } | null;
  }
}

/**
 * Tells rows from items in a list that loops. The server repeats its items in both directions, with
 * the first one at the row `origin`. In any other list or grid, a row's index is its item's.
 */
export class Laps {
  constructor(private readonly loop: ScrollLoop) {}

  /** The row at which other items start out. */
  get origin(): number {
    return this.loop.channel.states.lap?.origin ?? 0;
  }

  /** The number of items, if they loop and have been counted. */
  get items(): number | undefined {
    return this.loop.channel.states.lap?.items || undefined;
  }

  /** The index of the item in a row. One below zero is no row's, and stays. */
  itemAt(row: number): number {
    const { origin, items } = this;
    return !items || row < 0 ? row : (((row - origin) % items) + items) % items;
  }

  /** The row of an item that lies nearest to another row, by default to the middle of the view. */
  rowOf(item: number, near = this.#middle): number {
    const { origin, items } = this;
    if (!items) return origin + item;
    const first = origin + Math.min(item, items - 1);
    return first + Math.round((near - first) / items) * items;
  }

  /** Turns an order that names an item into one that names a row. */
  translate(command: ScrollCommand): ScrollCommand {
    if (!this.origin) return command;
    return { ...command, index: this.rowOf(command.index ?? (this.items ?? 0) - 1) };
  }

  /** Pixels from the first item to a position by rows. */
  distanceTo({ index, offset }: Position): number {
    const { driver, lanes } = this.loop;
    const startOf = (row: number) => driver.layout.startOf(Math.floor(row / lanes));
    return Math.round(startOf(index) + offset - startOf(index - this.itemAt(index)));
  }

  get #middle(): number {
    const { driver, lanes, frame } = this.loop;
    const line = driver.layout.positionAt(driver.offset + driver.extent / 2).index;
    return frame ? line * lanes : this.origin;
  }
}
