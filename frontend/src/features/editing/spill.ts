import { isTab } from '../../core/tab-stop';
import { isCharacter } from './entry';

/** After a pause of this length the user is taken to have looked at the screen. */
const PAUSE_MS = 1000;

/**
 * The keys of a typist who has not yet noticed that an entry was given up. They are meant for a
 * cell that cannot take them, and must not reach the one that has the focus by now.
 */
export class Spill {
  #until = 0;
  #told = false;
  /** Up and Down end a value, but otherwise show that the user is looking. */
  #inValue = false;

  /** @param tell lets the user know that typed text was not saved */
  constructor(private readonly tell: () => void) {}

  get isRunning(): boolean {
    return performance.now() < this.#until;
  }

  /** @param told whether the user has been told already */
  begin(told = false): void {
    this.#told = told;
    this.#inValue = true;
    this.#until = performance.now() + PAUSE_MS;
  }

  end(): void {
    this.#until = 0;
  }

  /**
   * Whether a key belongs to it. Any key that no entry would go on with ends it.
   *
   * @param onCell no entry is open, so the key that corrects a typing error could clear a cell
   */
  takes(event: KeyboardEvent, onCell: boolean): boolean {
    if (!this.isRunning) return false;
    const { key } = event;
    const endsValue =
      isTab(event) || key === 'Enter' || (this.#inValue && /^Arrow(Up|Down)$/.test(key));
    const corrects = onCell && this.#inValue && /^(Backspace|Delete)$/.test(key);
    const goesOn = isCharacter(event) || endsValue || corrects;
    this.#inValue = !endsValue;
    this.#until = goesOn ? performance.now() + PAUSE_MS : 0;
    if (isCharacter(event) && !this.#told) {
      this.#told = true;
      this.tell();
    }
    return goesOn;
  }
}
