import type { Position, Span, WindowUpdate } from '../wire';
import type { Channel } from './channel';
import { TileCache } from './tile-cache';
import { planWindow } from './window-plan';

/** What the screen needs now. */
export interface Demand {
  readonly drawn: Span;
  readonly position: Position;
  /** Rows per millisecond. */
  readonly speed: number;
  /** The columns that must be loaded, and those to ask for if any is not. */
  readonly neededColumns: readonly number[];
  readonly wantedColumns: readonly number[];
  readonly pinned: readonly number[];
}

const PAUSE_AFTER_FAILURE_MS = 1000;

/** Keeps the window loaded. One request is in flight at a time, and the newest demand wins. */
export class Loader {
  readonly cache = new TileCache();
  size = 0;
  exact = false;

  /** The request in flight, and the last one: the same is never sent twice in a row. */
  #flight: object | undefined;
  #lastRequest = '';
  #failedAt: number | undefined;
  #sentAt = 0;
  #latency = 50;
  #pollTimer = 0;
  #pollFrame = 0;
  #pollDelay = 0;
  #pollUnanswered = false;

  /** @param ready called when another request could be sent */
  constructor(
    private readonly channel: Channel,
    private readonly ready: () => void,
  ) {}

  apply(update: WindowUpdate): void {
    const same = update.generation === this.cache.generation;
    this.cache.apply(update);
    this.exact = update.exact;
    this.size = same && !update.exact ? Math.max(this.size, update.size) : update.size;
    // With an executor the rows may come well after the request's own response.
    if (this.#sentAt && update.tiles.length > 0) {
      this.#latency = Math.min(1000, (this.#latency + performance.now() - this.#sentAt) / 2);
      this.#sentAt = 0;
    }
    if (update.tiles.length > 0) this.#lastRequest = '';
  }

  /** Forgets the request in flight, and polls again. Flow drops calls from a hidden or detached component. */
  resume(): void {
    this.#flight = undefined;
    this.#lastRequest = '';
    if (this.#pollUnanswered) this.poll(true);
  }

  /** Asks for outstanding results at growing intervals, while there are any. */
  poll(pending: boolean): void {
    clearTimeout(this.#pollTimer);
    cancelAnimationFrame(this.#pollFrame);
    this.#pollUnanswered = false;
    if (!pending) {
      this.#pollDelay = 0;
      return;
    }
    const first = this.#pollDelay === 0;
    this.#pollDelay = Math.min(250, this.#pollDelay * 1.5 || 20);
    const wait = () => {
      this.#pollTimer = window.setTimeout(() => {
        this.#pollUnanswered = true;
        this.channel.call('poll', {});
      }, this.#pollDelay);
    };
    // The first poll waits for a paint, so that rows show before a count holds up the session.
    if (first && !document.hidden) this.#pollFrame = requestAnimationFrame(wait);
    else wait();
  }

  request(demand: Demand): void {
    const { cache, channel } = this;
    const { drawn, position, pinned } = demand;
    // After a failure only Retry, or scrolling on, asks again.
    this.#failedAt = channel.states.failed ? (this.#failedAt ?? position.index) : undefined;
    if (cache.generation < 0 || drawn.to <= drawn.from) return;
    if (this.#flight || this.#failedAt === position.index) return;
    const lacksColumns = demand.neededColumns.some((id) => !cache.columns.has(id));
    const size = this.exact ? this.size : Infinity;
    const rows = planWindow(drawn, cache, demand.speed * this.#latency, size, lacksColumns);
    if (!rows || rows.to <= rows.from) return;
    const wanted = { ...rows, generation: cache.generation, columns: demand.wantedColumns };
    const request = JSON.stringify(wanted);
    if (request === this.#lastRequest) return;

    const flight = {};
    this.#flight = flight;
    if (this.#failedAt !== undefined) this.#failedAt = position.index;
    this.#lastRequest = request;
    this.#sentAt = performance.now();
    const land = () => {
      if (this.#flight === flight) this.#flight = undefined;
      this.ready();
    };
    channel
      .call('window', { ...wanted, pinned, position, page: drawn.to - drawn.from })
      .then(() => (channel.states.failed ? setTimeout(land, PAUSE_AFTER_FAILURE_MS) : land()));
  }
}
