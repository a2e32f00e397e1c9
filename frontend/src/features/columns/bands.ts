import type { Grid } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { Span, TextAlign } from '../../wire';

/** A header or footer cell that has content, or a setting, of its own. */
export interface BandCell {
  readonly columns: readonly number[];
  readonly joined?: true;
  readonly text?: string;
  readonly slot?: string;
  readonly align?: TextAlign;
  /** The app's part names, separated by spaces. */
  readonly part?: string;
  /** The slot of the control after a title. */
  readonly control?: string;
}

/** A header or footer row. */
export interface Band {
  readonly kind: 'title' | 'filter' | 'total' | 'extra';
  readonly cells: readonly BandCell[];
}

declare module '../../wire' {
  interface States {
    headings: Readonly<Record<'header' | 'footer', readonly Band[]>>;
  }
}

const TITLES_ALONE = { header: [{ kind: 'title', cells: [] }], footer: [] } as const;
const CONTROLS = 'a[href],button,input,select,textarea,label,[tabindex],vaadin-input-container';
const cellsById = new WeakMap<Band, Map<number, BandCell>>();

export function bandsOf(grid: Grid, area: 'header' | 'footer'): readonly Band[] {
  return (grid.channel.states.headings ?? TITLES_ALONE)[area];
}

/** The header row that a place is in. */
export function headerAt(grid: Grid, place: Place | undefined): Band | undefined {
  return place?.area === 'header' ? bandsOf(grid, 'header')[place.row] : undefined;
}

export function cellOf(band: Band, id: number): BandCell | undefined {
  let cells = cellsById.get(band);
  if (!cells) {
    cells = new Map(band.cells.flatMap((cell) => cell.columns.map((own) => [own, cell])));
    cellsById.set(band, cells);
  }
  return cells.get(id);
}

/** The indexes of the columns under one drawn cell. The edge of the frozen ones parts a group. */
export function spanAround(grid: Grid, band: Band, index: number): Span {
  const { columns } = grid.columns.layout;
  const own = columns[index];
  const cell = own && cellOf(band, own.id);
  return stretch(index, (at) => {
    const other = columns[at];
    return !!cell && !!other && cellOf(band, other.id) === cell && other.frozen === own.frozen;
  });
}

/** The indexes around one for which a test holds without a break. */
export function stretch(index: number, test: (at: number) => boolean): Span {
  let from = index;
  let to = index + 1;
  while (test(from - 1)) from--;
  while (test(to)) to++;
  return { from, to };
}

/** Whether an event in the header came from a control, and not from the cell itself. */
export function isInControl(grid: Grid, event: Event): boolean {
  const path = event.composedPath();
  const inCell = path.slice(0, Math.max(0, path.indexOf(grid.head) - 2));
  return inCell.some(
    (node) => node instanceof Element && node.matches(`${CONTROLS},[part=resize-handle]`),
  );
}
