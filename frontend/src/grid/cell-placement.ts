import type { PlacedColumn } from './column-layout';

/** The parts that a header, body or footer cell has by its column's place. */
export function columnParts(column: PlacedColumn, count: number): string {
  const { frozen, edge, index } = column;
  return [
    'cell',
    index === 0 && 'first-column-cell',
    index === count - 1 && 'last-column-cell',
    frozen === 'start' && `frozen-cell${edge ? ' last-frozen-cell' : ''}`,
    frozen === 'end' && `frozen-to-end-cell${edge ? ' first-frozen-to-end-cell' : ''}`,
  ]
    .filter(Boolean)
    .join(' ');
}

/**
 * The margin that a cell needs after one that ends at `end`. A sticky cell cannot move past its own
 * margin, so those frozen at the end have none; the row's spacer pushes them there.
 */
export function gapBefore({ frozen, start }: PlacedColumn, end: number): number {
  return frozen === 'end' ? 0 : start - end;
}

/** The inline style that gives a cell its width and, if it is frozen, its place. */
export function columnStyle({ frozen, inset, width }: PlacedColumn): string {
  return `width:${width}px;${frozen ? `inset-inline-${frozen}:${inset}px;` : ''}`;
}
