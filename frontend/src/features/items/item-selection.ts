import type { ScrollLoop } from '../../core/scroll-loop';
import type { Row } from '../../core/tile-cache';

declare module '../../wire' {
  interface States {
    selection: {
      readonly mode: 'none' | 'single' | 'multi';
      readonly deselectAllowed: boolean;
      /** Whether the user may select every row at once. */
      readonly selectAll: boolean;
    };
  }
  interface RowExtras {
    readonly selected?: true;
    /** The user may neither select nor deselect this row. */
    readonly unselectable?: true;
  }
  interface Calls {
    /** As a range, it reaches every row from the one toggled last to this one. */
    select: { readonly key: number; readonly selected: boolean; readonly range: boolean };
    selectAll: { readonly generation: number };
  }
}

/** The user's side of the server's selection, in a grid and a list alike. */
export class ItemSelection {
  /** Changes that are shown while the server has not answered, by row key. */
  readonly #expected = new Map<number, { selected: boolean }>();

  /** @param repaint has every drawn item painted again */
  constructor(
    private readonly loop: ScrollLoop,
    container: HTMLElement,
    private readonly repaint: () => void,
  ) {
    loop.channel.onState('selection', ({ mode }) => {
      container.ariaMultiSelectable = mode === 'multi' ? 'true' : null;
      repaint();
    });
  }

  get mode(): 'none' | 'single' | 'multi' {
    return this.loop.channel.states.selection?.mode ?? 'none';
  }

  isSelected(row: Row | undefined): boolean {
    if (!row) return false;
    const own = this.#expected.get(row.key);
    const replaced = this.mode === 'single' && this.#expected.size > 0;
    return own?.selected ?? (!replaced && !!row.extras.selected);
  }

  /** Whether the user may change the row's selection now. */
  canChange(row: Row | undefined): row is Row {
    const enabled = this.mode !== 'none' && !this.loop.host.hasAttribute('disabled');
    return enabled && !!row && !row.extras.unselectable;
  }

  /** Marks an item's element with `aria-selected`, and with a part while it is selected. */
  paint(element: HTMLElement, row: Row | undefined, part: string): void {
    const selected = this.isSelected(row);
    const marked = row && this.mode !== 'none' && (selected || !row.extras.unselectable);
    const state = marked ? String(selected) : null;
    if (state === element.ariaSelected) return;
    element.ariaSelected = state;
    element.part.toggle(part, selected);
  }

  /**
   * Toggles a row or, if `range`, gives its new state to all rows from the one toggled last.
   *
   * @returns whether the user may
   */
  toggle(row: Row | undefined, range: boolean): boolean {
    const { channel } = this.loop;
    if (!this.canChange(row)) return false;
    const { key } = row;
    const expected = { selected: !this.isSelected(row) };
    if (this.mode === 'single') {
      if (!expected.selected && !channel.states.selection?.deselectAllowed) return false;
      this.#expected.clear();
    }
    this.#expected.set(key, expected);
    this.repaint();
    channel.call('select', { key, range, ...expected }).then(() => {
      if (this.#expected.get(key) === expected) this.#expected.delete(key);
      this.repaint();
    });
    return true;
  }

  #selectAll(): boolean {
    const { channel, loader, host } = this.loop;
    if (!channel.states.selection?.selectAll || host.hasAttribute('disabled')) return false;
    channel.call('selectAll', { generation: loader.cache.generation });
    return true;
  }

  /** Takes Space, Shift+Space and Ctrl+A on a row. */
  key(event: KeyboardEvent, row: Row | undefined): boolean {
    if (this.mode === 'none' || event.altKey) return false;
    if (isShortcut(event, 'a')) return this.#selectAll();
    return event.key === ' ' && this.toggle(row, event.shiftKey);
  }
}

/** Whether it is Ctrl or Command with a letter, also on a keyboard layout without that letter. */
export function isShortcut(event: KeyboardEvent, letter: string): boolean {
  const key = /^[a-z]$/i.test(event.key) ? event.key : event.code.replace('Key', '');
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  return (ctrlKey || metaKey) && !altKey && !shiftKey && key.toLowerCase() === letter;
}
