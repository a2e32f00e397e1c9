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
const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[tabindex],[role=button]';

/** Whether an event began in a control of the content that a renderer gave to the host. */
export function isFromControl(event: Event, host: Element): boolean {
  const path = event.composedPath();
  const content = path.findIndex((node) => (node as Node).parentNode === host);
  return path
    .slice(0, content + 1)
    .some((node) => node instanceof Element && (node.matches(CONTROLS) || 'focusElement' in node));
}

/** Tells the server of clicks, hovering and context menus on items, in a grid and a list alike. */
export class ItemEvents {
  #hovered = '{}';
  #hoverTimer = 0;

  /**
   * @param surface the element that holds the items
   * @param locate finds the loaded item under an event
   */
  constructor(
    private readonly loop: ScrollLoop,
    surface: HTMLElement,
    private readonly locate: (event: Event) => ItemTarget | undefined,
  ) {
    for (const type of CLICKS) surface.addEventListener(type, (event) => this.#click(type, event));
    surface.addEventListener('mousemove', (event) => this.#hover(event));
    surface.addEventListener('mouseleave', () => this.#hover());
    // Vaadin's context menu asks its target for this, as it does with its own grid.
    Object.assign(loop.host, {
      getContextMenuBeforeOpenDetail: (event: CustomEvent<{ sourceEvent?: Event }>) => {
        const source = event.detail?.sourceEvent ?? event;
        if (this.#wants('menu')) loop.channel.call('itemMenu', locate(source) ?? {});
        return {};
      },
    });
  }

  /** Drops a hover that has not been reported yet. */
  cancelHover(): void {
    clearTimeout(this.#hoverTimer);
  }

  #wants(type: Wanted): boolean {
    const { channel, host } = this.loop;
    return !!channel.states.itemEvents?.includes(type) && !host.hasAttribute('disabled');
  }

  #click(type: ClickType, event: MouseEvent): void {
    if (!this.#wants(type) || isFromControl(event, this.loop.host)) return;
    // A context menu component has already suppressed the browser's own menu.
    if (event.defaultPrevented && type !== 'contextmenu') return;
    const target = this.locate(event);
    if (!target) return;
    if (type === 'contextmenu') event.preventDefault();
    const { button, ctrlKey, shiftKey, altKey, metaKey } = event;
    this.loop.channel.call('itemClick', {
      ...target,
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
    const target = (event && this.locate(event)) ?? {};
    const hovered = JSON.stringify(target);
    this.cancelHover();
    if (hovered === this.#hovered) return;
    this.#hoverTimer = window.setTimeout(() => {
      this.#hovered = hovered;
      this.loop.channel.call('itemHover', target);
    }, HOVER_MS);
  }
}
