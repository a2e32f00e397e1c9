import { prefersReducedMotion } from '../core/viewport';
import type { ItemView } from './item-view';
import type { List } from './list';

const TIMING = { duration: 250, easing: 'ease-out', id: 'deep-list' };
const ABSENT = { opacity: 0, scale: 0.92 };

/** Animates items from where they stood before a refresh. It changes no layout. */
export class ItemAnimation {
  /** Where the drawn items stood, by key, from a refresh until it has been drawn. */
  #before: Map<number, DOMRect> | undefined;
  #leaving: [ItemView, DOMRect][] = [];

  constructor(private readonly list: List) {}

  capture(): void {
    const { loop, container } = this.list;
    const wanted = loop.channel.states.animated && !prefersReducedMotion();
    if (!wanted || !loop.frame || container.getClientRects().length === 0) return;
    this.#before ??= new Map(this.#boxes().map(([, key, box]) => [key, box]));
  }

  /** Disposes of an item that is gone, once it has faded out. */
  remove(item: ItemView): void {
    const box = item.data && this.#before?.get(item.data.key);
    if (!box) {
      item.dispose();
      return;
    }
    const { element } = item;
    element.inert = true;
    element.removeAttribute('data-row-index');
    element.style.cssText = `position:absolute;width:${box.width}px;height:${box.height}px`;
    this.#leaving.push([item, box]);
  }

  play(): void {
    const before = this.#before;
    if (!before) return;
    this.#before = undefined;
    for (const running of this.list.container.getAnimations({ subtree: true })) {
      if (running.id === TIMING.id) running.finish();
    }
    const staying = this.#boxes();
    const leaving = this.#leaving
      .splice(0)
      .map(([item, from]) => [item, shift(from, item.element.getBoundingClientRect())] as const);
    for (const [{ element }, key, box] of staying) {
      const from = before.get(key);
      const translate = from && shift(from, box);
      if (translate !== '0px 0px') {
        element.animate([{ ...(translate ? { translate } : ABSENT), offset: 0 }], TIMING);
      }
    }
    for (const [item, translate] of leaving) {
      item.element.style.translate = translate;
      const dispose = () => item.dispose();
      item.element
        .animate([ABSENT], { ...TIMING, fill: 'forwards' })
        .finished.then(dispose, dispose);
    }
  }

  #boxes(): (readonly [ItemView, key: number, DOMRect])[] {
    return [...this.list.pool.views.values()].flatMap((item) =>
      item.data && !item.parked
        ? [[item, item.data.key, item.element.getBoundingClientRect()] as const]
        : [],
    );
  }
}

function shift(from: DOMRect, to: DOMRect): string {
  return `${Math.round(from.x - to.x)}px ${Math.round(from.y - to.y)}px`;
}
