const CONTROLS = 'a[href],button,input,select,textarea,[tabindex]:not([tabindex="-1"])';

/** WebKit on Linux gives Shift+Tab no name as a key, but still the code of Tab. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}

/** Makes everything from one focusable element to another a single tab stop. */
export class TabStop {
  #leaving = false;

  /** @param enter moves the focus to where it belongs inside */
  constructor(
    private readonly first: HTMLElement,
    private readonly last: HTMLElement,
    enter: () => void,
  ) {
    for (const end of [first, last]) end.addEventListener('focus', () => this.#leaving || enter());
  }

  /** Has the browser take a Tab key on from the end that it leads to, past the controls inside. */
  leave(event: KeyboardEvent): void {
    // With a tab index of its own, the host is a stop before all that is in it.
    const host = (this.first.getRootNode() as ShadowRoot).host as HTMLElement;
    const first = host.tabIndex < 0 ? this.first : host;
    this.hold(event.shiftKey ? first : this.last);
  }

  /** Focuses an end, and leaves the focus there. */
  hold(end = this.first): void {
    this.#leaving = true;
    HTMLElement.prototype.focus.call(end, { preventScroll: true });
    this.#leaving = false;
  }
}

/** The first control in an element, looking into its slots and the shadow roots of components. */
export function firstControl(parent: Element): HTMLElement | undefined {
  const children =
    parent instanceof HTMLSlotElement
      ? parent.assignedElements({ flatten: true })
      : (parent.shadowRoot ?? parent).children;
  for (const child of children) {
    if (child.matches('[hidden],[disabled]')) continue;
    const control = child.matches(CONTROLS) ? (child as HTMLElement) : firstControl(child);
    if (control) return control;
  }
  return undefined;
}
