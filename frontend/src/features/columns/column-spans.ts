import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';

declare module '../../wire' {
  interface ColumnDefinition {
    readonly spans?: true;
  }
  interface RowExtras {
    /** By column id: the number of columns that the cell covers. */
    readonly spans?: Readonly<Record<number, number>>;
  }
}

/** Lets cells cover the columns after them. */
export class ColumnSpans implements GridFeature {
  #used = false;

  constructor(private readonly grid: Grid) {
    grid.channel.onState('columns', (columns) => {
      this.#used = columns.some(({ spans }) => spans);
    });
  }

  columnSpan(row: RowView, { id, index, frozen }: PlacedColumn): number | undefined {
    let span = row.data?.extras.spans?.[id];
    // Some of the frozen columns that it covers may have let go.
    const { columns } = this.grid.columns.layout;
    while (span && span > 1 && columns[index + span - 1]?.frozen !== frozen) span--;
    return span;
  }

  /** A cell that reaches into view is drawn, though its own column is out of sight. */
  pinnedColumns(layout: ColumnLayout): PlacedColumn[] {
    if (!this.#used) return [];
    const { loop, columns, body } = this.grid;
    const { from = 0, to = 0 } = loop.frame ?? {};
    const inView = columns.offset + layout.startWidth;
    const pinned = new Set<PlacedColumn>();
    // A stuck or focused row is drawn outside the frame.
    const rows = [...body.rows.values()].map((view) => view.data);
    for (let index = from; index < to; index++) rows.push(loop.loader.cache.get(index));
    for (const row of rows) {
      for (const [id, span] of Object.entries(row?.extras.spans ?? {})) {
        const first = layout.byId(Number(id));
        const end = layout.columns[(first?.index ?? 0) + span]?.start ?? layout.total;
        if (first && first.start < inView && end > columns.offset) pinned.add(first);
      }
    }
    return [...pinned];
  }
}
