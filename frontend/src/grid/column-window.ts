import { alignedOffset } from '../core/alignment';
import { clamp } from '../core/numbers';
import { OwnWidth } from '../core/own-width';
import { horizontalViewport, type Viewport } from '../core/viewport';
import type { Alignment } from '../wire';
import { ColumnLayout, type PlacedColumn } from './column-layout';
import { Sizing } from './column-widths';
import { CssLengths } from './css-lengths';
import type { Grid } from './grid';

/** Pixels that are always drawn ahead while scrolling, and that are added to them at a time. */
const LEAD = 120;
const BATCH = 400;

/** Pixels that are drawn on each side at rest. */
const SPARE = 50;

/** Printing cannot wait for cells, so a narrow grid loads the columns that fit a landscape page. */
const PAPER = 1100;

/** Follows the sideways scroll offset, and knows which columns to draw and to load. */
export class ColumnWindow {
  layout = new ColumnLayout([]);
  /** The columns to draw. It is the same array for as long as they are the same. */
  drawn: readonly PlacedColumn[] = [];
  /** The ids of the columns that must be loaded, and of those worth loading with them. */
  needed: readonly number[] = [];
  wanted: readonly number[] = [];
  offset = 0;
  width = 0;
  readonly sizing = new Sizing();

  readonly #viewport: Viewport;
  readonly #ownWidth: OwnWidth;
  #direction = 0;
  #stale = true;
  #computedFor = '';

  constructor(private readonly grid: Grid) {
    this.#viewport = horizontalViewport(grid.loop.scroller);
    this.#ownWidth = new OwnWidth(grid.loop);
    const lengths = new CssLengths(grid.frameElement, () => this.invalidate());
    this.sizing.lengths = lengths;
    grid.channel.onState('columns', () => {
      lengths.clear();
      this.invalidate();
    });
    grid.channel.onState('frozenShare', () => this.invalidate());
    grid.loop.on('scroll', () => this.#follow() && grid.loop.noteScrolling());
    grid.loop.on('rest', () => {
      this.#direction = 0;
    });
    grid.host.addController({ hostConnected: () => this.restore() });
  }

  /** Has the widths and places computed again. */
  invalidate(): void {
    this.#stale = true;
    this.#ownWidth.want(this.sizing.naturalWidth(this.grid.channel.states.columns ?? []));
    this.grid.loop.requestDraw();
  }

  /** Sets the offset again, which the browser forgets when the element is moved in the DOM. */
  restore(evenAtStart = false): void {
    if (evenAtStart || this.offset > 0) this.#viewport.offset = this.offset;
  }

  /** Scrolls a column into the room between the frozen ones, and returns the offset for that. */
  reveal(column: PlacedColumn, align: Alignment = 'auto'): number {
    if (column.frozen) return this.offset;
    const { startWidth, endWidth, total } = this.layout;
    const { offset, width } = this;
    const wanted = alignedOffset(
      column.start,
      column.width,
      align,
      offset,
      width,
      startWidth,
      endWidth,
    );
    this.#viewport.offset = wanted;
    this.#follow();
    this.#direction = 0;
    this.grid.loop.requestDraw();
    return clamp(wanted, 0, total - width);
  }

  /** Brings the fields up to date. `pinned` gives columns to draw wherever they are. */
  update(pinned: (layout: ColumnLayout) => PlacedColumn[]): void {
    if (this.#stale) this.#layOut();
    const { layout, width } = this;
    const offset = clamp(this.offset, 0, layout.total - width);
    const also = pinned(layout);
    const computedFor = `${offset} ${this.#direction} ${also.map(({ id }) => id)}`;
    if (computedFor === this.#computedFor) return;
    this.#computedFor = computedFor;

    const around = (back: number, ahead: number) => {
      const [before, after] = this.#direction < 0 ? [ahead, back] : [back, ahead];
      return layout.between(offset - before, offset + width + after, also);
    };
    const moving = this.#direction !== 0;
    // What lies under the frozen columns is as much out of sight as what lies beyond the edges.
    const least = moving
      ? around(0, LEAD)
      : around(SPARE - layout.startWidth, SPARE - layout.endWidth);
    const covered = least.every((column) => this.drawn.includes(column));
    if (!covered || (!moving && least.length < this.drawn.length)) {
      this.drawn = moving ? around(0, LEAD + BATCH) : least;
    }
    const ids = (columns: PlacedColumn[]) => columns.map(({ id }) => id);
    this.needed = ids(moving ? around(0, LEAD + BATCH + width / 3) : least);
    // Behind the viewport, up to a batch of columns is still drawn and must keep its data.
    const behind = Math.max(width / 3, LEAD + BATCH);
    this.wanted = ids(
      moving ? around(behind, LEAD + BATCH + 2 * width) : around(400, Math.max(400, PAPER - width)),
    );
    const { host } = this.grid;
    host.toggleAttribute('overflow-start', offset > 0.5);
    host.toggleAttribute('overflow-end', offset < layout.total - width - 1);
  }

  /** @returns whether the offset has changed */
  #follow(): boolean {
    const offset = this.#viewport.offset;
    const step = offset - this.offset;
    if (step !== 0) this.#direction = Math.abs(step) > this.width ? 0 : Math.sign(step);
    this.offset = offset;
    return step !== 0;
  }

  #layOut(): void {
    const { channel, table, frameElement, fontSize } = this.grid;
    this.#stale = false;
    this.#computedFor = '';
    const { sizing, width } = this;
    const { columns: definitions = [], frozenShare } = channel.states;
    // In a grid of another width, the columns that were held still grow anew.
    if (sizing.units['%'] !== width / 100) sizing.held.clear();
    const rem = Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
    sizing.units = { em: fontSize, rem, '%': width / 100 };
    this.layout = new ColumnLayout(sizing.size(definitions, width, frozenShare));
    const { total, startWidth, endWidth, columns } = this.layout;
    table.style.width = `${total}px`;
    table.setAttribute('aria-colcount', String(columns.length));
    frameElement.style.setProperty('--_frozen-start', `${startWidth}px`);
    frameElement.style.setProperty('--_frozen-end', `${endWidth}px`);
    frameElement.classList.toggle('frozen-start', startWidth > 0);
    frameElement.classList.toggle('frozen-end', endWidth > 0);
  }
}
