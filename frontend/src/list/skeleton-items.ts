import { ItemView } from './item-view';
import type { List } from './list';

/** A list that takes the height of its items shows this many lines. */
const LEAST_LINES = 3;

/** Fills a list that is loading and has no items with placeholders. */
export class SkeletonItems {
  readonly #items: ItemView[] = [];

  constructor(private readonly list: List) {}

  draw(): void {
    const { loop, container, geometry } = this.list;
    const { layout, extent, bleed } = loop.driver;
    const length = extent + bleed.before + bleed.after;
    const lines = Math.max(LEAST_LINES, Math.ceil(length / layout.estimate));
    const count = loop.status.awaitsRows ? lines * loop.lanes : 0;
    if (count === 0 && this.#items.length === 0) return;
    for (const item of this.#items.splice(count)) item.dispose();
    while (this.#items.length < count) {
      const item = new ItemView(loop);
      item.element.inert = true;
      container.append(item.element);
      this.#items.push(item);
    }
    for (const item of this.#items) {
      item.invalidate();
      item.show(-1, undefined, 'listitem');
      item.resize(layout.estimate - geometry.gap, geometry.horizontal);
    }
    loop.scroller.classList.toggle('awaiting', count > 0);
  }
}
