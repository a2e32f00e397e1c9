import { clamp, firstIndex } from '../../core/numbers';
import { isRightToLeft } from '../../core/viewport';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid } from '../../grid/grid';
import { bodyEdges } from '../dragging/rows';
import { type Block, dataSpan } from '../ranges/area';
import type { Gesture } from './wire';

/** The pointer must be this far into a row or a column, so that a shaky click fills nothing. */
const SLACK = 8;

export interface FillTarget {
  readonly towards: NonNullable<Gesture['fill']>['towards'];
  /** The source with the cells to fill. */
  readonly whole: Block;
}

/**
 * Where rows and columns are on the screen now. Heights are those in the window, and distances
 * across run from the viewport's start, in either text direction.
 */
export class Geometry {
  /** The room for rows that do not stick. */
  readonly top: number;
  readonly bottom: number;
  readonly #origin: number;
  readonly #start: number;
  readonly #sign: 1 | -1;

  constructor(private readonly grid: Grid) {
    const { body, loop, host, columns } = grid;
    const { scroller, driver } = loop;
    const edges = bodyEdges(grid);
    const left = scroller.getBoundingClientRect().left + scroller.clientLeft;
    this.top = edges.top + body.stuck.reduce((sum, { height }) => sum + height, 0);
    this.bottom = edges.bottom;
    this.#origin = edges.top - driver.offset;
    this.#sign = isRightToLeft(host) ? -1 : 1;
    this.#start = this.#sign > 0 ? left : left + columns.width;
  }

  across(clientX: number): number {
    return (clientX - this.#start) * this.#sign;
  }

  topOf(row: number): number {
    return this.#origin + this.grid.loop.driver.layout.startOf(row);
  }

  /** The edges of a block's columns. What lies under frozen columns is cut off. */
  sidesOf({ columns: { from, to } }: Block): [start: number, end: number] {
    const { columns } = this.grid.columns.layout;
    return [this.#edgeOf(columns[from], 0), this.#edgeOf(columns[to - 1], 1)];
  }

  /** What a drag from a source would fill: along the axis on which the pointer is further out. */
  targetAt(source: Block, { clientX, clientY }: MouseEvent): FillTarget | undefined {
    const { rows, columns } = source;
    const x = this.across(clientX);
    const down = clientY - clamp(clientY, this.topOf(rows.from), this.topOf(rows.to));
    const onward = x - clamp(x, ...this.sidesOf(source));
    if (Math.max(Math.abs(down), Math.abs(onward)) < SLACK) return undefined;
    if (Math.abs(down) >= Math.abs(onward)) {
      const row = this.#rowAt(clientY - Math.sign(down) * SLACK);
      if (row >= rows.to) {
        const whole = { ...source, rows: { ...rows, to: row + 1 }, last: undefined };
        return { towards: 'down', whole };
      }
      const whole = { ...source, rows: { ...rows, from: row }, first: undefined };
      return row < rows.from ? { towards: 'up', whole } : undefined;
    }
    const column = this.#columnAt(x - Math.sign(onward) * SLACK);
    if (column >= columns.to) {
      return { towards: 'end', whole: { ...source, columns: { ...columns, to: column + 1 } } };
    }
    const whole = { ...source, columns: { ...columns, from: column } };
    return column < columns.from ? { towards: 'start', whole } : undefined;
  }

  #rowAt(y: number): number {
    const { layout } = this.grid.loop.driver;
    return layout.positionAt(clamp(y, this.top + 1, this.bottom - 1) - this.#origin).index;
  }

  #columnAt(x: number): number {
    const { layout, width } = this.grid.columns;
    const { columns } = layout;
    const within = clamp(x, 0, width - 1);
    const index = firstIndex(columns.length, (at) => this.#edgeOf(columns[at], 1) > within);
    const { from, to } = dataSpan(this.grid);
    return clamp(index, from, to - 1);
  }

  #edgeOf(column: PlacedColumn | undefined, side: 0 | 1): number {
    const { layout, offset, width } = this.grid.columns;
    const edge = column ? column.start + side * column.width : 0;
    if (column?.frozen) return column.frozen === 'start' ? edge : edge + width - layout.total;
    return clamp(edge - offset, layout.startWidth, width - layout.endWidth);
  }
}
