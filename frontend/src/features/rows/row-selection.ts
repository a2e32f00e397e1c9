import { css } from 'lit';
import { isPlain } from '../../core/keys';
import { RenderedContent } from '../../core/rendered-content';
import type { CellView } from '../../grid/cell-view';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { RowView } from '../../grid/row-view';
import { ItemSelection } from '../items/item-selection';
import { activatedRow } from './row-events';

declare module '../../wire' {
  interface ColumnDefinition {
    /** The column holds the selection's checkboxes. */
    readonly checkboxes?: true;
  }
}

type Checkbox = HTMLElement & { checked: boolean; disabled: boolean; accessibleName: string };

/** Selects rows: one by a click on it, or many by their checkboxes. */
export class RowSelection implements GridFeature {
  readonly #selection: ItemSelection;
  readonly #checkboxes = new Map<CellView, RenderedContent>();
  readonly #disabling = new MutationObserver(() => this.#repaint());

  constructor(private readonly grid: Grid) {
    this.#selection = new ItemSelection(grid.loop, grid.table, () => this.#repaint());
    this.#disabling.observe(grid.host, { attributeFilter: ['disabled'] });
    grid.body.element.addEventListener('click', (event) => this.#clicked(event));
  }

  paintRow(row: RowView): void {
    if (row.data?.extras.groupTick) return;
    this.#selection.paint(row.element, row.data, 'selected-row');
  }

  paintCell(cell: CellView): void {
    if (!cell.column.definition.checkboxes) return;
    const { data, index } = cell.row;
    const { root, slot } = this.#checkboxes.get(cell) ?? this.#addCheckbox(cell);
    const checkbox = root.firstElementChild as Checkbox;
    const selected = this.#selection.isSelected(data);
    slot.hidden = !data || (!!data.extras.unselectable && !selected);
    checkbox.checked = selected;
    checkbox.disabled = !!data && !this.#selection.canChange(data);
    checkbox.accessibleName = this.grid.channel.text('selectRow', index + 1);
  }

  disposeCell(cell: CellView): void {
    this.#checkboxes.get(cell)?.dispose();
    this.#checkboxes.delete(cell);
  }

  key(event: KeyboardEvent, { area, column }: Place): boolean {
    const row = this.grid.focus.row?.row;
    const onCheckbox = !!this.grid.columns.layout.columns[column]?.definition.checkboxes;
    const presses = onCheckbox && isPlain(event);
    if (area === 'body' && presses && event.key === 'Enter') {
      return this.#selection.toggle(row, event.shiftKey);
    }
    if (area === 'body') return this.#selection.key(event, row);
    if (!presses || (event.key !== ' ' && event.key !== 'Enter')) return false;
    const all = this.grid.host.querySelector<HTMLElement>(
      ':scope>[data-select-all]:not([hidden],[disabled]) input',
    );
    all?.click();
    return !!all;
  }

  #addCheckbox(cell: CellView): RenderedContent {
    const content = new RenderedContent(this.grid.host);
    const checkbox = content.root.appendChild(document.createElement('vaadin-checkbox'));
    checkbox.tabIndex = -1;
    cell.element.part.add('selection-cell');
    cell.label.append(content.slot);
    this.#checkboxes.set(cell, content);
    return content;
  }

  #repaint(): void {
    for (const row of this.grid.body.rows.values()) this.paintRow(row);
    for (const cell of this.#checkboxes.keys()) this.paintCell(cell);
  }

  #clicked(event: MouseEvent): void {
    const { body, columns, focus } = this.grid;
    const aim = body.presses.aimOf(event);
    if (aim && columns.layout.byId(aim.column ?? -1)?.definition.checkboxes) {
      this.#selection.toggle(aim.row, event.shiftKey);
      // The arrow keys go on from the cell, which they would not from its checkbox.
      focus.elementAt(focus.place)?.focus({ preventScroll: true });
      if (event.shiftKey) getSelection()?.removeAllRanges();
    } else if (this.#selection.mode === 'single') {
      this.#selection.toggle(activatedRow(this.grid, event), false);
    }
  }
}

export const rowSelectionStyles = css`
  tbody [part~='selected-row'] {
    --_selected: var(--deep-grid-selected-row-color, color-mix(in srgb, var(--_accent-color) 10%, transparent));
    background-image: linear-gradient(var(--_selected) 0 0);
  }
  td[part~='selection-cell'][role] {
    padding: 0;
    user-select: none;
  }
  [part~='selection-cell'] ::slotted(*) {
    display: flex;
    justify-content: center;
  }
  @media (forced-colors: active) {
    [part~='selected-row'] td {
      forced-color-adjust: none;
      color: SelectedItemText;
      background: SelectedItem;
    }
  }
`;
