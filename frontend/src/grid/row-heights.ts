import { reportSizes, takeGivenSizes } from '../core/measured-lines';
import type { RowExtras } from '../wire';
import type { ColumnLayout, PlacedColumn } from './column-layout';
import type { Grid } from './grid';
import type { RowView } from './row-view';
import { runAround } from './runs';

/** Up to this many columns that can make a row taller are drawn wherever they are. */
const MAX_TALL_COLUMNS = 40;

/** The same where the app has not asked for measuring, and so not for that cost. */
const MAX_TALL_COLUMNS_UNASKED = 8;

interface Measure {
  /** Undefined until the row's present content has been measured. */
  size: number | undefined;
  /** A height that the row may not shrink below. */
  floor: number;
  labels: HTMLElement[];
  /** What the floor was set for. More columns of the same row do not lift it. */
  subject: string;
}

/** Tells the layout how tall rows are: by the theme, by the server, or by measuring them. */
export class RowHeights {
  readonly #observer = new ResizeObserver((entries) => this.#measured(entries));
  readonly #measures = new Map<RowView, Measure>();
  readonly #sizes = new WeakMap<Element, number>();
  /** Whether the rows are measured because they have rendered content and no size. */
  #byContent = false;
  #layout: ColumnLayout | undefined;
  #drawn: readonly PlacedColumn[] = [];
  /** Undefined if there are too many to draw. */
  #tall: PlacedColumn[] | undefined = [];

  constructor(private readonly grid: Grid) {
    grid.loop.on('rows', () => this.#takeGivenHeights());
    grid.channel.onState('rowHeight', () => this.reset());
    grid.channel.onState('columns', () => this.checkMode());
  }

  /** Whether every row takes its height from its content. */
  get measuresAll(): boolean {
    return this.#mode === 'measured' || this.wraps || this.#byContent;
  }

  get #mode(): string {
    return this.grid.channel.states.rowHeight?.mode ?? 'fixed';
  }

  get wraps(): boolean {
    return this.grid.host.getAttribute('theme')?.includes('wrap-cell-content') ?? false;
  }

