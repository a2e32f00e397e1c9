const MENUS = 'vaadin-context-menu,vaadin-context-menu-overlay';

/** Notices when the element that has the keyboard is taken away, which drops it to the page. */
export class KeyboardWatch {
  #holder: Element | undefined;
  #hadKeyboard = false;

  /** @param redraw has the surface drawn, after which it takes a dropped keyboard */
  constructor(
    surface: HTMLElement,
    private readonly redraw: () => void,
  ) {
    surface.addEventListener('focusin', (event) => {
      this.#holder = event.composedPath()[0] as Element;
    });
    surface.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget) this.#holder = undefined;
      if ((relatedTarget as Element | null)?.closest(MENUS)) this.#awaitMenu();
      // Chromium also blurs an element that it is about to remove.
      setTimeout(() => {
        if (!this.inside && !this.#holderIsGone) this.#holder = undefined;
      });
    });
  }

  get inside(): boolean {
    const holder = this.#holder;
    return !!holder && (holder.getRootNode() as Document | ShadowRoot).activeElement === holder;
  }

  /** Whether the last drawing, or the server before it, has dropped the keyboard. */
  get dropped(): boolean {
    return (this.#hadKeyboard || this.#holderIsGone) && document.activeElement === document.body;
  }

  get #holderIsGone(): boolean {
    return !!this.#holder && (!this.#holder.isConnected || this.#holder.matches(':disabled'));
  }

  beforeDraw(): void {
    this.#hadKeyboard ||= this.inside;
  }

  afterDraw(): void {
    this.#hadKeyboard = false;
  }

  /** A menu gives the focus back to the element that had it, which may be gone by then. */
  #awaitMenu(): void {
    requestAnimationFrame(() => {
      const active = document.activeElement;
      if (active?.closest(MENUS)) {
        this.#awaitMenu();
      } else if (active === document.body) {
        this.#hadKeyboard = true;
        this.redraw();
      }
    });
  }
}
