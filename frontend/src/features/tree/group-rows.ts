import { type Content, h } from '../../core/dom';
import type { CellView } from '../../grid/cell-view';
import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';

declare module '../../wire' {
  interface RowExtras {
    /** Makes this the row of a group. */
    readonly group?: readonly [label: string, count: string];
  }
}

/** A label keeps this many font sizes, or this share of a narrow grid, as the totals come near. */
const LEAST_EMS = 10;
const LEAST_SHARE = 0.4;

/** Frozen columns of this width are room enough. */
const ENOUGH_EMS = 7;

/**
 * Draws a group's label across the columns up to the first with a total. Scrolling sideways, it
 * stays in sight and gives way to the totals, until they pass under it as under a frozen column.
 */
export class GroupRows implements GridFeature {
  readonly #labels = new Map<CellView, HTMLElement>();
  #column: number | undefined;
  #used = false;
  #layout: ColumnLayout | undefined;
  #totals: readonly PlacedColumn[] = [];

  constructor(private readonly grid: Grid) {
    grid.channel.onState('tree', (tree) => {
      this.#column = tree?.label;
      this.#used ||= this.#column !== undefined;
      grid.columns.invalidate();
    });
  }

  pinnedColumns(layout: ColumnLayout): PlacedColumn[] {
    const column = layout.byId(this.#column ?? -1);
    return column ? [column] : [];
  }

  columnSpan(row: RowView, column: PlacedColumn): number | undefined {
    if (column.id !== this.#column || !row.data?.extras.group) return undefined;
    const rest = this.grid.columns.layout.columns.slice(column.index + 1);
    const end = rest.findIndex(
      ({ definition, frozen }) => 'total' in definition || frozen === 'end',
    );
    return 1 + (end < 0 ? rest.length : end);
  }

  draw(): void {
    const { layout } = this.grid.columns;
    if (layout !== this.#layout)
      this.#totals = layout.columns.filter(({ definition }) => definition.total);
    this.#layout = layout;
    for (const [cell, label] of this.#labels) this.#fit(cell, label);
  }

  disposeCell(cell: CellView): void {
    this.#labels.delete(cell);
  }

  paintRow({ element, data }: RowView): void {
    if (this.#used) element.part.toggle('group-row', !!data?.extras.group);
  }

  paintCell(cell: CellView): void {
    if (!this.#used) return;
    const { element, column, row } = cell;
    const group = column.id === this.#column ? row.data?.extras.group : undefined;
    const old = this.#labels.get(cell);
    if (!group && !old) return;
    old?.remove();
    this.#labels.delete(cell);
    element.part.toggle('group-heading-cell', !!group);
    element.ariaExpanded = group ? String(row.data?.extras.expanded ?? false) : null;
    if (!group) return;
    const label = element.appendChild(part('group-heading'));
    label.append(
      part('tree-toggle'),
      part('group-label', h('bdi', {}, group[0])),
      ' ',
      part('group-count', group[1]),
    );
    this.#labels.set(cell, label);
    this.#fit(cell, label);
  }

  #fit({ column: { id }, row }: CellView, label: HTMLElement): void {
    const { columns, fontSize } = this.grid;
    const { layout, offset, width } = columns;
    const column = layout.byId(id);
    if (!column) return;
    const last = this.grid.lastColumnOf(row, column);
    const end = last.start + last.width;
    const start = Math.min(column.start, layout.startWidth);
    const at = column.frozen ? start : Math.max(start, column.start - offset);
    const frozen = Math.min(end, layout.startWidth) - start;
    const least =
      frozen >= ENOUGH_EMS * fontSize
        ? frozen
        : Math.min(LEAST_EMS * fontSize, LEAST_SHARE * width);
    const next = this.#totals.find(
      (other) => other.index > last.index && other.start + other.width - offset > at + least,
    );
    const limit = Math.min((next?.start ?? layout.total) - offset, width - layout.endWidth);
    const free = (last.frozen ? end : limit) - at;
    const room = Math.max(free, frozen, Math.min(end - column.start, least));
    const style = `inset-inline-start:${start}px;min-width:${frozen}px;max-width:${room}px`;
    if (style !== label.getAttribute('style')) label.setAttribute('style', style);
    label.classList.toggle('over', room > Math.max(free, frozen) + 0.5);
    label.classList.toggle('tight', room <= least);
  }
}

function part(name: string, content?: Content): HTMLElement {
  return h('span', { part: name }, content);
}
