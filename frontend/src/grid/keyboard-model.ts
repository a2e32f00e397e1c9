import { clamp } from '../core/numbers';
import type { Span } from '../wire';

const AREAS = ['header', 'body', 'footer'] as const;

/** A cell's place, whether it is drawn or not. Both indexes count from zero. */
export interface Place {
  readonly area: (typeof AREAS)[number];
  readonly row: number;
  readonly column: number;
}

export interface KeyboardGeometry {
  readonly rows: Readonly<Record<Place['area'], number>>;
  readonly columns: number;
  /** The number of rows that a Page key moves by. */
  readonly page: number;
  readonly rightToLeft: boolean;
  /** The rows and columns that the cell at a place covers. */
  extentOf(place: Place): { readonly rows: Span; readonly columns: Span };
}

/** Where a key leads by the WAI-ARIA grid pattern, or undefined if it is not a navigation key. */
export function nextPlace(
  place: Place,
  key: string,
  control: boolean,
  geometry: KeyboardGeometry,
): Place | undefined {
  const { rows, columns } = geometry.extentOf(place);
  const lastColumn = geometry.columns - 1;
  const lastRow = geometry.rows.body - 1;
  const sideways = (forward: boolean) => {
    const column = forward ? columns.to : columns.from - 1;
    return column < 0 || column > lastColumn ? place : { ...place, column };
  };
  const inBody = (row: number, column = place.column): Place =>
    lastRow < 0 ? { ...place, column } : { area: 'body', row: clamp(row, 0, lastRow), column };
  const bodyRow = { header: -1, body: place.row, footer: lastRow + 1 }[place.area];

  switch (key) {
    case 'ArrowRight':
      return sideways(!geometry.rightToLeft);
    case 'ArrowLeft':
      return sideways(geometry.rightToLeft);
    case 'ArrowDown':
      return vertical(place, rows.to, 1, geometry);
    case 'ArrowUp':
      return vertical(place, rows.from - 1, -1, geometry);
    case 'PageDown':
      return place.area === 'footer' ? place : inBody(bodyRow + geometry.page);
    case 'PageUp':
      return place.area === 'header' ? place : inBody(bodyRow - geometry.page);
    case 'Home':
      return control ? inBody(0, 0) : { ...place, column: 0 };
    case 'End':
      return control ? inBody(lastRow, lastColumn) : { ...place, column: lastColumn };
    default:
      return undefined;
  }
}

/** Goes to a row of the same area or, past its end, on into the next area that has rows. */
function vertical(place: Place, row: number, step: 1 | -1, { rows }: KeyboardGeometry): Place {
  if (row >= 0 && row < rows[place.area]) return { ...place, row };
  for (let at = AREAS.indexOf(place.area) + step; ; at += step) {
    const area = AREAS[at];
    if (!area) return place;
    if (rows[area] > 0) return { ...place, area, row: step > 0 ? 0 : rows[area] - 1 };
  }
}
