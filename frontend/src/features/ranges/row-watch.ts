import type { ScrollLoop } from '../../core/scroll-loop';
import type { Span } from '../../wire';
import { lengthOf } from './area';

/** Notices when a refresh has put other rows between the ends of a range. */
export class RowWatch {
  /** `keys` has those of the loaded rows, by their distance from the range's start. */
  #seen: { generation: number; length: number; keys: Map<number, number> } | undefined;
  #rowsChanged = false;

  constructor(private readonly loop: ScrollLoop) {
    loop.on('rows', () => {
      this.#rowsChanged = true;
    });
  }

  /** The user has chosen another range. */
  forget(): void {
    this.#seen = undefined;
  }

  /** Compares the range's rows with those at the last call. Their order may have changed. */
  holdsSameRows(rows: Span): boolean {
    const { cache } = this.loop.loader;
    const before = this.#seen;
    const length = lengthOf(rows);
    if (before && before.length !== length) return false;
    if (before && !this.#rowsChanged) return true;
    const keys = new Map<number, number>();
    for (let at = Math.max(rows.from, cache.from); at < Math.min(rows.to, cache.to); at++) {
      keys.set(at - rows.from, cache.get(at)?.key ?? -1);
    }
    this.#seen = { generation: cache.generation, length, keys };
    this.#rowsChanged = false;
    if (!before || before.generation === cache.generation) return true;
    const known = new Set(before.keys.values());
    return [...keys].every(([at, key]) => !before.keys.has(at) || known.has(key));
  }
}
