import type { Channel } from './channel';

declare module '../wire' {
  interface States {
    /** The app has switched to the defaults of Vaadin's grid. */
    gridDefaults: boolean;
  }
}

/** Whether neither Ctrl, Command nor Alt is held. */
export function isPlain({ ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  return !(ctrlKey || metaKey || altKey);
}

/** Whether Alt is the only modifier that is held. */
export function isAltAlone({ ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  return altKey && !(ctrlKey || metaKey || shiftKey);
}

/**
 * Keeps a key that has been used from the browser and from the app's shortcuts. Those still get a
 * key that only moves or selects if it came with Ctrl, or if the defaults are those of Vaadin's
 * grid, which holds no key back.
 */
export function consume(event: KeyboardEvent, { states }: Channel): void {
  const { key, ctrlKey, metaKey } = event;
  const shared = states.gridDefaults
    ? /^(Arrow|Page|Home|End| )/.test(key)
    : (ctrlKey || metaKey) && /^(Arrow|Page)/.test(key);
  event.preventDefault();
  if (!shared) event.stopPropagation();
}

/**
 * Lets an Escape that has led out of a control go on to the app's shortcuts, which listen on the
 * body at the farthest. A dialog listens on the document, and stays open unless the defaults are
 * those of Vaadin's grid.
 */
export function shareEscape(event: KeyboardEvent, { states }: Channel): void {
  if (states.gridDefaults) return;
  const root = document.documentElement;
  const stop = (seen: Event) => seen === event && event.stopPropagation();
  event.preventDefault();
  root.addEventListener('keydown', stop, { once: true });
}
