import type { ScrollLoop } from './scroll-loop';

declare module '../wire' {
  interface States {
    reportsFinish: boolean;
  }
  interface Calls {
    /** The app's scroll calls up to this one have ended. */
    finished: Calls['position'] & { readonly ticket: number; readonly arrived: boolean };
  }
}

/** Ends a scroll call, at its target or short of it. Only the first use counts. */
export type Finish = (arrived: boolean) => void;

/** Tells the server when the app's scroll calls have ended, along both axes. */
export class ScrollCalls {
  readonly #open = new Map<'rows' | 'columns', number>();
  #unreported: { ticket: number; arrived: boolean } | undefined;

  constructor(private readonly loop: ScrollLoop) {
    loop.on('drawn', () => this.#report());
  }

  /** A call takes the place of the one before it on its axis. */
  begin(axis: 'rows' | 'columns', ticket: number | undefined): Finish | undefined {
    if (ticket === undefined) return undefined;
    const call = this.#unreported ?? { ticket, arrived: true };
    call.ticket = Math.max(ticket, call.ticket);
    this.#unreported = call;
    this.#open.set(axis, ticket);
    return (arrived) => {
      if (this.#open.get(axis) !== ticket) return;
      this.#open.delete(axis);
      call.arrived &&= arrived;
      if (this.loop.channel.states.reportsFinish) this.loop.requestDraw();
      else this.#report();
    };
  }

  #report(): void {
    const call = this.#unreported;
    if (!call || this.#open.size > 0) return;
    this.#unreported = undefined;
    const { channel, loader, position } = this.loop;
    const { generation } = loader.cache;
    if (channel.states.reportsFinish) channel.call('finished', { ...call, generation, position });
  }
}
