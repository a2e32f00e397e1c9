import type { RowsChange, ScrollLoop } from './scroll-loop';
import type { Row } from './tile-cache';

declare module '../wire' {
  interface Calls {
    /** Asks where rows are that have left the window. */
    locate: { readonly keys: readonly number[] };
  }
  interface Commands {
    /**
     * With neither an index nor `gone`, the provider cannot tell. A row that is gone may have the
     * index of the collapsed row that hides it.
     */
    located: {
      readonly rows: readonly {
        readonly key: number;
        readonly index?: number;
        readonly gone?: true;
      }[];
    };
  }
}

/** Stands in for the index of a row whose place is not known. No other row is ever found there. */
export const OFFSTAGE = -1000;

/** The server keeps no more rows outside the window. */
const MAX_PINNED = 100;

/**
 * - `placed`: the row is at its index, as far as is known. It need not be loaded.
 * - `displaced`: it is not at its index, and nobody has asked where it went.
 * - `sought`: the server has been asked.
 * - `unknown`: the server cannot tell. It is found again if it is ever loaded.
 * - `gone`: it is no longer among the rows.
 */
export type Standing = 'placed' | 'displaced' | 'sought' | 'unknown' | 'gone';

/** Holds on to a row by its key. Only `Bookmarks` changes it. */
export interface Bookmark {
  /** Undefined until the row at the index has been loaded. */
  readonly key: number | undefined;
  /** The row as it was last loaded. */
  readonly row: Row | undefined;
  /** Unless it is placed, this only tells where the row used to be. */
  readonly index: number;
  readonly standing: Standing;
}

type Own = { -readonly [Field in keyof Bookmark]: Bookmark[Field] } & {
  /** The generation in which the server last placed it. */
  locatedIn?: number;
};

/** The index at which a bookmark's row is drawn. */
export function slotOf({ standing, index }: Bookmark): number {
  return standing === 'placed' ? index : OFFSTAGE;
}

/**
 * Follows the rows that the focus, edits and ranges are on through every change. This is the one
 * place where a key becomes an index.
 */
export class Bookmarks {
  readonly #all = new Set<Own>();

  constructor(
    private readonly loop: ScrollLoop,
    private readonly drawnAt: (index: number) => Row | undefined,
  ) {
    loop.on('rows', (change) => {
      for (const bookmark of this.#all) this.#follow(bookmark, change);
    });
    loop.on('resumed', () => {
      for (const bookmark of this.#sought()) bookmark.standing = 'displaced';
    });
    loop.channel.onCommand('located', ({ rows }) => {
      for (const bookmark of this.#sought()) {
        const answer = rows.find(({ key }) => key === bookmark.key);
        if (answer) this.#place(bookmark, answer.index, !!answer.gone);
      }
    });
  }

  /** The keys of the rows that the server must keep. */
  get keys(): number[] {
    return keysOf([...this.#all]);
  }

  /** A row that is not loaded may still be drawn, and then that is the one that the user means. */
  at(index: number): Bookmark {
    const row = this.loop.loader.cache.get(index) ?? this.drawnAt(index);
    return this.copy({ key: row?.key, row, index, standing: 'placed' });
  }

  /** A bookmark on a row that the user saw, or on a key that the server named. */
  on(key: number, seen?: Row): Bookmark {
    const { loader, position } = this.loop;
    const index = loader.cache.indexOf(key);
    if (index !== undefined) return this.at(index);
    const standing = seen ? 'displaced' : 'unknown';
    return this.copy({ key, row: seen, index: position.index, standing });
  }

  copy(bookmark: Bookmark): Bookmark {
    const own = { ...bookmark };
    this.#all.add(own);
    return own;
  }

  release(bookmark: Bookmark | undefined): void {
    if (bookmark) this.#all.delete(bookmark);
  }

  /** Has the server look for a displaced row. That can be a costly query, so it is done on demand. */
  seek(bookmark: Bookmark): void {
    const { loader, channel } = this.loop;
    // Until the first rows have come, it may be among them.
    if (bookmark.standing !== 'displaced' || loader.cache.to === 0) return;
    (bookmark as Own).standing = 'sought';
    channel.call('locate', { keys: keysOf(this.#sought()) });
  }

  #sought(): Own[] {
    return [...this.#all].filter(({ standing }) => standing === 'sought');
  }

  #follow(bookmark: Own, change: RowsChange): void {
    const { cache, size, exact } = this.loop.loader;
    if (bookmark.standing === 'gone') return;
    const replaced = change.kind === 'replaced';
    const shift = change.kind === 'refreshed' ? change.shift : 0;
    bookmark.index = replaced ? this.loop.laps.origin : Math.max(0, bookmark.index + shift);
    if (!replaced) bookmark.key ??= cache.get(bookmark.index)?.key;
    const found = bookmark.key === undefined ? undefined : cache.indexOf(bookmark.key);
    const pastEnd = exact && bookmark.index >= size;
    if (found !== undefined) {
      bookmark.index = found;
      bookmark.row = cache.get(found);
      bookmark.standing = 'placed';
    } else if (bookmark.key === undefined) {
      if (replaced || pastEnd) bookmark.standing = 'gone';
    } else if (exact && cache.from === 0 && cache.to === size) {
      bookmark.standing = 'gone';
    } else if (
      replaced ||
      (bookmark.standing === 'placed' && (pastEnd || cache.get(bookmark.index)))
    ) {
      // Asking again about the same rows would give the same answer.
      bookmark.standing = bookmark.locatedIn === cache.generation ? 'unknown' : 'displaced';
    }
  }

  #place(bookmark: Own, index: number | undefined, gone: boolean): void {
    const { cache, size } = this.loop.loader;
    const taken = index !== undefined && !!cache.get(index);
    // A row that was added since the count can lie past the end, where nothing is drawn.
    const free = index !== undefined && index < size && !taken;
    bookmark.locatedIn = cache.generation;
    bookmark.standing = gone ? 'gone' : free ? 'placed' : 'unknown';
    if (index !== undefined && (taken || !gone)) bookmark.index = index;
  }
}

function keysOf(bookmarks: readonly Bookmark[]): number[] {
  const keys = bookmarks.flatMap(({ key = -1 }) => (key < 0 ? [] : key));
  return [...new Set(keys)].slice(0, MAX_PINNED);
}
