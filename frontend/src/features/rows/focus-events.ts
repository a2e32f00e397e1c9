import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';

declare module '../../wire' {
  interface Calls {
    /** Only a body cell has a key, and a joined cell has no column. */
    cellFocus: { readonly section: Place['area']; readonly key?: number; readonly column?: number };
  }
}

/** Tells the server which cell has the focus, while the app listens for that. */
export class FocusEvents implements GridFeature {
  #reported = '';

  constructor(private readonly grid: Grid) {
    const { table, loop } = grid;
    table.addEventListener('focusin', () => this.#report());
    loop.on('drawn', () => this.#report());
    // A cell or a control that is replaced loses the focus for a moment, which is no news.
    table.addEventListener('focusout', () =>
      setTimeout(() => {
        if (!table.matches(':focus-within')) this.#reported = '';
      }),
    );
  }

  hostDisconnected(): void {
    this.#reported = '';
  }

  #report(): void {
    const { channel, focus } = this.grid;
    if (!channel.states.reportsFocus) return;
    const { place, row, columnId } = focus;
    const cell = focus.elementAt(place);
    const key = row?.key;
    if (!cell?.matches(':focus-within') || (row && key === undefined)) return;
    const column = cell.part.contains('joined-cell') ? undefined : columnId;
    const report = `${place.area} ${key ?? place.row} ${columnId}`;
    if (report !== this.#reported) channel.call('cellFocus', { section: place.area, key, column });
    this.#reported = report;
  }
}
