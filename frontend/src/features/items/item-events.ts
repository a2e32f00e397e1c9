import type { Presses } from '../../core/presses';
import type { ScrollLoop } from '../../core/scroll-loop';

/** The item under an event, and the column if there are columns. */
export interface ItemTarget {
  readonly key: number;
  readonly column?: number;
}

interface Pointer {
  readonly screenX: number;
  readonly screenY: number;
  readonly clientX: number;
  readonly clientY: number;
  readonly clickCount: number;
  readonly button: number;
  readonly ctrlKey: boolean;
  readonly shiftKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

const CLICKS = ['click', 'dblclick', 'contextmenu'] as const;
type ClickType = (typeof CLICKS)[number];
type Wanted = ClickType | 'hover' | 'menu';

declare module '../../wire' {
  interface States {
    /** The item events that have listeners on the server. */
    itemEvents: readonly Wanted[];
  }
  interface Calls {
    itemClick: ItemTarget & Pointer & { readonly type: ClickType };
    /** Empty when the pointer has left the items. */
    itemHover: Partial<ItemTarget>;
    /** Goes just ahead of a context menu's request to open. */
    itemMenu: Partial<ItemTarget>;
  }
}

const HOVER_MS = 100;
/** Tells the server of clicks, hovering and context menus on items, in a grid and a list alike. */
export class ItemEvents {
  #hovered = '{}';
  #hoverTimer = 0;

  /**
   * @param surface the element that holds the items
   * @param isClickable whether a click in a column, or beside all columns, is one on the item
   */
  constructor(
    private readonly loop: ScrollLoop,
    surface: HTMLElement,
    private readonly presses: Presses,
    private readonly isClickable: (column: number | undefined) => boolean,
  ) {
    for (const type of CLICKS) surface.addEventListener(type, (event) => this.#click(type, event));
    surface.addEventListener('mousemove', (event) => this.#hover(event));
    surface.addEventListener('mouseleave', () => this.#hover());
    // Vaadin's context menu asks its target for this, as it does with its own grid.
    Object.assign(loop.host, {
      getContextMenuBeforeOpenDetail: (event: CustomEvent<{ sourceEvent?: Event }>) => {
        const source = event.detail?.sourceEvent ?? event;
        // Also while it seems disabled, or a menu could open with the item of the last one.
        if (loop.channel.states.itemEvents?.includes('menu'))
          loop.channel.call('itemMenu', this.#targetOf(source));
        return {};
      },
    });
  }

  /** Drops a hover that has not been reported yet. */
  cancelHover(): void {
    clearTimeout(this.#hoverTimer);
  }

  #targetOf(event: Event | undefined): Partial<ItemTarget> {
    const aim = event && this.presses.aimOf(event);
    return aim ? { key: aim.row.key, column: aim.column } : {};
  }

  #wants(type: Wanted): boolean {
    const { channel, host } = this.loop;
    return !!channel.states.itemEvents?.includes(type) && !host.hasAttribute('disabled');
  }

  #click(type: ClickType, event: MouseEvent): void {
    if (!this.#wants(type)) return;
    // A context menu component has already suppressed the browser's own menu.
    if (event.defaultPrevented && type !== 'contextmenu') return;
    const aim = this.presses.aimOf(event);
    if (!aim || aim.onControl || !(type === 'contextmenu' || this.isClickable(aim.column))) return;
    if (type === 'contextmenu') event.preventDefault();
    const { button, ctrlKey, shiftKey, altKey, metaKey } = event;
    this.loop.channel.call('itemClick', {
      key: aim.row.key,
      column: aim.column,
      type,
      screenX: Math.round(event.screenX),
      screenY: Math.round(event.screenY),
      clientX: Math.round(event.clientX),
      clientY: Math.round(event.clientY),
      clickCount: event.detail,
      button,
      ctrlKey,
      shiftKey,
      altKey,
      metaKey,
    });
  }

  #hover(event?: MouseEvent): void {
    if (!this.#wants('hover')) return;
    const target = this.#targetOf(event);
    const hovered = JSON.stringify(target);
    this.cancelHover();
    if (hovered === this.#hovered) return;
    this.#hoverTimer = window.setTimeout(() => {
      this.#hovered = hovered;
      this.loop.channel.call('itemHover', target);
    }, HOVER_MS);
  }
}
