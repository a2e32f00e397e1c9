import type { ColumnDefinition } from '../wire';
import type { SizedColumn } from './column-layout';

const DEFAULT_WIDTH = 100;

/** Gives each column its width in whole pixels; those that may grow share the room that is left. */
export function sizeColumns(
  definitions: readonly ColumnDefinition[],
  room: number,
  fontSize: number,
): SizedColumn[] {
  const widths = definitions.map(({ width }) => {
    const number = Number.parseFloat(width ?? '');
    if (Number.isNaN(number)) return DEFAULT_WIDTH;
    return Math.round(width?.endsWith('em') ? number * fontSize : number);
  });
  let spare = Math.max(0, Math.floor(room) - widths.reduce((sum, width) => sum + width, 0));
  let shares = definitions.reduce((sum, { flexGrow = 1 }) => sum + flexGrow, 0);
  return definitions.map((definition, index) => {
    const share = definition.flexGrow ?? 1;
    const growth = share > 0 ? Math.round((spare * share) / shares) : 0;
    spare -= growth;
    shares -= share;
    return { definition, width: (widths[index] ?? 0) + growth, frozen: definition.frozen };
  });
}
