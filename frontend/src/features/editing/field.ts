/** What a Vaadin field may have. Any other component works as far as it has inputs. */
interface FieldElement extends HTMLElement {
  opened?: boolean;
  updateComplete?: Promise<unknown>;
}

type Input = HTMLInputElement | HTMLTextAreaElement;

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Drives the server's editor component as its user would. */
export class Field {
  constructor(private readonly element: FieldElement) {}

  /** A select is edited in its list alone. */
  get isSelect(): boolean {
    return this.element.localName === 'vaadin-select';
  }

  /** Whether a list or a calendar is open, which takes the keys. */
  get opened(): boolean {
    return !!this.element.opened;
  }

  /** Whether Tab has another input of this field to go to. */
  hasInputPast(target: unknown, step: number): boolean {
    const inputs = this.#inputs;
    return inputs.includes(target as Input) && !!inputs[inputs.indexOf(target as Input) + step];
  }

  /** Takes the focus with the text selected, so that typing replaces it. */
  async enter(): Promise<void> {
    await this.element.updateComplete;
    await nextTask();
    this.focus();
    this.#inputs[0]?.select();
    if (this.isSelect) {
      this.element.opened = true;
      await new Promise(requestAnimationFrame);
      await nextTask();
    }
  }

  focus(): void {
    (this.#inputs[0] ?? this.element).focus({ preventScroll: true });
  }

  /** Enters a character, or a Backspace, that was pressed before the field was there. */
  type(key: string): void {
    const [input] = this.#inputs;
    if (this.isSelect) {
      const options = { key, bubbles: true, composed: true, cancelable: true };
      document.activeElement?.dispatchEvent(new KeyboardEvent('keydown', options));
    } else if (input?.type === 'checkbox') {
      if (key === ' ') input.click();
    } else if (input) {
      // Only this counts as the user's own input: it can be undone, and a change event follows.
      document.execCommand(key === 'Backspace' ? 'delete' : 'insertText', false, key);
    }
  }

  /** Picks the highlighted option of an open select. */
  pick(): void {
    if (this.isSelect && this.opened) (document.activeElement as HTMLElement | null)?.click();
  }

  /** Makes the field send its value, which Vaadin's fields do when they lose the focus. */
  async leave(to: HTMLElement): Promise<void> {
    if (this.opened) {
      this.element.opened = false;
      await nextTask();
    }
    to.focus({ preventScroll: true });
    await nextTask();
  }

  get #inputs(): Input[] {
    const { element } = this;
    const selector = 'input:not([type=hidden]),textarea';
    return (
      element.matches(selector) ? [element] : [...element.querySelectorAll(selector)]
    ) as Input[];
  }
}
