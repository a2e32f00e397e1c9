import { css } from 'lit';
import { fill, h } from './dom';
import type { ScrollLoop } from './scroll-loop';

/** Shows the loading, empty and error states over the rows. */
export class Status {
  readonly #progress = h('div', { id: 'progress' });
  /** A live region is announced only if it was there before its content. */
  readonly #empty = h('div', { role: 'status' });
  readonly #error = h('div', {});
  #shown = '';
  #fetchScripts: (() => void) | undefined;

  constructor(
    private readonly loop: ScrollLoop,
    container: HTMLElement,
  ) {
    container.append(this.#progress, this.#empty, this.#error);
  }

  /** Shows the error state while scripts are missing. The argument tries to fetch them again. */
  setMissingScripts(fetch: (() => void) | undefined): void {
    this.#fetchScripts = fetch;
  }

  /** Whether skeletons stand in for rows, since there are none and more may come. */
  get awaitsRows(): boolean {
    const { channel, loader } = this.loop;
    return !!channel.states.loading && !channel.states.failed && loader.size === 0;
  }

  draw(): void {
    const { host, channel, loader } = this.loop;
    const { emptyText, texts } = channel.states;
    const problem = channel.states.failed ? 'error' : this.#fetchScripts && 'scriptError';
    const failed = !!problem;
    const loading = !failed && (channel.states.loading ?? true);
    const empty = !failed && !loading && loader.exact && loader.size === 0;
    const shown = `${problem}${loading}${empty}${emptyText}${texts?.retry}${texts?.[problem ?? 'error']}${texts?.empty}${texts?.loading}`;
    if (shown === this.#shown) return;
    this.#shown = shown;
    host.toggleAttribute('loading', loading);
    host.toggleAttribute('empty', empty);
    host.toggleAttribute('error', failed);
    const label = channel.text('loading');
    fill(this.#progress, [
      loading &&
        texts &&
        h('div', { part: 'loading-indicator', role: 'progressbar', 'aria-label': label }),
    ]);
    const notice = h('slot', { name: 'empty-state' }, emptyText ?? channel.text('empty'));
    fill(this.#empty, [empty && h('div', { part: 'empty-state' }, notice)]);
    fill(this.#error, [problem && this.#errorState(problem)]);
  }

  #errorState(problem: string): HTMLElement {
    const { channel, loader } = this.loop;
    const button = h('button', { part: 'retry-button' }, channel.text('retry'));
    button.addEventListener('click', () => {
      this.#fetchScripts?.();
      loader.resume();
      channel.call('retry', {});
    });
    const message = h('span', {}, channel.text(problem));
    return h('div', { part: 'error-state', role: 'alert' }, message, button);
  }
}

export const statusStyles = css`
  #status {
    position: absolute;
    inset: var(--_header-height, 0) 0 var(--_footer-height, 0);
    z-index: 1;
    display: grid;
    place-items: center;
    pointer-events: none;
  }
  #status > * {
    grid-area: 1 / 1;
  }
  [part='empty-state'] {
    padding: 1em;
    color: var(--_secondary-color);
    text-align: center;
    pointer-events: auto;
  }
  [part='error-state'] {
    display: flex;
    gap: 1em;
    align-items: center;
    margin: 1em;
    padding: 0.6em 0.6em 0.6em 1em;
    border: 1px solid var(--_border-color);
    border-inline-start: 4px solid var(--_error-color);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: 0 4px 16px #0003;
    pointer-events: auto;
  }
  [part='retry-button'] {
    padding: 0.4em 1em;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_tint);
    color: var(--_accent-text-color);
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }
  #progress {
    place-self: start stretch;
  }
  [part='loading-indicator'] {
    height: 2px;
    background: linear-gradient(90deg, #0000, var(--_accent-color), #0000) 0 / 40% no-repeat;
    opacity: 0;
    animation: loading 1.2s 0.2s linear infinite;
  }
  @keyframes loading {
    from {
      opacity: 1;
      background-position: -70%;
    }
    to {
      opacity: 1;
      background-position: 170%;
    }
  }
  @media (prefers-reduced-motion) {
    [part='loading-indicator'] {
      background-size: 100%;
      opacity: 1;
      animation: none;
    }
  }
`;
