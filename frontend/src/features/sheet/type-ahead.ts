import { isPlain } from '../../core/keys';
import { isTab } from '../../core/tab-stop';
import type { Grid } from '../../grid/grid';
import { isCharacter } from '../editing/entry';
import { isShortcut } from '../items/item-selection';

/** A key, or a pasted text. */
type Input = KeyboardEvent | string;

/** Holds what the user enters while a new row is on its way, since it is meant for that row. */
export class TypeAhead {
  #held: Input[] | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly paste: (text: string) => void,
  ) {
    grid.host.addEventListener('mousedown', () => this.#end(false), true);
  }

  /** @returns a function that ends this wait, unless the user has ended it before */
  begin(): (arrived: boolean) => void {
    const held: Input[] = [];
    this.#held = held;
    this.grid.edits?.divertKeys((event) => this.#takesKey(event));
    return (arrived) => {
      if (this.#held !== held) return;
      this.#end(arrived);
      if (!arrived) this.grid.edits?.dropTyping(held.some(hasText));
    };
  }

  /** @returns whether it is held */
  takes(input: Input): boolean {
    this.#held?.push(input);
    return !!this.#held;
  }

  /** Plays the input on the new row if that has the focus, and otherwise drops it. */
  #end(arrived: boolean): void {
    const { edits, channel } = this.grid;
    const held = this.#held ?? [];
    this.#held = undefined;
    edits?.divertKeys(undefined);
    if (arrived) for (const input of held) this.#play(input);
    else if (held.some(hasText)) channel.call('notice', { about: 'unsaved' });
  }

  #play(input: Input): void {
    const { edits, channel } = this.grid;
    // It may have asked for another row.
    if (this.takes(input)) return;
    if (typeof input !== 'string') edits?.play(input);
    else if (edits?.isOpen) channel.call('notice', { about: 'unsaved' });
    else this.paste(input);
  }

  #takesKey(event: KeyboardEvent): boolean {
    const { key, repeat } = event;
    const isGesture = [...'dxyz'].some((letter) => isShortcut(event, letter)) || isRedo(event);
    const forBrowser =
      (key !== 'F2' && /^F\d/.test(key)) ||
      (key.length === 1 && !isCharacter(event) && !isGesture) ||
      (key === 'Insert' && (event.shiftKey || !isPlain(event)));
    // The keyboard must not be trapped while the server is silent.
    if (isTab(event) && !this.#held?.length) this.#end(false);
    return !forBrowser && !!this.#held && ((repeat && !isCharacter(event)) || this.takes(event));
  }
}

function hasText(input: Input): boolean {
  return typeof input === 'string' || isCharacter(input);
}

/** Ctrl+Y, or Ctrl+Shift+Z. */
export function isRedo(event: KeyboardEvent): boolean {
  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  const unshifted = new KeyboardEvent('keydown', { key, code, ctrlKey, metaKey, altKey });
  return isShortcut(unshifted, shiftKey ? 'z' : 'y');
}
