import type { Span } from '../wire';
import type { Row } from './tile-cache';

/** A section row that sticks. One from above the loaded rows has an index below zero. */
export interface StuckRow {
  readonly index: number;
  readonly row: Row;
  readonly height: number;
  /** Its distance from the top of the viewport; less than its place in the stack when pushed. */
  top: number;
}

export interface SectionRows extends Span {
  readonly sections: readonly Row[];
  get(index: number): Row | undefined;
}

/**
 * The stack of section rows at the top of the viewport, outermost first.
 *
 * @param topOf a row's distance from the top of the viewport
 */
export function stuckRows(
  rows: SectionRows,
  topOf: (index: number) => number,
  heightOf: (index: number, row: Row) => number,
): StuckRow[] {
  let stack: StuckRow[] = [];
  const depthOf = ({ row }: StuckRow) => row.extras.section ?? 0;
  const bottomOf = (rows: StuckRow[]) => rows.reduce((sum, { height }) => sum + height, 0);
  const push = (index: number, row: Row, outer: StuckRow[]) => {
    stack = [...outer, { index, row, height: heightOf(index, row), top: bottomOf(outer) }];
  };
  rows.sections.forEach((row, at) => {
    push(at - rows.sections.length, row, stack);
  });
  for (let index = rows.from; index < rows.to; index++) {
    const row = rows.get(index);
    const depth = row?.extras.section;
    if (!row || !depth) continue;
    const outer = stack.filter((stuck) => depthOf(stuck) < depth);
    const top = topOf(index);
    if (top < bottomOf(outer)) {
      push(index, row, outer);
      continue;
    }
    const overlap = bottomOf(stack) - top;
    if (overlap <= 0) break;
    for (const stuck of stack.slice(outer.length)) stuck.top -= overlap;
    break;
  }
  return stack;
}
