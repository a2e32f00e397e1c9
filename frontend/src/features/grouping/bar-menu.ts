import type { Channel } from '../../core/channel';
import { isRightToLeft } from '../../core/viewport';

interface ContextMenu extends HTMLElement {
  readonly items?: readonly unknown[];
  readonly opened?: boolean;
  open(event: Event): void;
}

/** Opens the bar's one menu, which the server fills, under a button. */
export class BarMenu {
  #opener: HTMLElement | undefined;

  constructor(
    private readonly host: HTMLElement,
    private readonly channel: Channel,
  ) {}

  /** The button whose menu has the focus, or has closed and left the focus nowhere so far. */
  get opener(): HTMLElement | undefined {
    const active = document.activeElement;
    const inMenu = active?.closest('vaadin-context-menu,vaadin-context-menu-overlay');
    return inMenu || active === document.body ? this.#opener : undefined;
  }

  forgetOpener(): void {
    if (!this.#menu()?.opened) this.#opener = undefined;
  }

  async open(button: HTMLElement, column: number | undefined): Promise<void> {
    // The menu gives the focus back to where it was, and Safari does not focus a clicked button.
    button.focus();
    await this.channel.call('groupMenu', column === undefined ? {} : { column });
    const menu = this.#menu();
    if (!menu?.items?.length || menu.opened || !button.matches(':focus')) return;
    const box = button.getBoundingClientRect();
    // The menu takes its place from an event, which must have a target.
    const clientX = isRightToLeft(this.host) ? box.right : box.left;
    const event = new MouseEvent('open', { clientX, clientY: box.bottom + 4 });
    menu.dispatchEvent(event);
    menu.open(event);
    this.#opener = button;
    button.ariaExpanded = 'true';
    const closed = () => {
      if (menu.opened) return;
      button.ariaExpanded = 'false';
      menu.removeEventListener('opened-changed', closed);
    };
    menu.addEventListener('opened-changed', closed);
  }

  #menu(): ContextMenu | null {
    return this.host.querySelector(':scope>[slot=overlay]');
  }
}
