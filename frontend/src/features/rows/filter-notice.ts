import { css } from 'lit';
import { fill, h } from '../../core/dom';
import type { Grid, GridFeature } from '../../grid/grid';

declare module '../../wire' {
  interface States {
    /** Names the filters whose text could not be read. */
    filterNotice: string | null;
  }
}

export const filterNoticeStyles = css`
  :host([filter-refused]) tbody,
  :host([filter-refused]) tfoot td > * {
    opacity: 0.35;
  }
  #filter-notice {
    position: absolute;
    inset: var(--_header-height, 0) 0 auto;
    z-index: 1;
    pointer-events: none;
  }
  [part='filter-notice'] {
    box-sizing: border-box;
    width: fit-content;
    max-width: calc(100% - 4em);
    margin: 0.75em auto;
    padding: 0.5em 1em;
    border: 1px solid var(--_border-color);
    border-inline-start: 4px solid var(--_error-color);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: 0 4px 16px #0003;
    unicode-bidi: plaintext;
  }
`;

/** Fades the rows and says why, while a filter holds text that it does not filter by. */
export class FilterNotice implements GridFeature {
  readonly #region = h('div', { id: 'filter-notice', role: 'status' });
  #shown: string | undefined;

  constructor(private readonly grid: Grid) {}

  draw(): void {
    const { host, channel, frameElement } = this.grid;
    const text = channel.states.filterNotice;
    if (text === undefined || (text ?? '') === this.#shown) return;
    this.#shown = text ?? '';
    // A live region is announced only if it was there before its content.
    if (!this.#region.parentNode) frameElement.append(this.#region);
    host.toggleAttribute('filter-refused', !!text);
    fill(this.#region, [!!text && h('div', { part: 'filter-notice' }, text)]);
  }
}
