import type { Grid } from '../../grid/grid';
import type { Commands } from '../../wire';
import type { Load } from './load';
import { nameOf } from './rows';
import type { DragData } from './wire';

/** Rows on their way. A page has one such drag at a time, whichever grid it came from. */
export class RowDrag {
  static current: RowDrag | undefined;
  /** Sends `change` when a drag begins, is answered or ends. */
  static readonly changes = new EventTarget();
  static #count = 0;

  readonly number = RowDrag.#count++;
  /** That of the row that was taken hold of. */
  readonly name: string;
  /** The server's word on it. */
  answer: Commands['dragStarted'] | 'awaited' | 'refused' = 'awaited';
  readonly #life = new AbortController();

  constructor(
    readonly source: Grid,
    readonly load: Load,
    readonly by: 'pointer' | 'keyboard',
  ) {
    RowDrag.current?.end();
    RowDrag.current = this;
    this.name = nameOf(source, load.row);
    const { row, selection, described } = load;
    const call = { drag: this.number, key: row.key, selection, described };
    source.channel.call('dragStart', call).then(() => {
      if (this.answer === 'awaited') this.answered('refused');
    });
    // A press ends a move by keyboard, and a drag whose end the browser did not tell.
    this.listen('pointerdown', () => this.end());
    this.#changed();
  }

  /** The number of rows, once that is certain. */
  get count(): number | undefined {
    if (typeof this.answer === 'object') return this.answer.count;
    return this.load.whole ? this.load.keys.length : undefined;
  }

  /** Says what is being moved, once that is certain. */
  get summary(): string {
    const { count, source } = this;
    if (count === undefined) return '';
    return source.channel.text(count > 1 ? 'dragRows' : 'dragRow', count > 1 ? count : this.name);
  }

  /** The server's data, where that takes the place of the element's. */
  get serverData(): DragData | undefined {
    return typeof this.answer === 'object' ? this.answer.data : undefined;
  }

  /** Whether a target that is no grid of ours may have it. Such a target cannot ask the server. */
  get isComplete(): boolean {
    return this.answer === 'awaited' ? !!this.load.described : this.answer !== 'refused';
  }

  answered(answer: Commands['dragStarted'] | 'refused'): void {
    this.answer = answer;
    if (RowDrag.current !== this) return;
    if (answer === 'refused' && this.by === 'keyboard') this.end();
    else this.#changed();
  }

  /** Listens to the window, ahead of any element, for as long as the drag lasts. */
  listen<Name extends keyof WindowEventMap>(
    name: Name,
    listener: (event: WindowEventMap[Name]) => void,
  ): void {
    addEventListener(name, listener, { capture: true, signal: this.#life.signal });
  }

  end(): void {
    if (RowDrag.current !== this) return;
    RowDrag.current = undefined;
    this.#life.abort();
    this.source.channel.call('dragEnd', { drag: this.number });
    this.#changed();
  }

  #changed(): void {
    RowDrag.changes.dispatchEvent(new Event('change'));
  }
}
