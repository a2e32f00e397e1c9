export interface Pooled {
  readonly element: HTMLElement;
  /** Has the next frame paint it, though its data is the same. */
  invalidate(): void;
  dispose(): void;
}

const MAX_SPARE = 4;

/** Recycles the views of rows or items. At rest their elements are in the order of the indexes. */
export class Pool<View extends Pooled> {
  /** The views in the DOM, by ascending index. */
  views = new Map<number, View>();
  readonly #spare: View[] = [];
  /** Views in the DOM that have lost their items, for the next assignment to use or remove. */
  readonly #loose: View[] = [];
  #unordered = false;

  /** @param removed called when a view has left the DOM */
  constructor(
    private readonly container: HTMLElement,
    private readonly create: () => View,
    private readonly removed: (view: View) => void,
  ) {}

  invalidate(): void {
    for (const view of [...this.views.values(), ...this.#spare]) view.invalidate();
  }

  /**
   * Gives each index a view. Views that stay are not moved in the DOM, so they keep the focus.
   *
   * @param hurried leave recycled views where they are too, which spares the browser styling them
   *     anew. The next call that is not hurried puts them in order.
   */
  assign(wanted: ReadonlySet<number>, hurried = false): void {
    // A pressed element that is moved gets no click.
    if (this.#unordered && !hurried && !this.container.matches(':active')) this.#order();
    const old = this.views;
    const free = [...old].filter(([index]) => !wanted.has(index)).map(([, view]) => view);
    free.push(...this.#loose.splice(0));
    if (free.length === 0 && wanted.size === old.size) return;

    const assigned: [number, View][] = [];
    let next: HTMLElement | null = null;
    for (const index of [...wanted].sort((a, b) => b - a)) {
      let view = old.get(index);
      if (!view) {
        view = free.pop() ?? this.#spare.pop() ?? this.create();
        const { element } = view;
        if (hurried && element.parentNode) this.#unordered = true;
        else if (!element.parentNode || element.nextSibling !== next) {
          this.container.insertBefore(element, next);
        }
      }
      assigned.push([index, view]);
      next = view.element;
    }
    for (const view of free) {
      view.element.remove();
      view.invalidate();
      this.removed(view);
      if (this.#spare.length < MAX_SPARE) this.#spare.push(view);
      else view.dispose();
    }
    this.views = new Map(assigned.reverse());
  }

  /** Takes back views that `move` gave no index. */
  recycle(views: readonly View[]): void {
    this.#loose.push(...views);
  }

  /**
   * Moves views along with their items, and with them the focus and the state of their content.
   *
   * @returns the views that got no index, for the caller to recycle or dispose of
   */
  move(indexOf: (view: View, index: number) => number | undefined): View[] {
    const moved = new Map<number, View>();
    const dropped: View[] = [];
    for (const [index, view] of this.views) {
      const target = indexOf(view, index);
      if (target === undefined || moved.has(target)) dropped.push(view);
      else moved.set(target, view);
    }
    this.views = new Map([...moved].sort(([a], [b]) => a - b));
    this.#order();
    dropped.forEach(this.removed);
    return dropped;
  }

  /** Puts the elements in the order of their indexes, around the one that has the focus. */
  #order(): void {
    const elements = [...this.views.values()].map(({ element }) => element);
    const fixed = Math.max(
      0,
      elements.findIndex((element) => element.matches(':focus-within')),
    );
    const swapped = (first?: Element, second?: Element) =>
      first && second && first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_PRECEDING;
    for (let at = fixed; at > 0; at--) {
      const element = elements[at - 1];
      if (element && swapped(element, elements[at])) elements[at]?.before(element);
    }
    for (let at = fixed; at < elements.length; at++) {
      const element = elements[at + 1];
      if (element && swapped(elements[at], element)) elements[at]?.after(element);
    }
    this.#unordered = false;
  }
}
