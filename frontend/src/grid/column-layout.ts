import { firstIndex } from '../core/numbers';
import type { ColumnDefinition } from '../wire';

/** A column at its place. Distances run from the row's start, in either text direction. */
export interface PlacedColumn {
  readonly definition: ColumnDefinition;
  readonly id: number;
  readonly index: number;
  readonly start: number;
  readonly width: number;
  /** The side at which it sticks, and its distance from that side. */
  readonly frozen: 'start' | 'end' | undefined;
  readonly inset: number;
  /** Whether it is the frozen column next to the scrolling ones. */
  readonly edge: boolean;
  /** The number of merged columns before it, or -1 if it is not merged. */
  readonly level: number;
}

export interface SizedColumn {
  readonly definition: ColumnDefinition;
  readonly width: number;
  readonly frozen: 'start' | 'end' | undefined;
}

/** Where the columns stand. The frozen ones come first and last. */
export class ColumnLayout {
  readonly columns: readonly PlacedColumn[];
  readonly frozen: readonly PlacedColumn[];
  readonly total: number;
  readonly startWidth: number;
  readonly endWidth: number;
  readonly #byId: ReadonlyMap<number, PlacedColumn>;

  constructor(sized: readonly SizedColumn[]) {
    const widthOf = (side?: string) =>
      sized.reduce((sum, { frozen, width }) => (!side || frozen === side ? sum + width : sum), 0);
    this.total = widthOf();
    this.startWidth = widthOf('start');
    this.endWidth = widthOf('end');
    let next = 0;
    let levels = 0;
    this.columns = sized.map(({ definition, width, frozen }, index) => {
      const start = next;
      next += width;
      const inner = sized[index + (frozen === 'end' ? -1 : 1)];
      return {
        definition,
        id: definition.id,
        index,
        start,
        width,
        frozen,
        inset: frozen === 'end' ? this.total - next : start,
        edge: !!frozen && inner?.frozen !== frozen,
        level: definition.merged ? levels++ : -1,
      };
    });
    this.frozen = this.columns.filter((column) => column.frozen);
    this.#byId = new Map(this.columns.map((column) => [column.id, column]));
  }

  byId(id: number): PlacedColumn | undefined {
    return this.#byId.get(id);
  }

  /** The columns that reach into a stretch, with the frozen and the given ones, in their order. */
  between(start: number, end: number, also: Iterable<PlacedColumn> = []): PlacedColumn[] {
    const { columns } = this;
    const edgeOf = (index: number, side: 0 | 1) =>
      (columns[index]?.start ?? 0) + side * (columns[index]?.width ?? 0);
    const inside = columns.slice(
      firstIndex(columns.length, (index) => edgeOf(index, 1) > start),
      firstIndex(columns.length, (index) => edgeOf(index, 0) >= end),
    );
    return [...new Set([...this.frozen, ...inside, ...also])].sort((a, b) => a.index - b.index);
  }
}
