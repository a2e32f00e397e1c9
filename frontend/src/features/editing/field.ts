import { openPopups, withDescendants } from '../../core/popups';
import { isTab } from '../../core/tab-stop';
import { isCharacter } from './entry';

/** What a Vaadin field may have. Any other component works as far as it has inputs. */
interface FieldElement extends HTMLElement {
  opened?: boolean;
  loading?: boolean;
  updateComplete?: Promise<unknown>;
}

type Input = HTMLInputElement | HTMLTextAreaElement;

/** How long a combo box may take to find what was typed. */
const MAX_LOADING_MS = 5000;

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Drives the server's editor component as its user would. */
export class Field {
  constructor(private readonly element: FieldElement) {}

  /** A select is edited in its list alone. */
  get isSelect(): boolean {
    return this.element.localName === 'vaadin-select';
  }

  get invalid(): boolean {
    return this.element.hasAttribute('invalid');
  }

  /** Whether a list or a calendar is open anywhere in it. */
  get opened(): boolean {
    return openPopups(this.element).length > 0;
  }

  /** The text of a combo box, which drops it on closing if it names no option. */
  get searchText(): string | undefined {
    return this.element.localName === 'vaadin-combo-box' ? this.#input?.value : undefined;
  }

  /**
   * Whether it has a use of its own for a key that would end the edit.
   *
   * @param seen whether the user had the field before them, and so any popup that is open
   */
  uses(event: KeyboardEvent, seen: boolean): boolean {
    const { key, shiftKey } = event;
    const input = this.#input;
    const lines = input instanceof HTMLTextAreaElement;
    if (key.startsWith('Arrow'))
      return this.isSelect || this.opened || (lines && input.value.includes('\n'));
    if (this.isSelect) return false;
    if (isTab(event)) return (this.opened && !hasFocus(input)) || !!this.#inputBeside(shiftKey);
    return (seen && this.opened) || (key === 'Enter' && shiftKey && lines);
  }

  /** Waits until it has its inputs. */
  async ready(): Promise<void> {
    await this.element.updateComplete;
    await nextTask();
  }

  /** Takes the focus with the text selected, so that typing replaces it. */
  async enter(): Promise<void> {
    this.focus();
    this.#input?.select();
    if (this.isSelect) {
      this.element.opened = true;
      await new Promise(requestAnimationFrame);
      await nextTask();
    }
  }

  focus(): void {
    (this.#input ?? this.element).focus({ preventScroll: true });
  }

  /**
   * Plays a key, or enters a pasted text, that came before the field was there.
   *
   * @returns false if it cannot, so that the field would hold something else than was meant
   */
  play(held: KeyboardEvent | string): boolean {
    const input = this.#input;
    if (this.isSelect) {
      const option = document.activeElement;
      if (typeof held === 'string' || option?.role !== 'option') return false;
      press(option, held.key);
    } else if (!input) {
      return false;
    } else if (input.type === 'checkbox') {
      if (typeof held !== 'string' && held.key === ' ') input.click();
    } else if (typeof held === 'string' || isCharacter(held)) {
      // Only this counts as the user's own input: it can be undone, and a change event follows.
      return document.execCommand('insertText', false, typeof held === 'string' ? held : held.key);
    } else {
      return this.#playCommand(held, input);
    }
    return true;
  }

  /** Picks the highlighted option of an open select. */
  pick(): void {
    const option = document.activeElement as HTMLElement | null;
    if (this.isSelect && this.opened && option?.role === 'option') option.click();
  }

  /** Waits for the options that match what was typed. */
  async loaded(): Promise<void> {
    const deadline = performance.now() + MAX_LOADING_MS;
    while (this.element.opened && this.element.loading && performance.now() < deadline) {
      await new Promise(requestAnimationFrame);
    }
  }

  /** Makes the field send its value, which Vaadin's fields do when they lose the focus. */
  async leave(moveFocus: () => void): Promise<void> {
    const popups = openPopups(this.element);
    for (const popup of popups) popup.opened = false;
    if (popups.length > 0) await nextTask();
    moveFocus();
    await nextTask();
  }

  #playCommand(event: KeyboardEvent, input: Input): boolean {
    const { key, shiftKey } = event;
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    if (key.toLowerCase() === 'a') input.select();
    else if (modified) return false;
    else if (isTab(event)) this.#inputBeside(shiftKey)?.select();
    else if (key === 'Enter') document.execCommand('insertLineBreak');
    else if (key === 'Backspace') document.execCommand('delete');
    else if (key === 'Delete') document.execCommand('forwardDelete');
    else if (key === 'ArrowUp' || key === 'ArrowDown') return press(input, key);
    else return moveCaret(input, event);
    return true;
  }

  get #inputs(): Input[] {
    return withDescendants(this.element).filter((element) =>
      element.matches('input:not([type=hidden]),textarea'),
    ) as Input[];
  }

  /** The one that has the focus, or else the first. */
  get #input(): Input | undefined {
    const inputs = this.#inputs;
    return inputs.find(hasFocus) ?? inputs[0];
  }

  #inputBeside(before: boolean): Input | undefined {
    const inputs = this.#inputs;
    const at = inputs.findIndex(hasFocus);
    return at < 0 ? undefined : inputs[at + (before ? -1 : 1)];
  }
}

function hasFocus(element: Element | undefined): boolean {
  return !!element && (element.getRootNode() as Document | ShadowRoot).activeElement === element;
}

/** @returns whether the field's own script had a use for the key */
function press(target: Element, key: string): boolean {
  const options = { key, bubbles: true, composed: true, cancelable: true };
  return !target.dispatchEvent(new KeyboardEvent('keydown', options));
}

function moveCaret(input: Input, { key, shiftKey }: KeyboardEvent): boolean {
  const { selectionStart: start, selectionEnd: end, value } = input;
  if (start === null || end === null || shiftKey || /[\n\ud800-\udfff]/.test(value)) return false;
  const step = start === end ? 1 : 0;
  const [back, on] = input.matches(':dir(rtl)')
    ? ['ArrowRight', 'ArrowLeft']
    : ['ArrowLeft', 'ArrowRight'];
  const at = { Home: 0, End: value.length, [back]: Math.max(0, start - step), [on]: end + step }[
    key
  ];
  if (at !== undefined) input.setSelectionRange(at, at);
  return at !== undefined;
}
