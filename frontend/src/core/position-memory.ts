import type { ReactiveController } from 'lit';
import type { Position } from '../wire';
import type { Core } from './core';

/**
 * Keeps the position with no traffic while the user only scrolls. The server hears of it just
 * before any press that could reach the app, and the tab keeps it over a detach or a reload.
 */
export class PositionMemory implements ReactiveController {
  #storageKey: string | undefined;
  #reported = '';

  constructor(private readonly core: Core) {}

  /** The position to start from, for a component that has just been attached. */
  recall(id: string, known: Position): Position {
    if (this.#storageKey === `deep-grid ${id}`) return this.core.position;
    this.#storageKey = `deep-grid ${id}`;
    this.#reported = JSON.stringify(known);
    try {
      const kept = sessionStorage.getItem(this.#storageKey);
      sessionStorage.removeItem(this.#storageKey);
      return kept ? JSON.parse(kept) : known;
    } catch {
      return known;
    }
  }

  /** Tells the server the position, unless it has heard this one. */
  readonly report = (): void => {
    const { position, loader, channel } = this.core;
    const text = JSON.stringify(position);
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

  readonly #reportBeforeKey = (event: KeyboardEvent): void => {
    if (!/^(Arrow|Page|Home|End)/.test(event.key)) this.report();
  };

  readonly #keep = (): void => {
    try {
      if (this.#storageKey) {
        sessionStorage.setItem(this.#storageKey, JSON.stringify(this.core.position));
      }
    } catch {
      // Storage is blocked or full; the server's last known position serves instead.
    }
  };
}
