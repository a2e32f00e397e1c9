import type { ScrollLoop } from './scroll-loop';

declare module '../wire' {
  interface States {
    reportsFinish: boolean;
  }
  interface Calls {
    /** A scroll call of the app has ended. */
    finished: Calls['position'] & { readonly ticket: number; readonly arrived: boolean };
  }
}

/** Ends a scroll call, at its target or short of it. Only the first use counts. */
export type Finish = (arrived: boolean) => void;

/** Tells the server when the app's scroll calls have ended. */
export class ScrollCalls {
  readonly #ended: { ticket: number; arrived: boolean }[] = [];

  constructor(private readonly loop: ScrollLoop) {
    loop.on('drawn', () => this.#report());
  }

  begin(ticket: number | undefined): Finish | undefined {
    if (ticket === undefined) return undefined;
    let open = true;
    return (arrived) => {
      if (open && this.loop.channel.states.reportsFinish) {
        this.#ended.push({ ticket, arrived });
        this.loop.requestDraw();
      }
      open = false;
    };
  }

  #report(): void {
    for (const call of this.#ended.splice(0)) {
      const { channel, loader, position } = this.loop;
      channel.call('finished', { ...call, generation: loader.cache.generation, position });
    }
  }
}
