import { prefersReducedMotion } from '../../core/viewport';
import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Commands } from '../../wire';

declare module '../../wire' {
  interface Commands {
    scrollToColumn: { readonly column: number; readonly align: Alignment; readonly smooth?: true };
  }
}

/** Goes to columns, remembers the sideways offset, and tells which columns to draw and load. */
export class ColumnScrolling implements GridFeature {
  #command: Commands['scrollToColumn'] | undefined;
  #revealedIn: ColumnLayout | undefined;
  #sideways = 0;

  constructor(private readonly grid: Grid) {
    const { channel, loop, columns } = grid;
    channel.onCommand('scrollToColumn', (command) => {
      this.#command = command;
      this.#revealedIn = undefined;
    });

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
      columns.reveal(column, command.align);
      style.scrollBehavior = '';
    }
    // During the first frames a scrollbar may still narrow the viewport.
    if (!loop.course.landing) this.#command = undefined;
  }
}
