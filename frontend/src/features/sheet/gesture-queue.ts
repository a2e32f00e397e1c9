import type { Bookmark } from '../../core/bookmarks';
import type { Grid } from '../../grid/grid';
import type { Area } from '../ranges/wire';
import { type Ended, Exchange, type Request } from './exchange';

/** The server keeps a hundred rows for all bookmarks, and the focus and the edits need some. */
const MAX_KEPT_ROWS = 60;

export interface Job {
  readonly area?: Area;
  /** The number of rows that it reaches, where that may be more than its area has. */
  readonly reach?: number;
  /** Runs when its turn has come. Without a result the job is given up. */
  request(): Request | undefined | Promise<Request | undefined>;
  /** Runs before the next job or typed edit, also if it was dropped. */
  finish?(ended: Ended | undefined): void;
}

/**
 * Takes gestures to the server one at a time, in their order among the typed edits. The user need
 * not wait, as each has the cells that it was made on. But what follows a refused change is dropped:
 * an undo, for one, would take back something else than was meant.
 */
export class GestureQueue {
  /** The job that the server is working on. */
  running: Job | undefined;
  readonly #exchange: Exchange;
  readonly #waiting = new Set<Job>();
  readonly #kept = new Set<Bookmark>();
  #last: Promise<unknown> = Promise.resolve();
  #unfinished = 0;

  constructor(private readonly grid: Grid) {
    this.#exchange = new Exchange(grid);
    grid.loop.on('resumed', () => this.#dropWaiting('late'));
  }

  get isBusy(): boolean {
    return this.#unfinished > 0 || !!this.grid.edits?.isPending;
  }

  add(job: Job): void {
    const kept = job.area ? this.#keep(job.area, job.reach) : [];
    this.#waiting.add(job);
    this.inTurn(async (editsAccepted) => {
      const ended = await this.#take(job, editsAccepted);
      this.#release(kept);
      job.finish?.(ended);
    });
  }

  /** Does some work after all that the user has done so far, and before all that follows. */
  inTurn(work: (editsAccepted: boolean) => Promise<unknown>): void {
    const { edits } = this.grid;
    this.#unfinished++;
    this.#last = Promise.all([edits?.settled() ?? true, this.#last])
      .then(([accepted]) => work(accepted))
      .catch(reportError)
      .finally(() => this.#unfinished--);
    edits?.holdBack(this.#last);
  }

  async #take(job: Job, editsAccepted: boolean): Promise<Ended | undefined> {
    const { states } = this.grid.channel;
    if (!editsAccepted && this.#waiting.has(job)) this.#dropWaiting('unsaved');
    if (!states.rangeEditing || this.grid.disabled) this.#dropWaiting('late');
    if (!this.#waiting.delete(job)) return undefined;
    const request = await job.request();
    if (!request) {
      this.#dropWaiting('unsaved');
      return undefined;
    }
    const before = states.rangeReport?.id;
    this.running = job;
    const ended = await this.#exchange.run(request);
    this.running = undefined;
    const refused = !!states.rangeReport && states.rangeReport.id !== before;
    if (refused || !ended) this.#dropWaiting('unsaved');
    return refused ? undefined : ended;
  }

  #dropWaiting(about: 'unsaved' | 'late'): void {
    if (this.#waiting.size > 0) this.grid.channel.call('notice', { about });
    this.#waiting.clear();
  }

  /** Has the server hold on to an area's rows, should the user scroll away from them. */
  #keep({ from, to, first, last, seen }: Area, reach = 0): Bookmark[] {
    const keys = new Set([first, last, ...seen.slice(0, Math.max(to - from, reach))]);
    const kept = [...keys]
      .filter((key) => key !== undefined)
      .slice(0, MAX_KEPT_ROWS - this.#kept.size)
      .map((key) => this.grid.loop.bookmarks.on(key));
    for (const bookmark of kept) this.#kept.add(bookmark);
    return kept;
  }

  #release(kept: readonly Bookmark[]): void {
    for (const bookmark of kept) {
      this.#kept.delete(bookmark);
      this.grid.loop.bookmarks.release(bookmark);
    }
  }
}
