import { isAltAlone } from '../../core/keys';
import type { ColumnLayout, PlacedColumn } from '../../grid/column-layout';
import { MAX_WIDTH } from '../../grid/column-widths';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import { headerAt } from './bands';
import { arrowStep, drag } from './gestures';
import { measure } from './measure';

declare module '../../wire' {
  interface ColumnDefinition {
    readonly resizable?: true;
  }
  interface Calls {
    resize: { readonly column: number; readonly width: number };
  }
  interface Commands {
    fitColumn: number;
  }
}

const KEY_STEP = 10;
const MIN_WIDTH = 40;

/** Resizes a column by its handle, by Alt and an arrow key, or to fit its content. */
export class Resizing implements GridFeature {
  #unanswered = 0;

  constructor(private readonly grid: Grid) {
    const { head, channel, columns } = grid;
    head.addEventListener('pointerdown', (event) => this.#pressed(event));
    head.addEventListener('dblclick', (event) => this.#fit(this.#handled(event)));
    channel.onCommand('fitColumn', (id) => this.#fit(columns.layout.byId(id)));
    channel.onState('columns', () => {
      if (this.#unanswered === 0) columns.sizing.held.clear();
    });
  }

  key(event: KeyboardEvent, place: Place): boolean {
    const column = isAltAlone(event) ? this.#resizableAt(place) : undefined;
    const step = column && arrowStep(this.grid, event);
    if (!step) return false;
    this.#hold(column, column.width + step * growth(column) * KEY_STEP);
    this.#commit(column);
    return true;
  }

  #resizableAt(place: Place | undefined): PlacedColumn | undefined {
    const { grid } = this;
    const column = grid.columns.layout.columns[place?.column ?? -1];
    const own = headerAt(grid, place)?.kind === 'title' && !grid.disabled;
    return own && column?.definition.resizable ? column : undefined;
  }

  /** The column on whose handle an event happened. */
  #handled(event: Event): PlacedColumn | undefined {
    const onHandle = (event.target as Element).matches('[part=resize-handle]');
    return onHandle ? this.#resizableAt(this.grid.focus.placeOf(event)) : undefined;
  }

  #pressed(event: PointerEvent): void {
    const column = this.#handled(event);
    if (!column || event.button !== 0) return;
    const { grid } = this;
    const { layout } = grid.columns;
    event.preventDefault();
    (event.target as Element).setPointerCapture(event.pointerId);
    drag(grid, event, {
      threshold: 2,
      move: (distance) => this.#hold(column, column.width + distance * growth(column), layout),
      end: (done) => (done ? this.#commit(column) : this.#release(column)),
    });
  }

  #fit(column: PlacedColumn | undefined): void {
    if (!column) return;
    const [width = 0] = measure(this.grid, [column], () => true);
    this.#hold(column, Math.min(width, this.grid.columns.width));
    this.#commit(column);
  }

  /** The flexible columns behind the handle keep their widths, so that it stays under the pointer. */
  #hold(
    column: PlacedColumn,
    width: number,
    layout: ColumnLayout = this.grid.columns.layout,
  ): void {
    const { sizing } = this.grid.columns;
    for (const other of layout.columns) {
      const behind = (column.index - other.index) * growth(column) > 0;
      if (behind && other.definition.flexGrow !== 0) sizing.held.set(other.id, other.width);
      else sizing.held.delete(other.id);
    }
    const least = Math.min(MIN_WIDTH, column.width);
    sizing.held.set(column.id, sizing.bound(column.definition, Math.min(width, MAX_WIDTH), least));
    this.grid.columns.invalidate();
  }

  /** The width is held until the server has answered, with a new definition or a refusal. */
  async #commit(column: PlacedColumn): Promise<void> {
    const { channel, columns } = this.grid;
    const width = columns.sizing.held.get(column.id);
    if (width === undefined) return;
    this.#unanswered++;
    await channel.call('resize', { column: column.id, width });
    this.#unanswered--;
    if (columns.sizing.held.get(column.id) === width) this.#release(column);
  }

  #release({ id }: PlacedColumn): void {
    this.grid.columns.sizing.held.delete(id);
    this.grid.columns.invalidate();
  }
}

/** A column frozen at the end has its handle at its start, and grows that way. */
function growth({ frozen }: PlacedColumn): number {
  return frozen === 'end' ? -1 : 1;
}
