import type { ReactiveController } from 'lit';
import type { ScrollLoop } from './scroll-loop';

declare module '../wire' {
  interface States {
    /** What the server has listeners for; `start` and `end` are thresholds in rows. */
    watch: {
      readonly range: boolean;
      readonly scroll: boolean;
      /** The position at which a scroll ends. */
      readonly rest?: true;
      readonly start: readonly number[];
      readonly end: readonly number[];
    } | null;
  }
  interface Calls {
    view: Calls['position'] &
      Span & { size: number } & Record<'exact' | 'loaded' | 'scrolling', boolean> & {
        /** The page that scrolls the element shows none of its rows. */
        away?: true;
      };
  }
}

const THROTTLE_MS = 100;

/** Tells the server what is in view, but only when one of its listeners would notice. */
export class ScrollEvents implements ReactiveController {
  #told = '';
  /** Where the view was told to rest, until it moves again. */
  #rest = '';
  #timer = 0;

  constructor(private readonly loop: ScrollLoop) {
    loop.on('drawn', () => this.#tell());
    loop.channel.onState('watch', () => {
      this.#told = '';
    });
  }

  hostDisconnected(): void {
    this.#told = '';
  }

  #tell(): void {
    const { loop } = this;
    const { watch } = loop.channel.states;
    if (!watch || this.#timer || !loop.frame || !loop.arrived) return;
    const { position, scrolling, lanes } = loop;
    const { size, exact, cache } = loop.loader;
    const seen = loop.page.linesInSight(loop.frame);
    const lines = seen ?? loop.frame.visible;
    const to = Math.min(size, lines.to * lanes);
    const from = Math.min(to, lines.from * lanes);
    // Rows that are only a guess, before the first have come, are no range to report.
    if (!exact && cache.to === 0) return;
    // An edge counts once its rows have come, as a refresh keeps only loaded rows in place.
    const loaded = cache.from <= from && to <= cache.to;
    const news = JSON.stringify([
      !seen,
      watch.range && [from, to],
      watch.scroll && [position, scrolling],
      watch.start.map((rows) => from <= rows && [loaded, exact && size]),
      watch.end.map((rows) => exact && size - to <= rows && [loaded, size]),
    ]);
    const rest = watch.rest && !scrolling ? JSON.stringify(position) : '';
    const settled = rest && rest !== this.#rest;
    this.#rest = rest;
    if (news === this.#told && !settled) return;
    this.#told = news;
    const { generation } = cache;
    const view = { generation, position, from, to, size, exact, loaded, scrolling };
    loop.channel.call('view', seen ? view : { ...view, away: true });
    this.#timer = window.setTimeout(() => {
      this.#timer = 0;
      this.#tell();
    }, THROTTLE_MS);
  }
}
