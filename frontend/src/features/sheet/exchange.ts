import type { Grid } from '../../grid/grid';
import type { Commands } from '../../wire';
import { nextTask } from '../editing/field';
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
}

/** Takes one gesture to the server, and goes on calling until the server has ended it. */
export class Exchange {
  readonly #progress: Progress;
  #tickets = 0;
  #resumes = 0;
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
      this.#resumes++;
      this.#wake?.();
    });
  }

  /** @returns the server's last word, unless it had none. The rows are up to date by then. */
  async run(request: Request): Promise<Ended | undefined> {
    const { channel, loop } = this.grid;
    const { cache } = loop.loader;
    const { generation } = cache;
    const running: Running = { ticket: ++this.#tickets };
    this.#running = running;
    this.#progress.begin();
    const gesture = await this.#sendAhead({ ...request, ticket: running.ticket });
    if (gesture) await this.#seeThrough(gesture, running);
    // With an executor, the saved rows come after the answer.
    const { states } = channel;
    await this.#until(() => cache.generation !== generation || !states.loading || !!states.failed);
    this.#running = undefined;
    this.#progress.end(running.ended?.text);
    return running.ended;
  }

  /** Sends the text that the gesture's own call has no room for, and returns the rest. */
  async #sendAhead(gesture: Gesture): Promise<Gesture | undefined> {
    const { paste, ticket } = gesture;
    if (!paste) return gesture;
    const reserved = JSON.stringify({ ...gesture, paste: { ...paste, text: '' } }).length;
    const pieces = cutIntoPieces(paste.text, reserved);
    const last = pieces.pop() ?? '';
    for (const [number, text] of pieces.entries()) {
      const call = this.grid.channel.call('pastePiece', { ticket, number, text });
      if (!(await this.#isAnswered(call))) return undefined;
    }
    return { ...gesture, paste: { ...paste, pieces: pieces.length, text: last } };
  }

  /** After a call that may be lost it asks again. A server that has no such gesture says nothing. */
  async #seeThrough(gesture: Gesture, running: Running): Promise<void> {
    const { channel } = this.grid;
    let answered = await this.#isAnswered(channel.call('rangeEdit', gesture));
    while ((running.progress || !answered) && !running.ended) {
      const { progress, ticket } = running;
      running.progress = undefined;
      if (progress) await this.#progress.show(progress.text, progress.done);
      answered = await this.#isAnswered(channel.call('rangeEditProceed', { ticket }));
    }
  }

  async #isAnswered(call: Promise<unknown>): Promise<boolean> {
    let answered = false;
    call.then(() => {
      answered = true;
      this.#wake?.();
    });
    await this.#until(() => answered);
    // The call may settle before the rest of its response has been handled.
    await nextTask();
    return answered;
  }

  /** The wait also ends when the element is shown or attached again, as Flow has dropped its calls. */
  async #until(condition: () => boolean): Promise<void> {
    const resumes = this.#resumes;
    while (!condition() && resumes === this.#resumes) {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
  }
}
