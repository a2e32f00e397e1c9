import type { Grid } from '../../grid/grid';
import { copyWhenReady } from './clipboard';
import type { Area } from './wire';

/** The text of the page's last copy, until the clipboard has it. */
let coming: Promise<string | null> | undefined;

// The user may have copied something else since.
for (const type of ['copy', 'cut', 'blur']) {
  addEventListener(type, () => {
    coming = undefined;
  });
}

/** Has the server write an area's text, and puts that on the clipboard. */
export class RangeCopy {
  /** Takes the answer to the last call. */
  #answer: ((text: string | null) => void) | undefined;
  #lastCall: Promise<unknown> = Promise.resolve();

  constructor(private readonly grid: Grid) {
    const { channel, loop } = grid;
    channel.onCommand('copied', (text) => this.#answer?.(text));
    channel.onCommand('refused', () => this.#answer?.(null));
    loop.on('resumed', () => {
      this.#lastCall = Promise.resolve();
      this.#answer?.(null);
    });
  }

  /** What a paste would bring if the last copy were done. It is null if that is refused. */
  get coming(): Promise<string | null> | undefined {
    return coming;
  }

  /**
   * It must be called while a key press is handled.
   *
   * @param turn has the text read only once it resolves, and not at all if to false
   * @param cuts the rows that were seen will be cleared, so no others may be copied in their places
   * @returns whether the clipboard has the text
   */
  async copy(area: Area, turn = Promise.resolve(true), cuts = false): Promise<boolean> {
    const text = turn.then((due) => (due ? this.#read(area, cuts) : null));
    coming = text;
    const allowed = await copyWhenReady(text);
    if (coming === text) coming = undefined;
    if (allowed) return (await text) !== null;
    this.grid.channel.call('copyDenied', {});
    return false;
  }

  async #read(area: Area, cuts: boolean): Promise<string | null> {
    const payload = cuts ? area : { ...area, seen: [] };
    // An answer does not say which call it is for.
    await this.#lastCall;
    this.#answer?.(null);
    return new Promise((resolve) => {
      this.#answer = resolve;
      this.#lastCall = this.grid.channel.call('copy', payload);
    });
  }
}
