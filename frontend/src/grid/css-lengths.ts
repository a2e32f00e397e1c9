import { h } from '../core/dom';

/** The width of a ruler whose length is not valid, as with a custom property that is not set. */
const INVALID = 12_345;

/** Has the browser work out lengths such as `20ch`, `10vw` and `calc(50% - var(--gap))`. */
export class CssLengths {
  readonly #box = h('div', { style: 'position:absolute;width:100%;overflow:clip' });
  readonly #rulers = new Map<string, HTMLElement>();
  readonly #known = new Map<string, number>();
  readonly #observer: ResizeObserver;

  /** @param changed is called when a length may have another size */
  constructor(parent: HTMLElement, changed: () => void) {
    parent.append(this.#box);
    this.#observer = new ResizeObserver(() => {
      this.#known.clear();
      changed();
    });
  }

  /** Stops watching the lengths that were asked for so far. */
  clear(): void {
    this.#observer.disconnect();
    this.#box.replaceChildren();
    this.#rulers.clear();
    this.#known.clear();
  }

  /**
   * @param whole the pixels in 100%
   * @returns undefined for what is no length
   */
  pixels(length: string, whole: number): number | undefined {
    const key = `${whole} ${length}`;
    let pixels = this.#known.get(key);
    if (pixels === undefined) {
      const { style } = this.#box;
      style.width = `${whole}px`;
      pixels = (this.#rulers.get(length) ?? this.#addRuler(length)).offsetWidth;
      style.width = '100%';
      this.#known.set(key, pixels);
    }
    return pixels === INVALID ? undefined : pixels;
  }

  #addRuler(length: string): HTMLElement {
    const ruler = h('div', { style: 'float:left' }, h('div', { style: `width:${INVALID}px` }));
    // Set as one property, the text cannot reach any other.
    ruler.style.width = length;
    this.#box.append(ruler);
    this.#rulers.set(length, ruler);
    this.#observer.observe(ruler);
    this.#observer.observe(this.#box);
    return ruler;
  }
}
