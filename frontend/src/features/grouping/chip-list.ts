import type { Channel } from '../../core/channel';
import { fill, h } from '../../core/dom';
import type { Box, Gap } from './drop-gap';
import type { ChipState } from './wire';

/** The chips in the DOM. A column keeps its chip's elements, so that they can keep the focus. */
export class ChipList {
  readonly element = h('div', { id: 'chips', role: 'list' });
  #items = new Map<number, HTMLElement>();

  constructor(private readonly channel: Channel) {}

  show(chips: readonly ChipState[], disabled: boolean): void {
    const old = this.#items;
    this.#items = new Map();
    for (const chip of chips) {
      const kept = old.get(chip.column);
      const item = kept?.classList.contains('fixed') === !!chip.fixed ? kept : create(chip);
      if (item === kept) old.delete(chip.column);
      this.#paint(item, chip, disabled);
      this.#items.set(chip.column, item);
    }
    for (const item of old.values()) item.remove();
    [...this.#items.values()].forEach((item, at) => {
      const there = this.element.children[at] ?? null;
      if (there !== item) this.element.insertBefore(item, there);
    });
    this.element.hidden = chips.length === 0;
  }

  /** The column of the chip that an element is in. */
  columnOf(element: EventTarget | null): number | undefined {
    return [...this.#items].find(([, item]) => item.contains(element as Node | null))?.[0];
  }

  /** A chip's main button, unless the chip is fixed. */
  buttonOf(column: number): HTMLElement | undefined {
    return this.#items.get(column)?.querySelector('button') ?? undefined;
  }

  boxes(): Box[] {
    return [...this.#items.values()].map((item) =>
      (item.firstElementChild ?? item).getBoundingClientRect(),
    );
  }

  /** Marks the chip that is dragged, and the gap that it or a header would go into. */
  mark(dragged: number | undefined, gap: Gap | undefined): void {
    [...this.#items].forEach(([column, item], at) => {
      item.classList.toggle('dragged', column === dragged);
      item.classList.toggle('gap-before', gap?.beside === at && gap.index === at);
      item.classList.toggle('gap-after', gap?.beside === at && gap.index > at);
    });
  }

  #paint(item: HTMLElement, { label, period }: ChipState, disabled: boolean): void {
    const [main, remove] = item.querySelectorAll<HTMLElement>('[part=chip] > *');
    if (!main) return;
    fill(main, [
      h('span', { part: 'chip-label' }, label),
      ' ',
      period && h('span', { part: 'chip-period' }, period),
    ]);
    if (!remove) return;
    remove.ariaLabel = remove.title = this.channel.text('groupingRemove', label);
    for (const button of [main, remove]) button.toggleAttribute('disabled', disabled);
  }
}

function create({ fixed }: ChipState): HTMLElement {
  const menu = { 'aria-haspopup': 'menu', 'aria-expanded': 'false', 'aria-describedby': 'keys' };
  const content = fixed
    ? [h('span', { class: 'main' })]
    : [
        h('button', { class: 'main', part: 'chip-button', ...menu }),
        h('button', { class: 'icon', part: 'remove-button' }),
      ];
  return h(
    'div',
    { role: 'listitem', class: fixed && 'fixed' },
    h('div', { part: 'chip' }, ...content),
  );
}
