import { h } from '../../core/dom';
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

/** A checkbox lives in the light DOM, where the app's theme reaches it. */
interface Slotted {
  readonly slot: HTMLElement;
  readonly root: HTMLElement;
  readonly checkbox: Checkbox;
}

/** The checkbox with which a group's row selects all rows of the group. */
export class GroupTicks implements GridFeature {
  readonly #checkboxes = new Map<CellView, Slotted>();
  /** Changes that are shown while the server has not answered, by row key. */
  readonly #expected = new Map<number, { selected: boolean }>();
  readonly #disabling = new MutationObserver(() => this.#repaint());
  #serial = 0;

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
    const { slot, checkbox } = this.#checkboxes.get(cell) ?? this.#addCheckbox(cell);
    const share = this.#shareOf(data);
    slot.hidden = share === 'unknown';
    checkbox.checked = share === 'all';
    checkbox.indeterminate = share === 'some';
    checkbox.disabled = !this.#canChange(data);
    checkbox.accessibleName = this.grid.channel.text('selectGroup', data.extras.group?.[0] ?? '');
  }

  disposeCell(cell: CellView): void {
    const slotted = this.#checkboxes.get(cell);
    slotted?.slot.remove();
    slotted?.root.remove();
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

  /** `RenderedContent` numbers its slots within one script, so its names would clash here. */
  #addCheckbox(cell: CellView): Slotted {
    const name = `group-tick-${this.#serial++}`;
    const checkbox = document.createElement('vaadin-checkbox') as Checkbox;
    checkbox.tabIndex = -1;
    const slot = cell.label.appendChild(h('slot', { name }));
    const root = this.grid.host.appendChild(h('div', { slot: name }, checkbox));
    const slotted = { slot, root, checkbox };
    this.#checkboxes.set(cell, slotted);
    return slotted;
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
