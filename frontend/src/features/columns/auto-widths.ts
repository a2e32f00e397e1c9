import type { CellView } from '../../grid/cell-view';
import type { PlacedColumn } from '../../grid/column-layout';
import { isAutomatic } from '../../grid/column-widths';
import type { Grid, GridFeature } from '../../grid/grid';
import { measure } from './measure';

declare module '../../wire' {
  interface ColumnDefinition {
    readonly autoRows?: number;
  }
  interface States {
    /** By the id of each automatic column: the longest texts in its first rows. */
    samples: Readonly<Record<number, readonly string[]>>;
  }
  interface Commands {
    measureColumns: null;
  }
}

/**
 * Measures automatic columns: all at once by the server's samples, so that none changes as it
 * scrolls in, and then by their cells, for what renderers and other features draw there.
 */
export class AutoWidths implements GridFeature {
  /** The columns whose cells are yet to be measured. */
  readonly #unseen = new Set<number>();
  #samples: Readonly<Record<number, readonly string[]>> = {};
  #layout: unknown;
  #totalsCame = false;
  #frame = 0;

  constructor(private readonly grid: Grid) {
    const { channel, loop, columns } = grid;
    channel.onState('samples', (samples) => {
      for (const id of columns.sizing.natural.keys()) {
        if (`${samples[id]}` !== `${this.#samples[id]}`) columns.sizing.natural.delete(id);
      }
      this.#samples = samples;
      this.#layout = undefined;
    });
    channel.onState('totals', () => {
      this.#totalsCame = true;
      this.#layout = undefined;
    });
    channel.onCommand('measureColumns', this.hostUpdated);
    loop.on('drawn', () => {
      if (!columns.drawn.some(({ id }) => this.#unseen.has(id))) return;
      // Components are put in their cells a moment after the cells are drawn.
      this.#frame ||= requestAnimationFrame(() => this.#measureCells());
    });
  }

  hostConnected(): void {
    document.fonts.addEventListener('loadingdone', this.hostUpdated);
  }

  hostDisconnected(): void {
    document.fonts.removeEventListener('loadingdone', this.hostUpdated);
  }

  /** Starts over, as after a change of theme. */
  readonly hostUpdated = (): void => {
    const { columns } = this.grid;
    if (columns.sizing.natural.size === 0) return;
    columns.sizing.natural.clear();
    columns.sizing.held.clear();
    columns.invalidate();
  };

  draw(): void {
    const { layout, sizing } = this.grid.columns;
    if (layout === this.#layout) return;
    this.#layout = layout;
    const due = layout.columns.filter(({ id, definition }) => {
      const automatic = isAutomatic(definition);
      const fresh = automatic && !sizing.natural.has(id);
      if (fresh) this.#unseen.add(id);
      return fresh || (automatic && definition.total && this.#totalsCame);
    });
    this.#totalsCame = false;
    this.#widen(due, () => false);
  }

  #measureCells(): void {
    const { columns, body, host } = this.grid;
    this.#frame = 0;
    const rows = [...body.rows.values()];
    const loaded = rows.length > 0 && rows.every(({ element }) => !element.ariaBusy);
    if (!loaded || !host.offsetWidth) return;
    const due = columns.drawn.filter(({ id }) => this.#unseen.delete(id));
    for (const id of this.#unseen) {
      if (!columns.layout.byId(id)?.definition.renderer) this.#unseen.delete(id);
    }
    this.#widen(due, ({ row, column: { definition } }) => {
      const first = definition.renderer ? Math.max(0, rows[0]?.index ?? 0) : 0;
      return row.index - first < (definition.autoRows ?? 50);
    });
  }

  #widen(due: readonly PlacedColumn[], counts: (cell: CellView) => boolean): void {
    if (due.length === 0) return;
    const { columns } = this.grid;
    const { natural } = columns.sizing;
    const widths = measure(this.grid, due, counts, this.#samples);
    due.forEach(({ id }, at) => {
      natural.set(id, Math.max(natural.get(id) ?? 0, widths[at] ?? 0));
    });
    columns.invalidate();
  }
}
