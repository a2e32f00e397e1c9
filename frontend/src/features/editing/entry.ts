import type { Bookmark } from '../../core/bookmarks';

/** What the user does in one cell, from the key that begins an edit to the one that ends it. */
export interface Entry {
  row: Bookmark;
  readonly column: number;
  /**
   * - `typing`: a character began it, so Up and Down save and move.
   * - `caret`: the arrow keys are the field's.
   * - `arrived`: Tab began it, and the first key decides.
   */
  mode: 'typing' | 'caret' | 'arrived';
  /** The keys and the pasted texts that came before the field was there. */
  readonly held: (KeyboardEvent | string)[];
  end: Ending | undefined;
  /** A change that the user made earlier, and that must reach the server first. */
  readonly after?: Promise<unknown>;
  /** Those who wait to hear whether it was accepted. */
  waiting?: ((accepted: boolean) => void)[];
}

export interface Ending {
  readonly action: 'save' | 'cancel';
  /** Undefined if it was ended with the mouse. */
  readonly key?: KeyboardEvent;
}

export const isCharacter = (event: KeyboardEvent) =>
  [...event.key].length === 1 &&
  (!(event.ctrlKey || event.metaKey) || event.getModifierState('AltGraph'));

export function settle(entry: Entry, accepted: boolean): void {
  for (const tell of entry.waiting?.splice(0) ?? []) tell(accepted);
}

/** Whether the user would miss anything if it were dropped. */
export function hasText({ held, end }: Entry): boolean {
  const changes = (input: KeyboardEvent | string) =>
    typeof input === 'string' || isCharacter(input) || /^(Backspace|Delete)$/.test(input.key);
  return end?.action !== 'cancel' && held.some(changes);
}
