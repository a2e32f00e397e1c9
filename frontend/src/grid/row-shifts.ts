import { h } from '../core/dom';

/** A row as it is placed: its margin, and the shift of the spacers before it, add up to its top. */
export interface Shiftable {
  readonly element: HTMLElement;
  /** Undefined for a row that sticks, which no spacer may shift. */
  readonly top: number | undefined;
  /** Undefined until it is first placed. */
  readonly margin: number | undefined;
  setMargin(pixels: number): void;
}

/** Sums of fractional heights differ by less than this. */
const HAIR = 0.001;

/**
 * Moves rows without changing their style. Frozen and merged cells inherit their row's background,
 * so any change to a row's style has Chromium style all its cells anew. But rows are recycled in
 * stretches that move by one distance, and a spacer in the flow before a stretch can move it whole.
 */
export class RowShifts {
  readonly #spacers: { readonly element: HTMLElement; pixels: number }[] = [];

  constructor(private readonly container: HTMLElement) {}

  /** Places the rows by their margins alone, so that their order in the DOM is free to change. */
  settle(rows: Iterable<Shiftable>): void {
    for (const row of rows) if (row.top !== undefined) row.setMargin(row.top);
    this.#keep(0);
  }

  /** Places the rows, and leaves the margins of those that have moved together. */
  shift(rows: Iterable<Shiftable>): void {
    const ordered = this.#inDomOrder(rows);
    let shift = 0;
    let used = 0;
    ordered.forEach((row, at) => {
      const wanted = shiftFor(row);
      if (same(wanted, shift)) return;
      if (row.top === undefined || same(wanted, shiftFor(ordered[at + 1]))) {
        this.#space(used++, row.element, wanted - shift);
        shift = wanted;
      } else {
        row.setMargin(row.top - shift);
      }
    });
    this.#keep(used);
  }

  #inDomOrder(rows: Iterable<Shiftable>): Shiftable[] {
    const byElement = new Map<Element, Shiftable>();
    for (const row of rows) byElement.set(row.element, row);
    const ordered: Shiftable[] = [];
    for (let child = this.container.firstElementChild; child; child = child.nextElementSibling) {
      const row = byElement.get(child);
      if (row) ordered.push(row);
    }
    return ordered;
  }

  #space(at: number, before: Element, pixels: number): void {
    this.#spacers[at] ??= { element: h('div', { class: 'shift', role: 'none' }), pixels: 0 };
    const spacer = this.#spacers[at];
    if (spacer.element.nextSibling !== before) before.before(spacer.element);
    if (spacer.pixels !== pixels) spacer.element.style.marginBottom = `${pixels}px`;
    spacer.pixels = pixels;
  }

  #keep(count: number): void {
    for (const { element } of this.#spacers.splice(count)) element.remove();
  }
}

/** The shift with which a row can keep its margin, or NaN if there is none. */
function shiftFor(row: Shiftable | undefined): number {
  if (row && row.top === undefined) return 0;
  return (row?.top ?? Number.NaN) - (row?.margin ?? Number.NaN);
}

function same(one: number, other: number): boolean {
  return Math.abs(one - other) < HAIR;
}
