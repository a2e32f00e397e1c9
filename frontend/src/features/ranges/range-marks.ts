import { css } from 'lit';
import type { CellView } from '../../grid/cell-view';
import type { Grid } from '../../grid/grid';
import type { Span } from '../../wire';
import type { Block } from './area';

/** Tints the selected cells and, in a merged cell, just the selected rows. */
export class RangeMarks {
  #selected = new Set<HTMLElement>();
  /** The merged cells that are selected in part, each with the pixels of that part. */
  #bands = new Map<HTMLElement, string>();

  constructor(private readonly grid: Grid) {}

  draw(block: Block | undefined, several: boolean): void {
    // Where cells can be pasted into, it matters which row of a merged cell has the focus.
    const shown = block && !block.adrift && (several || this.grid.channel.states.rangeEditing);
    if (!shown && this.#selected.size + this.#bands.size === 0) return;
    const cells = shown ? this.#cellsIn(block) : [];
    this.#select(new Set(several ? cells.map(({ element }) => element) : []));
    this.#band(new Map(shown ? cells.flatMap((cell) => this.#bandOf(cell, block.rows)) : []));
  }

  #cellsIn({ rows, columns }: Block): CellView[] {
    const overlaps = (span: Span, from: number, length: number) =>
      from < span.to && from + length > span.from;
    const inRange = ({ row, column, rowSpan, columnSpan }: CellView) =>
      overlaps(rows, row.index, rowSpan) &&
      overlaps(columns, column.index, columnSpan) &&
      !column.definition.checkboxes;
    return [...this.grid.body.rows.values()].flatMap((row) =>
      [...row.cells.values()].filter(inRange),
    );
  }

  #bandOf({ element, row, rowSpan }: CellView, rows: Span): [HTMLElement, string][] {
    const { layout } = this.grid.loop.driver;
    const from = Math.max(rows.from, row.index);
    const to = Math.min(rows.to, row.index + rowSpan);
    if (to - from === rowSpan) return [];
    const above = layout.startOf(from) - layout.startOf(row.index);
    const below = layout.startOf(row.index + rowSpan) - layout.startOf(to);
    return [[element, `${above}px ${below}px`]];
  }

  #select(selected: Set<HTMLElement>): void {
    for (const element of [...this.#selected, ...selected]) {
      if (selected.has(element) === this.#selected.has(element)) continue;
      element.part.toggle('selected-cell', selected.has(element));
      element.ariaSelected = selected.has(element) ? 'true' : null;
    }
    this.#selected = selected;
  }

  #band(bands: Map<HTMLElement, string>): void {
    for (const element of [...this.#bands.keys(), ...bands.keys()]) {
      const band = bands.get(element);
      if (band === this.#bands.get(element)) continue;
      element.classList.toggle('partly', !!band);
      element.style.setProperty('--_band', band ?? null);
    }
    this.#bands = bands;
  }
}

export const rangeStyles = css`
  td[part~='selected-cell'],
  td.partly {
    --_selected-cell: var(--deep-grid-selected-cell-color, color-mix(in srgb, var(--_accent-color) 16%, transparent));
  }
  td[part~='selected-cell']:not(.partly) {
    box-shadow: inset 0 0 0 100vmax var(--_selected-cell);
  }
  td.partly:is([part~='selected-cell'], :focus)::before {
    content: '';
    position: absolute;
    inset-block: var(--_band);
    inset-inline: 0;
    z-index: -1;
    background: var(--_selected-cell);
  }
  @media (forced-colors: active) {
    td[part~='selected-cell']:not(.partly) {
      forced-color-adjust: none;
      color: SelectedItemText;
      background: SelectedItem;
    }
    td.partly::before {
      border: 3px solid SelectedItem;
    }
  }
`;
