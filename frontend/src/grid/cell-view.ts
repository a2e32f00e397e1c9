import { RenderedContent } from '../core/rendered-content';
import type { Cell, RichCell } from '../wire';
import { columnParts, columnStyle } from './cell-placement';
import type { PlacedColumn } from './column-layout';
import type { Grid } from './grid';
import type { RowView } from './row-view';

/** A body cell. It serves one column for life, and is recycled with its row. */
export class CellView {
  readonly element = document.createElement('td');
  /** Holds the content: the cell itself or, in a merged cell, the label that stays in sight. */
  readonly label: HTMLElement;
  readonly text = document.createTextNode('');
  /** Undefined while it is loading. */
  value: Cell | undefined;
  content: RenderedContent | undefined;
  rowSpan = 1;
  columnSpan = 1;

  #width: number;
  #gap = 0;
  #height = 0;
  #state = '';
  #clipped = true;
  #labelSticks: boolean | undefined;

  constructor(
    private readonly grid: Grid,
    readonly row: RowView,
    public column: PlacedColumn,
  ) {
    const { element } = this;
    element.setAttribute('data-column-key', column.definition.key);
    this.label = element;
    if (column.level >= 0) {
      this.label = element.appendChild(document.createElement('div'));
      this.label.setAttribute('part', 'merged-cell-label');
    }
    this.label.append(this.text);
    if (!column.definition.renderer && !column.definition.checkboxes) this.label.className = 'text';
    this.#width = column.width;
    element.setAttribute('part', this.#parts());
    element.style.cssText = columnStyle(column);
    this.#describe();
  }

  /** The cell's value if it is more than a text. */
  get rich(): RichCell | undefined {
    return typeof this.value === 'object' ? this.value : undefined;
  }

  /** Whether it can go on serving a column that has been laid out again. */
  suits({ definition, level }: PlacedColumn): boolean {
    const own = this.column.definition;
    return (
      own.key === definition.key &&
      own.renderer === definition.renderer &&
      level >= 0 === this.column.level >= 0
    );
  }

  /** Puts the cell `gap` pixels after the one before it. */
  place(column: PlacedColumn, gap: number, width: number, columnSpan: number): void {
    const { element } = this;
    const { style } = element;
    if (column !== this.column) {
      this.column = column;
      for (const part of [...element.part]) {
        if (/frozen|^(first|last)-column-cell$/.test(part)) element.part.remove(part);
      }
      element.part.add(...this.#parts().split(' '));
      style.insetInline = '';
      if (column.frozen) style.setProperty(`inset-inline-${column.frozen}`, `${column.inset}px`);
      this.#describe();
    }
    if (width !== this.#width) style.width = `${width}px`;
    if (gap !== this.#gap) style.marginInlineStart = gap ? `${gap}px` : '';
    if (columnSpan !== this.columnSpan) element.ariaColSpan = spanText(columnSpan);
    this.#width = width;
    this.#gap = gap;
    this.columnSpan = columnSpan;
  }

  /** Stretches a merged cell over its rows, without adding to the height of its own. */
  span(rows: number, height: number): void {
    const { element } = this;
    if (rows !== this.rowSpan) element.ariaRowSpan = spanText(rows);
    if (height !== this.#height) {
      element.style.height = `${height}px`;
      element.style.marginBottom = `${-height}px`;
    }
    this.rowSpan = rows;
    this.#height = height;
  }

  /**
   * Each sticky box costs the browser work on every frame. So a merged cell's label starts to stick
   * only when it may reach the header, and then goes on doing so.
   */
  stickLabel(needed: boolean): void {
    if (this.#labelSticks || needed === this.#labelSticks) return;
    this.label.classList.toggle('far', !needed);
    this.#labelSticks = needed;
  }

  paint(): void {
    const { grid, row, column } = this;
    const value = row.data?.cells.get(column.id);
    this.value = value;
    const { rich } = this;
    let text = typeof value === 'string' ? value : (rich?.text ?? '');
    if (rich?.failed) text = grid.channel.text('cellError');
    if (text !== this.text.data) this.text.data = text;

    this.clip(!grid.loop.scrolling || !!rich || !fits(text, this.#width, grid.fontSize));

    const state = value === undefined ? 'loading-cell' : rich?.failed ? 'error-cell' : '';
    if (state !== this.#state) {
      if (this.#state) this.element.part.remove(this.#state);
      if (state) this.element.part.add(state);
      this.#state = state;
    }
    const { renderer } = column.definition;
    if (renderer && (this.content || rich?.item)) {
      if (!this.content) {
        this.content = new RenderedContent(grid.host, column.id);
        this.text.after(this.content.slot);
      }
      this.content.show(renderer, rich?.item, row.data, row.index);
    }
    for (const feature of grid.cellPainters) feature.paintCell?.(this);
  }

  /**
   * A clip on every cell is a quarter of the cost of a frame. While the rows move, a text that
   * seems to fit goes without one; at rest all have it, since the app's CSS can prove that wrong.
   */
  clip(clipped = true): void {
    if (clipped !== this.#clipped) this.element.style.overflow = clipped ? '' : 'visible';
    this.#clipped = clipped;
  }

  dispose(): void {
    for (const feature of this.grid.features) feature.disposeCell?.(this);
    this.content?.dispose();
    this.element.remove();
  }

  #parts(): string {
    const parts = columnParts(this.column, this.grid.columns.layout.columns.length);
    return `${parts} body-cell${this.column.level >= 0 ? ' merged-cell' : ''}`;
  }

  #describe(): void {
    const { element, column } = this;
    const { align, rowHeader } = column.definition;
    element.role = rowHeader ? 'rowheader' : 'gridcell';
    element.setAttribute('aria-colindex', String(column.index + 1));
    if (align || element.style.textAlign) element.style.textAlign = align ?? '';
  }
}

function fits(text: string, width: number, fontSize: number): boolean {
  return (text.length * 0.6 + 2) * fontSize <= width && !/[MW@\u1100-\uffff]/.test(text.slice(1));
}

function spanText(span: number): string | null {
  return span > 1 ? String(span) : null;
}
