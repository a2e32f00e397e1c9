import type { Finish } from '../../core/scroll-calls';
import { prefersReducedMotion } from '../../core/viewport';
import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Commands } from '../../wire';

declare module '../../wire' {
  interface Commands {
    /** Scrolls to a column with the least move, and as no call of the app. */
    revealColumn: number;
    scrollToColumn: {
      readonly column: number;
      readonly align: Alignment;
      readonly smooth?: true;
      readonly ticket?: number;
    };
  }
}

/** Goes to columns, remembers the sideways offset, and tells which columns to draw and load. */
export class ColumnScrolling implements GridFeature {
  #command: Commands['scrollToColumn'] | undefined;
  #revealedIn: ColumnLayout | undefined;
  #sideways = 0;
  #finish: Finish | undefined;
  /** Where a smooth way ends. */
  #goal: number | undefined;

  constructor(private readonly grid: Grid) {
    const { channel, loop, columns } = grid;
    const begin = (command: Commands['scrollToColumn']) => {
      this.#finish?.(false);
      this.#command = command;
      this.#revealedIn = this.#goal = undefined;
      this.#finish = loop.calls.begin(command.ticket);
    };
    channel.onCommand('scrollToColumn', begin);
    channel.onCommand('revealColumn', (column) => begin({ column, align: 'auto' }));
    loop.on('rest', () => this.#goal === undefined || this.#end());

    loop.on('scroll', () => {
      loop.memory.sideways = this.#sideways = columns.offset;
    });
  }

  pinnedColumns(layout: ColumnLayout): PlacedColumn[] {
    return this.grid.channel.states.virtualized === false ? [...layout.columns] : [];
  }

  draw(): void {
    const { loop, columns } = this.grid;
    if (loop.memory.sideways !== this.#sideways) {
      columns.offset = this.#sideways = loop.memory.sideways;
      columns.restore();
      loop.requestDraw();
    }
    const command = this.#command;
    const column = command && columns.layout.byId(command.column);
    if (column && columns.layout !== this.#revealedIn) {
      this.#revealedIn = columns.layout;
      const { style } = loop.scroller;
      if (command.smooth && !prefersReducedMotion()) style.scrollBehavior = 'smooth';
      this.#goal = columns.reveal(column, command.align);
      style.scrollBehavior = '';
      loop.page.revealFrame();
      if (this.#isThere) this.#end();
    } else if (command && !column) {
      this.#end();
    }
    // During the first frames a scrollbar may still narrow the viewport.
    if (!loop.course.landing) this.#command = undefined;
  }

  get #isThere(): boolean {
    return Math.abs(this.grid.columns.offset - (this.#goal ?? Infinity)) < 1.5;
  }

  #end(): void {
    this.#finish?.(this.#isThere);
    this.#goal = undefined;
  }
}
