import type { ScrollDriver } from './scroll-driver';

/** A mean this near the estimate is not worth moving the thumb for. */
const TOLERANCE = 0.02;

/** The size of the lines that have not been seen: a given one, or the mean of the known sizes. */
export class Estimate {
  #source: 'given' | 'guess' | 'mean' = 'given';

  constructor(private readonly driver: ScrollDriver) {}

  /** @param isGuess whether the mean takes its place as soon as any sizes are known */
  set(size: number, isGuess: boolean): void {
    const { layout, position } = this.driver;
    this.#source = isGuess ? 'guess' : 'given';
    layout.estimate = size;
    const offset = Math.min(position.offset, layout.sizeOf(position.index) - 1);
    this.driver.position = { ...position, offset };
    this.driver.realign();
  }

  /** @param calm whether the thumb may move. A guess is replaced in any case. */
  refine(calm: boolean): void {
    if (this.#source === 'given' || (this.#source === 'mean' && !calm)) return;
    const { mean, estimate } = this.driver.layout;
    if (!mean) return;
    const slack = this.#source === 'mean' ? estimate * TOLERANCE : 0;
    this.#source = 'mean';
    if (Math.abs(Math.round(mean) - estimate) > slack) this.driver.setEstimate(Math.round(mean));
  }
}
