import { containerStyles } from '../core/container-styles';
import { DeepElement } from '../core/deep-element';
import { h } from '../core/dom';
import type { ScrollLoop } from '../core/scroll-loop';
import { statusStyles } from '../core/status';
import { themeStyles } from '../core/theme';
import { List } from './list';
import { listStyles } from './list-styles';
import { tickStyles } from './tick-styles';

/** A list, gallery or carousel that virtualises its items, and loads them from its server. */
export class DeepList extends DeepElement {
  static override styles = [themeStyles, statusStyles, listStyles, tickStyles, containerStyles];

  #list: List | undefined;

  /** Gives the keyboard to the focused item. */
  override focus(): void {
    this.#list?.focus.take();
  }

  protected override createLoop(): ScrollLoop {
    this.#list = new List(this);
    return this.#list.loop;
  }

  protected override createContent(): HTMLElement {
    return h('div', { id: 'track' }, h('div', { id: 'items', role: 'list', tabindex: 0 }));
  }
}
