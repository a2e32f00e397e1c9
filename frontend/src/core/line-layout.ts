import type { Position } from '../wire';
import { clamp, firstIndex } from './numbers';

/** A quarter of this is always kept on each side, which covers the largest window. */
const MAX_KNOWN = 20_000;

/**
 * Where lines stand along the scroll axis. A line is a row of a grid, or the items of a list that
 * stand side by side. All have the estimated size but a bounded number whose own size is known.
 */
export class LineLayout {
  #count = 0;
  #estimate = 36;
  #indexes: number[] = [];
  #sizes: number[] = [];
  /** For each count of known lines, by how much they exceed their estimates. */
  #excess: number[] | undefined;

  get count(): number {
    return this.#count;
  }

  set count(count: number) {
    this.#count = count;
    if ((this.#indexes.at(-1) ?? -1) >= count) this.#keep(0, this.#rank(count));
  }

  get estimate(): number {
    return this.#estimate;
  }

  set estimate(size: number) {
    this.#estimate = Math.max(1, size);
    this.#excess = undefined;
  }

  get total(): number {
    return this.startOf(this.#count);
  }

  /** The mean of the known sizes, if there are any. */
  get mean(): number | undefined {
    const known = this.#sizes.length;
    return known > 0 ? this.#estimate + this.#excessOf(known) / known : undefined;
  }

  isKnown(index: number): boolean {
    return this.#indexes[this.#rank(index)] === index;
  }

  sizeOf(index: number): number {
    const rank = this.#rank(index);
    return (this.#indexes[rank] === index ? this.#sizes[rank] : undefined) ?? this.#estimate;
  }

  startOf(index: number): number {
    return index * this.#estimate + this.#excessOf(this.#rank(index));
  }

  offsetOf({ index, offset }: Position): number {
    return this.startOf(index) + offset;
  }

  positionAt(offset: number): Position {
    const at = Math.max(0, offset);
    const rank = firstIndex(
      this.#indexes.length,
      (r) => (this.#indexes[r] ?? 0) * this.#estimate + this.#excessOf(r) > at,
    );
    // The epsilon keeps a line's own start from rounding down into the line before.
    const estimated = Math.floor((at - this.#excessOf(rank)) / this.#estimate + 1e-6);
    const index = clamp(Math.max(estimated, this.#indexes[rank - 1] ?? 0), 0, this.#count - 1);
    return { index, offset: Math.max(0, at - this.startOf(index)) };
  }

  /** Records a line's size, or forgets it. When full, it forgets the lines farthest away. */
  setSize(index: number, size: number | undefined): void {
    if (index < 0 || index >= this.#count) return;
    const rank = this.#rank(index);
    const held = this.#indexes[rank] === index ? 1 : 0;
    if (size === (held ? this.#sizes[rank] : undefined)) return;
    this.#indexes.splice(rank, held, ...(size === undefined ? [] : [index]));
    this.#sizes.splice(rank, held, ...(size === undefined ? [] : [Math.max(1, size)]));
    this.#excess = undefined;
    if (this.#indexes.length > MAX_KNOWN) {
      const first = clamp(rank - MAX_KNOWN / 4, 0, MAX_KNOWN / 2);
      this.#keep(first, first + MAX_KNOWN / 2 + 1);
    }
  }

  /** Moves the known sizes along with their lines. */
  shift(lines: number): void {
    this.#indexes = this.#indexes.map((index) => index + lines);
    this.#keep(this.#rank(0), this.#rank(this.#count));
  }

  /** Forgets all sizes, or all but one line's. */
  forgetSizes(except = -1): void {
    this.#keep(this.#rank(except), this.#rank(except + 1));
  }

  #keep(fromRank: number, toRank: number): void {
    this.#indexes = this.#indexes.slice(fromRank, toRank);
    this.#sizes = this.#sizes.slice(fromRank, toRank);
    this.#excess = undefined;
  }

  /** The number of known lines before an index. */
  #rank(index: number): number {
    return firstIndex(this.#indexes.length, (r) => (this.#indexes[r] ?? 0) >= index);
  }

  #excessOf(rank: number): number {
    if (!this.#excess) {
      let sum = 0;
      this.#excess = [0];
      for (const size of this.#sizes) {
        sum += size - this.#estimate;
        this.#excess.push(sum);
      }
    }
    return this.#excess[rank] ?? 0;
  }
}
