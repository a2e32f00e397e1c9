import type { Grid } from '../../grid/grid';
import type { Commands } from '../../wire';
import { cutIntoPieces } from './pieces';
import { Progress } from './progress';
import type { Gesture } from './wire';

export type Request = Omit<Gesture, 'ticket'>;
export type Ended = Commands['rangeEdited'];

interface Running {
  readonly ticket: number;
  /** What the answer to the last call has brought. */
  progress?: Commands['rangeProgress'];
  ended?: Ended;
  /** The element was hidden or detached, and Flow may have dropped the call. */
  cutOff?: boolean;
}

/** Takes one gesture to the server, and goes on calling until the server has ended it. */
export class Exchange {
  readonly #progress: Progress;
  #tickets = 0;
  #running: Running | undefined;
  #wake: (() => void) | undefined;

  constructor(private readonly grid: Grid) {
    const { channel, loop } = grid;
    this.#progress = new Progress(grid);
    channel.onCommand('rangeProgress', (progress) => {
      if (this.#running?.ticket === progress.ticket) this.#running.progress = progress;
    });
    channel.onCommand('rangeEdited', (ended) => {
      if (this.#running?.ticket === ended.ticket) this.#running.ended = ended;
    });
    loop.on('drawn', () => this.#wake?.());
    loop.on('resumed', () => {
      if (this.#running) this.#running.cutOff = true;
      this.#wake?.();
    });
  }

  /** @returns the server's last word, unless it had none. The rows are up to date by then. */
  async run(request: Request): Promise<Ended | undefined> {
    const { channel, loop } = this.grid;
    const { cache } = loop.loader;
    const ticket = ++this.#tickets;
    const running: Running = { ticket };
    const { generation } = cache;
    this.#running = running;
    this.#progress.begin();
    const paste = request.paste && (await this.#sendAhead(request, request.paste, running));
    if (!running.cutOff && !running.ended) {
      await this.#answer(channel.call('rangeEdit', { ...request, paste, ticket }), running);
    }
    while (running.progress && !running.ended && !running.cutOff) {
      const { text, done } = running.progress;
      running.progress = undefined;
      await this.#progress.show(text, done);
      await this.#answer(channel.call('rangeEditProceed', { ticket }), running);
    }
    // With an executor, the saved rows come after the answer.
    await this.#until(
      () => cache.generation !== generation || !channel.states.loading || !!channel.states.failed,
      running,
    );
    this.#running = undefined;
    this.#progress.end(running.ended?.text);
    return running.ended;
  }

  /** Sends what the gesture's own call has no room for, and returns the rest. */
  async #sendAhead(request: Request, paste: NonNullable<Request['paste']>, running: Running) {
    const reserved = JSON.stringify({ ...request, paste: { ...paste, text: '' } }).length;
    const pieces = cutIntoPieces(paste.text, reserved);
    const last = pieces.pop() ?? '';
    for (const [number, text] of pieces.entries()) {
      if (running.cutOff || running.ended) break;
      const piece = { ticket: running.ticket, number, text };
      await this.#answer(this.grid.channel.call('pastePiece', piece), running);
    }
    return { ...paste, pieces: pieces.length, text: last };
  }

  async #answer(call: Promise<unknown>, running: Running): Promise<void> {
    let answered = false;
    call.then(() => {
      answered = true;
      this.#wake?.();
    });
    await this.#until(() => answered, running);
    // Flow may settle a call before it runs the scripts of the same response.
    await new Promise((resolve) => setTimeout(resolve));
  }

  async #until(condition: () => boolean, running: Running): Promise<void> {
    while (!condition() && !running.cutOff) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }
}
