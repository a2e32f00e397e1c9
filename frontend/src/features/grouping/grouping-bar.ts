import { Channel } from '../../core/channel';
import { h } from '../../core/dom';
import { flowTransport, takeEarlyMessages } from '../../core/flow-connector';
import { isRightToLeft } from '../../core/viewport';
import { BarMenu } from './bar-menu';
import { ChipList } from './chip-list';
import { DropArea } from './drop-area';
import { barStyles } from './grouping-styles';
import { trackPointer } from './pointer-track';
import type { BarState } from './wire';

/** Shows a chip for each column that a grid is grouped by. The server makes every change. */
export class GroupingBar extends HTMLElement {
  readonly #root = this.attachShadow({ mode: 'open' });
  readonly #channel = new Channel(flowTransport(this));
  readonly #chips = new ChipList(this.#channel);
  readonly #menu = new BarMenu(this, this.#channel);
  readonly #hint = h('span', { part: 'hint' });
  readonly #keys = h('span', { id: 'keys', hidden: '' });
  readonly #status = h('div', { role: 'status' });
  readonly #add = h('button', {
    class: 'icon',
    part: 'add-button',
    'aria-haspopup': 'menu',
    'aria-expanded': 'false',
  });
  readonly #frame = h(
    'div',
    { id: 'frame', role: 'group' },
    h('span', { class: 'icon', part: 'icon' }),
    h('div', { id: 'content' }, this.#chips.element, this.#hint, this.#add),
  );
  readonly #area = new DropArea({
    host: this,
    root: this.#root,
    chips: this.#chips,
    state: () => this.#channel.states.groupingBar,
    place: (column, before) =>
      this.#channel.call('groupPlace', before === undefined ? { column } : { column, before }),
  });
  /** What is on the screen, and what was last said of it. */
  #shown: { readonly state: BarState; readonly summary: string } | undefined;

  constructor() {
    super();
    this.#root.adoptedStyleSheets = [barStyles.styleSheet as CSSStyleSheet];
    this.#root.append(this.#frame, this.#keys, this.#status, h('slot', { name: 'overlay' }));
    this.#frame.addEventListener('click', (event) => this.#clicked(event));
    this.#frame.addEventListener('pointerdown', (event) => this.#pressed(event));
    this.#frame.addEventListener('focusin', () => this.#menu.forgetOpener());
    this.#frame.addEventListener('keydown', (event) => {
      if (!this.#key(event)) return;
      event.preventDefault();
      // The app may have a shortcut for the same key, such as Delete.
      event.stopPropagation();
    });
  }

  connectedCallback(): void {
    this.#area.setOnPage(true);
    for (const json of takeEarlyMessages(this)) this._receive(json);
  }

  disconnectedCallback(): void {
    this.#area.setOnPage(false);
  }

  /** Takes a message from the server. It is not part of the element's API. */
  _receive(json: string): void {
    this.#channel.applyStates(JSON.parse(json));
    const state = this.#channel.states.groupingBar;
    if (!state) return;
    const focused = (this.#root.activeElement as HTMLElement | null) ?? this.#menu.opener;
    const column = this.#chips.columnOf(focused ?? null);
    const index = this.#shown?.state.chips.findIndex((chip) => chip.column === column) ?? 0;
    const hadFocus = !!this.#root.activeElement;
    this.#show(state);
    if (!focused || this.#root.activeElement) return;
    // A chip loses the focus when it is moved, too.
    if (focused.isConnected && hadFocus) focused.focus();
    else if (!focused.isConnected && column !== undefined) this.#focusNear(state, index);
  }

  #show(state: BarState): void {
    const text = this.#channel.text.bind(this.#channel);
    const { chips, addable, disabled = false } = state;
    this.#chips.show(chips, disabled);
    this.#frame.ariaLabel = text('groupingBar');
    this.#frame.ariaDisabled = disabled ? 'true' : null;
    this.#keys.textContent = text('groupingKeys');
    this.#hint.hidden = chips.length > 0;
    this.#hint.textContent = text(addable.length > 0 ? 'groupingHint' : 'groupingNone');
    this.#add.ariaLabel = this.#add.title = text('groupingAdd');
    this.#add.hidden = addable.length === 0 && chips.every(({ fixed }) => fixed);
    // It may have the focus when the last column is added, so it must stay focusable.
    this.#add.ariaDisabled = addable.length === 0 ? 'true' : null;
    this.#add.toggleAttribute('disabled', disabled);
    const names = chips.map(({ label, period }) =>
      period ? text('groupingWithPeriod', label, period) : label,
    );
    const summary = names.length > 0 ? text('groupingNow', names.join(', ')) : text('groupingNone');
    if (this.#shown && this.#shown.summary !== summary) this.#status.textContent = summary;
    this.#shown = { state, summary };
  }

  /** Focuses the chip that has taken a removed one's place, or the one before, or the add button. */
  #focusNear({ chips }: BarState, index: number): void {
    const near = [...chips.slice(index), ...chips.slice(0, index).reverse()];
    const chip = near.find(({ fixed }) => !fixed);
    ((chip && this.#chips.buttonOf(chip.column)) ?? this.#add).focus();
  }

  #clicked({ target }: Event): void {
    const button = (target as Element).closest('button');
    if (!button || button.ariaDisabled) return;
    const column = this.#chips.columnOf(button);
    if (column !== undefined && button.matches('[part=remove-button]')) {
      this.#channel.call('groupRemove', { column });
    } else {
      this.#menu.open(button, column);
    }
  }

  #pressed(down: PointerEvent): void {
    const button = (down.target as Element).closest('[part=chip-button]');
    const column = this.#chips.columnOf(button);
    if (down.button !== 0 || column === undefined || !this.#area.takes(column)) return;
    const label = button?.firstElementChild?.textContent ?? '';
    trackPointer(this.#frame, down, {
      move: (point) => {
        this.#area.preview(column, point);
        this.#area.carry(label, point);
      },
      end: (point) => this.#area.finish(column, point),
    });
  }

  /** True means that the key was handled. */
  #key(event: KeyboardEvent): boolean {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const button = event.target as HTMLElement;
    const column = this.#chips.columnOf(button);
    if (ctrlKey || metaKey) return false;
    if (key === 'ArrowDown' && button.ariaHasPopup) {
      button.click();
      return true;
    }
    if (altKey) return false;
    if ((key === 'Delete' || key === 'Backspace') && column !== undefined) {
      // A held key would go on to the chips that get the focus next.
      if (!event.repeat) this.#channel.call('groupRemove', { column });
      return true;
    }
    const rightward = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    const step = isRightToLeft(this) ? -rightward : rightward;
    if (step && shiftKey) {
      if (column !== undefined) this.#channel.call('groupStep', { column, inward: step > 0 });
      return true;
    }
    const buttons = [...this.#frame.querySelectorAll<HTMLElement>('button:not([hidden])')];
    if (key === 'Home') buttons[0]?.focus();
    else if (key === 'End') buttons.at(-1)?.focus();
    else if (step) buttons[buttons.indexOf(button) + step]?.focus();
    else return false;
    return true;
  }
}
