import { clamp } from '../core/numbers';
import type { ColumnDefinition } from '../wire';
import type { SizedColumn } from './column-layout';
import type { CssLengths } from './css-lengths';

declare module '../wire' {
  interface ColumnDefinition {
    readonly minWidth?: string;
    readonly maxWidth?: string;
    readonly autoWidth?: true;
    /** Bounds on the automatic width alone. */
    readonly autoMin?: string;
    readonly autoMax?: string;
  }
  interface States {
    /** The share of the width that frozen columns may take. */
    frozenShare: number;
  }
}

const DEFAULT_WIDTH = 100;
export const MAX_WIDTH = 10_000;

/** Whether a column is as wide as its content, by its setting or by a CSS keyword. */
export function isAutomatic({ autoWidth, width = '' }: ColumnDefinition): boolean {
  return autoWidth ?? /^auto|-content$/.test(width);
}

/** What the widths depend on, beside the columns' definitions. */
export class Sizing {
  /** The pixels in each of the common units. */
  units: Readonly<Record<string, number>> = {};
  /** Works out every other length. */
  lengths: Pick<CssLengths, 'pixels'> | undefined;
  /** By column id: the measured width of the content. */
  readonly natural = new Map<number, number>();
  /** By column id: a width that overrules all else, for a column being resized and those before. */
  readonly held = new Map<number, number>();

  /** Keeps a width within a column's bounds, and makes it whole. */
  bound({ minWidth, maxWidth }: ColumnDefinition, width: number, least = 0): number {
    const most = this.#pixels(maxWidth, Infinity);
    return Math.round(clamp(width, this.#pixels(minWidth, Math.min(least, most)), most));
  }

  /** Gives each column its width in whole pixels; those that may grow share the room that is left. */
  size(definitions: readonly ColumnDefinition[], room: number, frozenShare = 0.75): SizedColumn[] {
    const columns = definitions.map((definition) => {
      const held = this.held.get(definition.id);
      const width = held ?? this.basisOf(definition);
      const share = held ? 0 : (definition.flexGrow ?? 1);
      const headroom = this.bound(definition, Infinity) - width;
      return { definition, frozen: definition.frozen, width, share, headroom };
    });
    let spare = Math.floor(room) - widthOf(columns);
    if (spare < 0) letGo(columns, room * frozenShare);

    // Those that reach their maximum come first, and leave the rest of their share to the others.
    const growing = columns.filter(({ share }) => share > 0 && spare > 0);
    growing.sort((a, b) => a.headroom / a.share - b.headroom / b.share || 0);
    let shares = growing.reduce((sum, { share }) => sum + share, 0);
    for (const column of growing) {
      const growth = Math.min(column.headroom, Math.round((spare * column.share) / shares));
      column.width += growth;
      spare -= growth;
      shares -= column.share;
    }
    return columns;
  }

  /** The width that the columns take before any growth, as a CSS length. */
  naturalWidth(definitions: readonly ColumnDefinition[]): string {
    const units = this.units;
    const widthAt = (percent: number) => {
      this.units = { em: 16, rem: 16, ...units, '%': percent };
      return definitions.reduce((sum, column) => sum + this.basisOf(column), 0);
    };
    const fixed = widthAt(0);
    // Columns with a percentage take their share of whatever the width turns out to be.
    const share = (widthAt(10) - fixed) / 1000;
    this.units = units;
    if (share === 0) return `${fixed}px`;
    const least = definitions.length * DEFAULT_WIDTH;
    return `${Math.max(least, Math.ceil(fixed / Math.max(0.25, 1 - share)) + definitions.length)}px`;
  }

  /** A column's width before any growth. */
  basisOf(definition: ColumnDefinition): number {
    return this.bound(definition, this.#basis(definition));
  }

  #basis(definition: ColumnDefinition): number {
    const { id, width, autoMin, autoMax } = definition;
    const natural = isAutomatic(definition) && this.natural.get(id);
    return natural
      ? clamp(natural, this.#pixels(autoMin, 0), this.#pixels(autoMax, Infinity))
      : this.#pixels(width, DEFAULT_WIDTH);
  }

  #pixels(length: string | undefined, otherwise: number): number {
    if (!length || /^[a-z-]+$/.test(length)) return otherwise;
    const [, amount, unit = ''] = /^([\d.]+)(px|r?em|%)$/.exec(length) ?? [];
    if (amount) return Number(amount) * (this.units[unit] ?? 1);
    const pixels = this.lengths?.pixels(length, (this.units['%'] ?? 0) * 100);
    return pixels === undefined ? otherwise : Math.min(pixels, MAX_WIDTH);
  }
}

function widthOf(columns: readonly SizedColumn[]): number {
  return columns.reduce((sum, { width }) => sum + width, 0);
}

/** Unfreezes the innermost column of the wider side, until the frozen ones fit. */
function letGo(
  columns: { -readonly [K in keyof SizedColumn]: SizedColumn[K] }[],
  most: number,
): void {
  const start = columns.filter(({ frozen }) => frozen === 'start');
  const end = columns.filter(({ frozen }) => frozen === 'end');
  while (widthOf(start) + widthOf(end) > most) {
    const column = widthOf(start) > widthOf(end) ? start.pop() : end.shift();
    if (column) column.frozen = undefined;
  }
}
