import { h } from '../../core/dom';
import type { Grid } from '../../grid/grid';
import { bodyEdges } from '../dragging/rows';

/** A gesture that is answered sooner shows no bar. */
const DELAY_MS = 400;

/** A window that is covered paints nothing, and need not count as hidden. */
const MAX_PAINT_MS = 200;

const MARGIN = 12;

/** Shows that a gesture is under way, and tells screen readers what came of it. */
export class Progress {
  readonly #text = h('span', {});
  readonly #bar = h('div', { part: 'range-progress-bar' }, h('div', {}));
  readonly #element = h(
    'div',
    { part: 'range-progress', role: 'progressbar', hidden: '' },
    this.#text,
    this.#bar,
  );
  /** A live region is announced only if it was there before its content. */
  readonly #spoken = h('div', { id: 'range-outcome', role: 'status' });
  #timer = 0;

  constructor(private readonly grid: Grid) {
    grid.frameElement.append(this.#element, this.#spoken);
  }

  begin(): void {
    this.#spoken.textContent = '';
    this.#set('', undefined);
    this.#timer = window.setTimeout(() => this.#reveal(), DELAY_MS);
  }

  /** Resolves once it is painted. Without a text, the bar appears no sooner than it would have. */
  async show(text: string, done: number | undefined): Promise<void> {
    this.#set(text, done);
    if (text) this.#reveal();
    if (document.hidden) return;
    await new Promise((resolve) => {
      requestAnimationFrame(() => setTimeout(resolve));
      setTimeout(resolve, MAX_PAINT_MS);
    });
  }

  end(outcome = ''): void {
    clearTimeout(this.#timer);
    this.#element.hidden = true;
    this.#spoken.textContent = outcome;
  }

  /** It stands at the edge of the rows in sight that is further from the focused cell. */
  #reveal(): void {
    const { focus, frameElement } = this.grid;
    const element = this.#element;
    if (!element.hidden) return;
    element.hidden = false;
    const edges = bodyEdges(this.grid);
    const [top, bottom] = [Math.max(0, edges.top), Math.min(innerHeight, edges.bottom)];
    const cell = focus.elementAt(focus.place)?.getBoundingClientRect();
    const high = !!cell && cell.top > top + (bottom - top) * 0.6;
    const y = high ? top + MARGIN : Math.max(top, bottom - MARGIN - element.offsetHeight);
    element.style.top = `${y - frameElement.getBoundingClientRect().top}px`;
  }

  #set(text: string, done: number | undefined): void {
    const label = text || this.grid.channel.text('batchSaving');
    const percent = done === undefined ? null : String(Math.round(done * 100));
    this.#text.textContent = label;
    this.#element.ariaLabel = label;
    this.#element.ariaValueNow = percent;
    this.#bar.style.setProperty('--_done', percent && `${percent}%`);
  }
}
