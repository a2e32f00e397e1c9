import { ReactiveElement } from 'lit';
import type { Alignment } from '../wire';
import { h } from './dom';
import { takeEarlyMessages } from './flow-connector';
import type { ScrollLoop } from './scroll-loop';

/** What `<deep-grid>` and `<deep-list>` share: a scroll loop, and the way to it. */
export abstract class DeepElement extends ReactiveElement {
  #loop: ScrollLoop | undefined;

  /** Builds what stands in the scroller. */
  protected abstract createContent(): HTMLElement;

  /** Builds the scroll loop on the rendered shadow DOM. */
  protected abstract createLoop(): ScrollLoop;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#start();
  }

  /** Scrolls to the row with this index from zero, by default to the top of the viewport. */
  scrollToIndex(index: number, options: { align?: Alignment; smooth?: boolean } = {}): void {
    if (Number.isNaN(Number(index))) throw new TypeError(`Not a row index: ${index}`);
    const row = Math.max(0, Math.min(2 ** 31 - 2, Math.floor(index)));
    this.#start().scrollToItem({ index: row, align: options.align, smooth: options.smooth });
  }

  /** Takes a message from the server. It is not part of the element's API. */
  _receive(json: string): void {
    this.#start().receive(JSON.parse(json));
  }

  #start(): ScrollLoop {
    if (!this.#loop) {
      this.performUpdate();
      this.renderRoot.append(
        h(
          'div',
          { id: 'frame' },
          h('div', { part: 'scroller', tabindex: -1 }, this.createContent()),
          h('div', { id: 'exit', tabindex: 0 }),
          h('div', { id: 'status' }),
          h('slot', { name: 'overlay' }),
        ),
      );
      this.#loop = this.createLoop();
      for (const json of takeEarlyMessages(this)) this._receive(json);
    }
    return this.#loop;
  }
}
