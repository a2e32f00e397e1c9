import { RenderedContent } from '../../core/rendered-content';
import type { Row } from '../../core/tile-cache';
import type { CellView } from '../../grid/cell-view';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { RowView } from '../../grid/row-view';

/** How much of a group is selected. It is unknown while the server finds out. */
type Share = 'none' | 'some' | 'all' | 'unknown';

declare module '../../wire' {
  interface RowExtras {
    /** Gives a group's row a checkbox. */
    readonly groupTick?: {
      readonly share: 'none' | 'some' | 'all' | 'unknown';
      readonly fixed?: true;
    };
  }
  interface Calls {
    selectGroup: { readonly key: number; readonly generation: number; readonly selected: boolean };
  }
}

type Checkbox = HTMLElement & {
  checked: boolean;
  indeterminate: boolean;
  disabled: boolean;
  accessibleName: string;
};

/** The checkbox with which a group's row selects all rows of the group. */
export class GroupTicks implements GridFeature {
  readonly #checkboxes = new Map<CellView, RenderedContent>();
  /** Changes that are shown while the server has not answered, by row key. */
  readonly #expected = new Map<number, { selected: boolean }>();
  readonly #disabling = new MutationObserver(() => this.#repaint());

  constructor(private readonly grid: Grid) {
    this.#disabling.observe(grid.host, { attributeFilter: ['disabled'] });
    grid.table.addEventListener('click', (event) => this.#clicked(event), true);
  }

  paintRow({ element, data }: RowView): void {
    if (!data?.extras.groupTick) return;
    const selected = this.#shareOf(data) === 'all';
    element.ariaSelected = String(selected);
    element.part.toggle('selected-row', selected);
  }

  paintCell(cell: CellView): void {
    if (!cell.column.definition.checkboxes) return;
    const { data } = cell.row;
    const tick = data?.extras.groupTick;
    if (!data || !tick) {
      this.disposeCell(cell);
      return;
    }
    const { root, slot } = this.#checkboxes.get(cell) ?? this.#addCheckbox(cell);
    const checkbox = root.firstElementChild as Checkbox;
    const share = this.#shareOf(data);
    slot.hidden = share === 'unknown';
    checkbox.checked = share === 'all';
    checkbox.indeterminate = share === 'some';
    checkbox.disabled = !this.#canChange(data);
    checkbox.accessibleName = this.grid.channel.text('selectGroup', data.extras.group?.[0] ?? '');
  }

  disposeCell(cell: CellView): void {
    this.#checkboxes.get(cell)?.dispose();
    this.#checkboxes.delete(cell);
  }

  key(event: KeyboardEvent, { area, column }: Place): boolean {
    const row = this.grid.focus.row?.row;
    if (area !== 'body' || !row?.extras.groupTick) return false;
    if (event.ctrlKey || event.metaKey || event.altKey) return false;
    const onCheckbox = !!this.grid.columns.layout.columns[column]?.definition.checkboxes;
    if (event.key !== ' ' && !(event.key === 'Enter' && onCheckbox)) return false;
    this.#toggle(row);
    return true;
  }

  #shareOf(row: Row): Share | undefined {
    const expected = this.#expected.get(row.key);
    return expected ? (expected.selected ? 'all' : 'none') : row.extras.groupTick?.share;
  }

  #canChange(row: Row): boolean {
    return !this.grid.disabled && !row.extras.groupTick?.fixed;
  }

  #addCheckbox(cell: CellView): RenderedContent {
    const content = new RenderedContent(this.grid.host);
    const checkbox = content.root.appendChild(document.createElement('vaadin-checkbox'));
    checkbox.tabIndex = -1;
    cell.label.append(content.slot);
    this.#checkboxes.set(cell, content);
    return content;
  }

  #repaint(): void {
    for (const cell of [...this.#checkboxes.keys()]) {
      this.paintRow(cell.row);
      this.paintCell(cell);
    }
  }

  #clicked(event: MouseEvent): void {
    const { body, columns, focus } = this.grid;
    const aim = body.presses.aimOf(event);
    const onCheckbox = columns.layout.byId(aim?.column ?? -1)?.definition.checkboxes;
    if (!aim?.row.extras.groupTick || !onCheckbox) return;
    // Anywhere else on the row, a click expands the group.
    event.stopImmediatePropagation();
    this.#toggle(aim.row);
    // The arrow keys go on from the cell, which they would not from its checkbox.
    focus.elementAt(focus.place)?.focus({ preventScroll: true });
  }

  #toggle(row: Row): void {
    if (!this.#canChange(row)) return;
    const { channel, loop } = this.grid;
    const { key } = row;
    const { generation } = loop.loader.cache;
    const expected = { selected: this.#shareOf(row) !== 'all' };
    this.#expected.set(key, expected);
    this.#repaint();
    channel.call('selectGroup', { key, generation, ...expected }).then(() => {
      if (this.#expected.get(key) === expected) this.#expected.delete(key);
      this.#repaint();
    });
  }
}
