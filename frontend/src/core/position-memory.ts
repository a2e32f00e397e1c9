import type { ReactiveController } from 'lit';
import type { Position, Reported } from '../wire';
import type { Way } from './course';
import type { ScrollLoop } from './scroll-loop';

interface Snapshot extends Position {
  readonly sideways: number;
  readonly following: boolean;
  /** The page that scrolls the element showed other things. */
  readonly away: boolean;
}

/**
 * Keeps the position with no traffic while the user only scrolls. The server hears of it just
 * before any press that could reach the app, and the tab keeps it over a detach or a reload.
 */
export class PositionMemory implements ReactiveController {
  /** The offset across the scroll axis, for a view that has one. */
  sideways = 0;

  #storageKey: string | undefined;
  #reported = '';

  constructor(private readonly loop: ScrollLoop) {}

  /**
   * Where to start from, for a component that has just been attached.
   *
   * @param known the position that the server last heard of
   * @param shift how far the rows have moved meanwhile
   */
  recall(id: string, known: Reported, shift: number): Way {
    const key = `deep-grid ${id}`;
    const kept = key === this.#storageKey ? this.#snapshot() : take(key);
    this.#storageKey = key;
    this.#reported = textOf(known);
    this.sideways = kept?.sideways ?? 0;
    const { followEnd, lap } = this.loop.channel.states;
    if (followEnd && !lap && (kept?.following ?? true)) return { quiet: kept?.away };
    const { index, offset } = kept ? { ...kept, index: Math.max(0, kept.index + shift) } : known;
    return { index, offset, quiet: kept?.away || index + offset === this.loop.laps.origin };
  }

  /** Tells the server the position, unless it has heard this one. */
  readonly report = (): void => {
    const { position, loader, channel } = this.loop;
    const text = textOf(position);
    if (!this.#storageKey || text === this.#reported) return;
    this.#reported = text;
    channel.call('position', { generation: loader.cache.generation, position });
  };

  hostConnected(): void {
    addEventListener('pagehide', this.#keep);
    addEventListener('pointerdown', this.report, true);
    addEventListener('keydown', this.#reportBeforeKey, true);
  }

  hostDisconnected(): void {
    removeEventListener('pagehide', this.#keep);
    removeEventListener('pointerdown', this.report, true);
    removeEventListener('keydown', this.#reportBeforeKey, true);
    this.#keep();
  }

  #snapshot(): Snapshot {
    const { position, course, page } = this.loop;
    return { ...position, following: course.following, sideways: this.sideways, away: page.away };
  }

  readonly #reportBeforeKey = (event: KeyboardEvent): void => {
    if (!/^(Arrow|Page|Home|End)/.test(event.key)) this.report();
  };

  readonly #keep = (): void => {
    try {
      if (this.#storageKey) {
        sessionStorage.setItem(this.#storageKey, JSON.stringify(this.#snapshot()));
      }
    } catch {
      // Storage is blocked or full; the server's last known position serves instead.
    }
  };
}

function textOf({ index, offset, distance = 0 }: Reported): string {
  return `${index} ${offset} ${distance}`;
}

function take(key: string): Snapshot | undefined {
  try {
    const kept = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    return kept ? JSON.parse(kept) : undefined;
  } catch {
    return undefined;
  }
}
