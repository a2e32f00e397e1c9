import { h } from '../../core/dom';
import type { Grid } from '../../grid/grid';

/** Tells screen readers how a drag goes and, where the eye has no other sign of it, everybody. */
export class Announcer {
  /** A live region is announced only if it was there before its content. */
  readonly #region = h('div', { id: 'drag-status', role: 'status' });
  #said = '';

  constructor(grid: Grid) {
    grid.frameElement.append(this.#region);
  }

  /** Shows one text and has another, by default the same, read out. */
  show(shown: string, spoken = shown): void {
    if (this.#said === shown + spoken) return;
    this.#said = shown + spoken;
    const note = shown && h('div', { part: 'drag-status', 'aria-hidden': 'true' }, shown);
    this.#region.replaceChildren(note, h('span', {}, spoken));
  }

  /** Has a text read out, though it was the last one too. */
  say(spoken: string, shown = ''): void {
    this.#said = '';
    this.show(shown, spoken);
  }

  /** Shows the text at the edge that is further from an element. */
  avoid(element: Element | undefined): void {
    const { top, height } = this.#region.getBoundingClientRect();
    const low = !!element && element.getBoundingClientRect().bottom > top + height * 0.6;
    this.#region.classList.toggle('high', low);
  }

  clear(): void {
    this.avoid(undefined);
    this.show('');
  }
}