  /** The element's styles may say otherwise once it is shown, or has been moved. */
  checkMode(): void {
    if (this.#byContent !== this.#needsMeasuring()) this.reset();
  }

  /** Forgets all sizes, after the mode or the theme has changed. */
  reset(): void {
    const { loop, frameElement, body, themeRowHeight } = this.grid;
    const pixels = loop.channel.states.rowHeight?.pixels;
    const fixed = pixels && this.#mode === 'fixed' ? `${pixels}px` : '';
    frameElement.style.setProperty('--_row-height', fixed);
    this.#byContent = this.#needsMeasuring();
    loop.driver.forgetSizes();
    loop.estimate.set(pixels ?? themeRowHeight, !pixels && !this.#uniform);
    this.#layout = undefined;
    this.#takeGivenHeights();
    body.repaint();
  }

  /** The measured height of the drawn row with this index. */
  sizeOf(index: number): number | undefined {
    const row = this.grid.body.rows.get(index);
    return row && this.#measures.get(row)?.size;
  }

  isSettled(): boolean {
    const { loop, body } = this.grid;
    const { from = 0, to = 0 } = loop.frame?.visible ?? {};
    return (
      [...this.#measures.values()].every(({ size }) => size !== undefined) &&
      ![...body.rows].some(([index, row]) => index >= from && index < to && this.#awaitsCells(row))
    );
  }

  /** The columns to draw even out of sight, so that scrolling sideways changes no height. */
  tallColumns(layout: ColumnLayout): PlacedColumn[] {
    if (layout !== this.#layout) {
      this.#layout = layout;
      const tall = layout.columns.filter(({ definition }) => this.wraps || definition.renderer);
      const asked = this.#mode === 'measured' || this.wraps;
      const most = asked ? MAX_TALL_COLUMNS : MAX_TALL_COLUMNS_UNASKED;
      this.#tall = !this.measuresAll ? [] : tall.length <= most ? tall : undefined;
      this.#drawn = [];
      for (const [row, measure] of this.#measures) this.#setFloor(row, measure, 0);
    }
    return this.#tall ?? [];
  }

  /** Before other columns are drawn: no row shrinks because a tall cell leaves it. */
  holdHeights(drawn: readonly PlacedColumn[]): void {
    if (drawn !== this.#drawn && this.#drawn.length > 0 && !this.#tall) {
      for (const [row, measure] of this.#measures) {
        this.#setFloor(row, measure, measure.size ?? measure.floor);
      }
    }
    this.#drawn = drawn;
  }

  rowDrawn(row: RowView, changed: boolean): void {
    let measure = this.#measures.get(row);
    if (changed) {
      const { data, element } = row;
      const measured =
        !!data && this.#sizeOf(data.extras) === 'measured' && !this.#awaitsCells(row);
      if (measure || measured) element.classList.toggle('measured', measured);
      const subject = `${data?.key} ${data?.extras.measured} ${this.grid.loop.loader.cache.generation}`;
      const floor = subject === measure?.subject ? measure.floor : 0;
      this.rowRemoved(row, measured);
      measure = measured ? { size: undefined, floor: 0, labels: [], subject } : undefined;
      if (measure) {
        this.#setFloor(row, measure, floor);
        this.#measures.set(row, measure);
        // Observing anew gives a report even if the recycled row is as tall as before.
        this.#observer.observe(element, { box: 'border-box' });
      }
    }
    if (changed || !(measure || this.#uniform)) this.#setHeight(row, !!measure);
    if (!measure) return;
    for (const { label, element } of row.cells.values()) {
      if (label === element || measure.labels.includes(label)) continue;
      for (const gone of measure.labels) if (!gone.isConnected) this.#observer.unobserve(gone);
      measure.labels = [...measure.labels.filter((other) => other.isConnected), label];
      this.#observer.observe(label, { box: 'border-box' });
    }
  }

  rowRemoved(row: RowView, stillMeasured = false): void {
    const measure = this.#measures.get(row);
    if (!measure) return;
    this.#measures.delete(row);
    this.#setFloor(row, measure, 0);
    for (const element of [row.element, ...measure.labels]) this.#observer.unobserve(element);
    if (!stillMeasured) row.element.classList.remove('measured');
  }

  get #uniform(): boolean {
    return this.#mode === 'fixed' && !this.measuresAll;
  }

  #needsMeasuring(): boolean {
    const { channel, host } = this.grid;
    const { columns = [], rowHeight } = channel.states;
    return (
      this.#mode === 'fixed' &&
      !rowHeight?.pixels &&
      columns.some(({ renderer }) => renderer) &&
      !getComputedStyle(host).getPropertyValue('--deep-grid-row-height')
    );
  }

  readonly #sizeOf = ({ height, measured }: RowExtras): number | 'measured' | undefined => {
    if (height) return height;
    if (measured || this.measuresAll) return 'measured';
    return this.#mode === 'given' ? this.grid.themeRowHeight : undefined;
  };

  /** Without a cell that can make it taller, a row would only be measured wrong. */
  #awaitsCells({ data }: RowView): boolean {
    return !!data && !data.extras.measured && !!this.#tall?.some(({ id }) => !data.cells.has(id));
  }

  #setHeight({ data, element, index }: RowView, measured: boolean): void {
    const own = data && this.#sizeOf(data.extras);
    const open = measured || this.#uniform ? 0 : this.grid.loop.driver.layout.sizeOf(index);
    const pixels = typeof own === 'number' ? own : open;
    const height = pixels ? `${pixels}px` : '';
    if (element.style.height !== height) element.style.height = height;
  }

  #setFloor(row: RowView, measure: Measure, floor: number): void {
    if (floor !== measure.floor) row.element.style.minHeight = floor ? `${floor}px` : '';
    measure.floor = floor;
  }

  #takeGivenHeights(): void {
    takeGivenSizes(this.grid.loop, this.#sizeOf, this.#uniform);
  }

  #measured(entries: ResizeObserverEntry[]): void {
    for (const { target, borderBoxSize } of entries) {
      this.#sizes.set(target, borderBoxSize[0]?.blockSize ?? 0);
    }
    const sizes: [number, number][] = [];
    for (const [row, measure] of this.#measures) {
      const size = this.#sizes.get(row.element);
      // A hidden row measures zero.
      if (!size) continue;
      measure.size = size;
      sizes.push([row.index, size]);
    }
    reportSizes(this.grid.loop, sizes, this.#uniform);
    requestAnimationFrame(() => this.#fitLabels());
  }

  /** Makes the last row of a run taller where the merged cell's content needs more room. */
  #fitLabels(): void {
    const { loop, body } = this.grid;
    const { layout } = loop.driver;
    for (const row of this.#measures.keys()) {
      for (const { label, element, column } of row.cells.values()) {
        if (label === element) continue;
        const { from, to } = runAround(loop.loader.cache, row.index, column.level);
        const last = body.rows.get(to - 1);
        const measure = last && this.#measures.get(last);
        // One pixel is the row border.
        const lack =
          (this.#sizes.get(label) ?? 0) + 1 - (layout.startOf(to) - layout.startOf(from));
        if (last && measure?.size && lack > 0.5) {
          this.#setFloor(last, measure, Math.max(measure.floor, measure.size + lack));
        }
      }
    }
  }
}
