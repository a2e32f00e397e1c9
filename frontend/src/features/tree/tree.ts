import type { Row } from '../../core/tile-cache';
import { isRightToLeft } from '../../core/viewport';
import type { CellView } from '../../grid/cell-view';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { RowView } from '../../grid/row-view';

declare module '../../wire' {
  interface ColumnDefinition {
    /** Its cells are indented by their level, behind a toggle. */
    readonly hierarchy?: true;
  }
  interface RowExtras {
    /** The level and the position count from 1. A row on the top level has 0 rows to its parent. */
    readonly node?: readonly [level: number, position: number, siblings: number, toParent: number];
    /** Left out for a row without children. */
    readonly expanded?: boolean;
  }
  interface States {
    /** Set in a tree or a grouped grid. `label` is the column in which group labels begin. */
    tree: { readonly label?: number } | null;
  }
  interface Calls {
    toggle: { readonly key: number; readonly expanded: boolean };
  }
}

/** Makes the grid a treegrid: levels, toggles, and the keys that expand and collapse. */
export class Tree implements GridFeature {
  readonly #toggles = new WeakMap<CellView, HTMLElement>();
  #used = false;

  constructor(private readonly grid: Grid) {
    grid.channel.onState('tree', (tree) => {
      this.#used = true;
      grid.table.role = tree ? 'treegrid' : 'grid';
      grid.body.repaint();
    });
    for (const type of ['click', 'dblclick']) {
      grid.table.addEventListener(type, (event) => this.#clicked(event), true);
    }
  }

  paintRow({ element, data }: RowView): void {
    if (!this.#used) return;
    const { node, expanded } = data?.extras ?? {};
    element.ariaLevel = text(node?.[0]);
    element.ariaPosInSet = text(node?.[1]);
    element.ariaSetSize = text(node?.[2]);
    element.ariaExpanded = text(expanded);
    element.style.setProperty('--_level', text(node?.[0]));
  }

  paintCell(cell: CellView): void {
    if (!this.#used) return;
    let toggle = this.#toggles.get(cell);
    const { element, column, row } = cell;
    const shown = !!column.definition.hierarchy;
    if (!shown && !toggle) return;
    if (!toggle) {
      toggle = element.appendChild(document.createElement('span'));
      toggle.part.add('tree-toggle');
      this.#toggles.set(cell, toggle);
    }
    const expanded = shown ? row.data?.extras.expanded : undefined;
    toggle.hidden = expanded === undefined;
    element.part.toggle('hierarchy-cell', shown);
    // The focus is on cells, so the cell tells the state too.
    element.ariaExpanded = text(expanded);
  }

  key(event: KeyboardEvent, place: Place): boolean {
    const { grid } = this;
    const cell = place.area === 'body' ? grid.body.cellAt(place.row, place.column) : undefined;
    const data = grid.body.rows.get(place.row)?.data;
    const { node, expanded, group } = data?.extras ?? {};
    const modified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
    if (!cell || !data || !node || modified) return false;

    const [inward, outward] = isRightToLeft(grid.host)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    const { key } = event;
    const arrow = key === (expanded ? outward : inward);
    const toggles = group
      ? key === 'Enter' || key === ' ' || (arrow && cell.element.ariaExpanded)
      : cell.element.ariaExpanded && (arrow || (key === 'Enter' && !cell.content));
    if (toggles && !grid.disabled) {
      this.#toggle(data);
    } else if (key === outward && cell.column.index === 0 && node[3] > 0 && place.row >= node[3]) {
      grid.focus.moveTo({ ...place, row: place.row - node[3] });
    } else {
      return false;
    }
    return true;
  }

  #clicked(event: Event): void {
    const aim = this.#used ? this.grid.body.presses.aimOf(event) : undefined;
    const onToggle =
      (aim?.element as Element | undefined)?.part?.contains('tree-toggle') ||
      (aim?.row.extras.expanded !== undefined && this.#isOnLabel(event as MouseEvent));
    if (!aim || !(aim.row.extras.group || (onToggle && !aim.onControl))) return;
    // It is no click on the item, and starts no edit.
    event.stopImmediatePropagation();
    if (event.type === 'click' && !this.grid.disabled) this.#toggle(aim.row);
  }

  /** In Vaadin's grid a node's label is a part of its toggle. */
  #isOnLabel(event: MouseEvent): boolean {
    const { channel, body } = this.grid;
    if (!channel.states.gridDefaults || event.type !== 'click') return false;
    const cell = body.cellOf(event);
    if (!cell?.column.definition.hierarchy) return false;
    const label = new Range();
    label.selectNodeContents(cell.content?.root ?? cell.text);
    const { left, right } = label.getBoundingClientRect();
    return event.clientX >= left && event.clientX < right;
  }

  #toggle({ key, extras }: Row): void {
    this.grid.channel.call('toggle', { key, expanded: !extras.expanded });
  }
}

function text(value: number | boolean | undefined): string | null {
  return value === undefined ? null : String(value);
}
