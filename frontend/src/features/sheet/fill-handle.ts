import { h } from '../../core/dom';
import type { CellView } from '../../grid/cell-view';
import type { Grid } from '../../grid/grid';
import { isSummary } from '../../grid/runs';
import { type Block, dataColumns, lengthOf } from '../ranges/area';
import { FillDrag, swallow } from './fill-drag';
import type { FillTarget } from './fill-target';
import type { Gestures } from './gestures';

/** The handle stands in the range's last cell, and so scrolls, freezes and sticks with that. */
export class FillHandle {
  readonly #element = h('div', { part: 'fill-handle', 'aria-hidden': 'true' });
  #cell: HTMLElement | undefined;
  #drag: FillDrag | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly gestures: Gestures,
    private readonly isEnabled: () => boolean,
  ) {
    const element = this.#element;
    grid.loop.on('drawn', () => this.#place());
    element.addEventListener('pointerdown', (event) => this.#pressed(event));
    for (const type of ['click', 'dblclick']) element.addEventListener(type, swallow);
  }

  cancel(): void {
    this.#drag?.end();
  }

  #place(): void {
    const { range, body, channel, loop } = this.grid;
    const { edit, rowEdit } = channel.states;
    const block = this.isEnabled() && !edit && !rowEdit ? range?.block : undefined;
    const corner =
      block && !block.adrift ? body.cellAt(block.rows.to - 1, block.columns.to - 1) : undefined;
    const cell = corner && canHold(corner) ? corner : undefined;
    if (cell?.element !== this.#cell) {
      this.#cell?.classList.remove('has-handle');
      this.#cell = cell?.element;
      this.#cell?.classList.add('has-handle');
      if (this.#cell) this.#cell.append(this.#element);
      else this.#element.remove();
    }
    if (!cell || !block) return;
    // A merged cell may go on below the range.
    const { layout } = loop.driver;
    const below = layout.startOf(cell.row.index + cell.rowSpan) - layout.startOf(block.rows.to);
    this.#element.style.bottom = `${below}px`;
  }

  #pressed(event: PointerEvent): void {
    if (event.button !== 0 || !event.isPrimary || !this.isEnabled()) return;
    this.cancel();
    this.#drag = new FillDrag(this.grid, event, (...drop) => this.#dropped(...drop));
  }

  #dropped(source: Block, { towards, whole }: FillTarget, release: PointerEvent): void {
    const { grid } = this;
    if (!this.isEnabled()) return;
    const vertical = towards === 'down' || towards === 'up';
    this.gestures.fill(whole, {
      towards,
      source: vertical ? lengthOf(source.rows) : dataColumns(grid, source.columns).length,
      otherWay: release.ctrlKey || release.metaKey || undefined,
    });
    // The focus goes to where the drag has ended, which is in view.
    const rows = [whole.rows.from, whole.rows.to - 1] as const;
    const columns = [whole.columns.from, whole.columns.to - 1] as const;
    const [otherRow, row] = towards === 'up' ? [rows[1], rows[0]] : rows;
    const [otherColumn, column] = towards === 'start' ? [columns[1], columns[0]] : columns;
    grid.range?.select({ row: otherRow, column: otherColumn }, { row, column });
  }
}

/** A group's heading or a subtotal's label can reach across columns, so its corner is not the range's. */
function canHold({ column, row }: CellView): boolean {
  return !column.definition.checkboxes && !isSummary(row.data);
}
