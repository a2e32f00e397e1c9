let byKeyboard = false;

addEventListener('pointerdown', note, true);
addEventListener('keydown', note, true);

function note(event: Event): void {
  byKeyboard = event instanceof KeyboardEvent && (byKeyboard || !isModifier(event));
}

export function isModifier({ key }: KeyboardEvent): boolean {
  return /^(Control|Meta|Alt|Shift)$/.test(key);
}

/**
 * Focuses an element, by default without scrolling to it. After a click, WebKit matches nothing
 * that a script focuses as `:focus-visible`, however many keys follow, so it is told when the
 * keyboard is in use.
 */
export function moveFocus(
  element: HTMLElement | undefined,
  options = { preventScroll: true },
): void {
  element?.focus({ ...options, ...(byKeyboard && { focusVisible: true }) });
}
