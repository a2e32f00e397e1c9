import type { Row } from '../core/tile-cache';
import type { Span } from '../wire';

export interface Rows {
  get(index: number): Pick<Row, 'continues' | 'extras'> | undefined;
}

/** Whether a row's cell at a merge level continues that of the row above. Both must be loaded. */
export function continuesAbove(rows: Rows, index: number, level: number): boolean {
  const above = rows.get(index - 1);
  const row = rows.get(index);
  if (!above || above.extras.endsRuns || !row || row.continues <= level) return false;
  // A subtotal row has no rendered content, so the cell that follows open details begins below it.
  let before = index - 1;
  while (!row.extras.subtotal && rows.get(before)?.extras.subtotal) before--;
  return !rows.get(before)?.extras.endsRuns;
}

/** Whether a row is loaded and stands for no item, as a group's or a subtotal's does. */
export function isSummary(row: Pick<Row, 'extras'> | undefined): boolean {
  return !!(row?.extras.group ?? row?.extras.subtotal);
}

/** The loaded rows of the run that a cell belongs to. A level below zero gives the row alone. */
export function runAround(rows: Rows, index: number, level: number): Span {
  let from = index;
  let to = index + 1;
  while (level >= 0 && continuesAbove(rows, from, level)) from--;
  while (level >= 0 && continuesAbove(rows, to, level)) to++;
  return { from, to };
}

/**
 * For each of the drawn rows, the number of rows that its cell at a merge level spans: zero where
 * a cell from above covers it. Runs are clipped to the drawn rows.
 */
export function rowSpans(rows: Rows, drawn: Span, level: number): number[] {
  const spans = new Array<number>(drawn.to - drawn.from).fill(0);
  let head = 0;
  for (let at = 0; at < spans.length; at++) {
    if (at === 0 || !continuesAbove(rows, drawn.from + at, level)) head = at;
    spans[head] = at - head + 1;
  }
  return spans;
}
