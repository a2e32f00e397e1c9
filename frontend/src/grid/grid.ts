import type { ReactiveController, ReactiveElement } from 'lit';
import type { Channel } from '../core/channel';
import type { Frame } from '../core/scroll-driver';
import { ScrollLoop, type View } from '../core/scroll-loop';
import type { Row } from '../core/tile-cache';
import { Body } from './body';
import type { CellView } from './cell-view';
import type { ColumnLayout, PlacedColumn } from './column-layout';
import { ColumnWindow } from './column-window';
import { Focus } from './focus';
import type { Place } from './keyboard-model';
import { RowHeights } from './row-heights';
import type { RowView } from './row-view';

/** A part of the grid that lives in a file of its own. It implements the hooks that it needs. */
export interface GridFeature extends ReactiveController {
  /** Runs on every frame, once the columns are known and before the rows are drawn. */
  draw?(frame: Frame): void;
  /** A row shows other data, or none. It is recycled, so undo what an earlier call did. */
  paintRow?(row: RowView): void;
  /** The same for a cell. This runs for every cell that scrolls in: return early. */
  paintCell?(cell: CellView): void;
  disposeRow?(row: RowView): void;
  disposeCell?(cell: CellView): void;
  /** The number of columns that a row's cell covers, if more than one. */
  columnSpan?(row: RowView, column: PlacedColumn): number | undefined;
  /** Columns to keep in the DOM wherever they are. */
  pinnedColumns?(layout: ColumnLayout): PlacedColumn[];
  /** Whether it takes the header that is being dragged, which then moves no column. */
  claimsHeader?(): boolean;

  /** A key on a focused cell. True means that it was handled. */
  key?(event: KeyboardEvent, place: Place): boolean;
}

export type GridFeatureClass = new (grid: Grid) => GridFeature;

/** The parts of one `<deep-grid>`, as its features see them. */
export class Grid implements View {
  readonly frameElement: HTMLElement;
  readonly table: HTMLElement;
  readonly head: HTMLElement;
  readonly foot: HTMLElement;
  readonly loop: ScrollLoop;
  readonly channel: Channel;
  readonly columns: ColumnWindow;
  readonly body: Body;
  readonly heights: RowHeights;
  readonly focus: Focus;
  features: readonly GridFeature[] = [];
  cellPainters: readonly GridFeature[] = [];
  headerRows = 1;
  themeRowHeight = 36;
  fontSize = 16;

  #spanners: readonly GridFeature[] = [];
  #rowCount = '';

  constructor(readonly host: ReactiveElement) {
    const find = (selector: string) => host.renderRoot.querySelector(selector) as HTMLElement;
    this.frameElement = find('#frame');
    this.table = find('table');
    this.head = find('thead');
    this.foot = find('tfoot');
    this.loop = new ScrollLoop(host, find('[part=scroller]'), find('#status'), this);
    this.channel = this.loop.channel;
    this.columns = new ColumnWindow(this);
    this.body = new Body(this, find('tbody'));
    this.heights = new RowHeights(this);
    this.focus = new Focus(this, find('#exit'));

    this.channel.onState('label', (label) => {
      this.table.ariaLabel = label;
    });
    this.channel.onState('texts', () => this.body.repaint());
  }

  /** Sets the features and their order. Those that the grid has already keep their state. */
  useFeatures(classes: readonly GridFeatureClass[]): void {
    this.features = classes.map(
      (Feature) => this.features.find((own) => own instanceof Feature) ?? this.#start(Feature),
    );
    this.cellPainters = this.features.filter((feature) => feature.paintCell);
    this.#spanners = this.features.filter((feature) => feature.columnSpan);
  }

  get disabled(): boolean {
    return this.host.hasAttribute('disabled');
  }

  resizeTrack(length: number): void {
    this.body.element.style.height = `${length}px`;
  }

  draw(frame: Frame, placeOnly: boolean): void {
    this.focus.beforeDraw();
    if (!placeOnly) {
      this.columns.update((layout) => this.#pinnedColumns(layout));
      this.heights.holdHeights(this.columns.drawn);
      for (const feature of this.features) feature.draw?.(frame);
      this.#countRows();
    }
    this.body.draw(frame, placeOnly);
    this.focus.afterDraw();
  }

  isSettled(): boolean {
    const { loader, frame } = this.loop;
    const loaded =
      !!frame && loader.cache.from <= frame.from && loader.cache.to >= frame.visible.to;
    return loaded && this.heights.isSettled();
  }

  demand(): ReturnType<View['demand']> {
    const { needed, wanted, layout } = this.columns;
    // The focused cell may hold a control that is in use.
    const isDue = (id: number) =>
      this.loop.pace !== 'fast' ||
      !layout.byId(id)?.definition.deferred ||
      id === this.focus.columnId;
    return { neededColumns: needed.filter(isDue), wantedColumns: wanted.filter(isDue) };
  }

  drawnAt(index: number): Row | undefined {
    return this.body.rows.get(index)?.data;
  }

  coveredBefore(index: number): number {
    return this.body.coveredBefore(index);
  }

  restoreSideways(): void {
    this.columns.restore(true);
  }

  /** The last column that a row's cell covers. */
  lastColumnOf(row: RowView, column: PlacedColumn): PlacedColumn {
    for (const feature of this.#spanners) {
      const span = feature.columnSpan?.(row, column);
      const { columns } = this.columns.layout;
      if (span) return columns[Math.min(column.index + span, columns.length) - 1] ?? column;
    }
    return column;
  }

  #start(Feature: GridFeatureClass): GridFeature {
    const feature = new Feature(this);
    this.host.addController(feature);
    return feature;
  }

  #pinnedColumns(layout: ColumnLayout): PlacedColumn[] {
    const focused = this.focus.columnIn(layout);
    return [
      ...(focused ? [focused] : []),
      ...this.heights.tallColumns(layout),
      ...this.features.flatMap((feature) => feature.pinnedColumns?.(layout) ?? []),
    ];
  }

  #countRows(): void {
    const { size, exact } = this.loop.loader;
    if (this.headerRows !== this.head.childElementCount) {
      this.headerRows = this.head.childElementCount;
      for (const row of this.body.rows.values()) row.invalidate();
    }
    const count = String(exact ? size + this.headerRows + this.foot.childElementCount : -1);
    if (count !== this.#rowCount) this.table.setAttribute('aria-rowcount', count);
    this.#rowCount = count;
  }
}
