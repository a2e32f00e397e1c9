import { isPlain } from '../../core/keys';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import { isShortcut } from '../items/item-selection';
import { FillHandle } from './fill-handle';
import { Gestures } from './gestures';
import { isRedo } from './type-ahead';

/** Turns a spreadsheet's keys, pastes and fill handle into gestures. */
export class Sheet implements GridFeature {
  readonly #gestures: Gestures;
  readonly #handle: FillHandle;
  /** On Linux the middle button pastes, also where nothing can be typed. */
  #middleClicked = false;

  constructor(private readonly grid: Grid) {
    this.#gestures = new Gestures(grid);
    this.#handle = new FillHandle(grid, this.#gestures, () => this.#enabled);
    grid.channel.onState('rangeEditing', (on) => grid.frameElement.classList.toggle('sheet', !!on));
  }

  /** On the window, as a paste goes to the page's text selection, wherever the focus is. */
  hostConnected(): void {
    addEventListener('paste', this.#paste, true);
    addEventListener('mouseup', this.#released, true);
  }

  hostDisconnected(): void {
    removeEventListener('paste', this.#paste, true);
    removeEventListener('mouseup', this.#released, true);
    this.#handle.cancel();
  }

  key(event: KeyboardEvent, place: Place): boolean {
    const gestures = this.#gestures;
    if (!this.#enabled) return false;
    if (isShortcut(event, 'a') || event.key === 'Escape') gestures.rangeChosen();
    // The first press is left to the browser, which then fires the paste.
    if (isShortcut(event, 'v') || (event.key === 'Insert' && event.shiftKey)) return event.repeat;
    const retrace = isShortcut(event, 'z') ? 'undo' : isRedo(event) && 'redo';
    if (retrace) {
      if (!event.repeat || !gestures.isBusy) gestures.retrace(retrace);
      return true;
    }
    const gesture = this.#gestureOf(event, place);
    if (gesture && !event.repeat) gestures[gesture]();
    return !!gesture;
  }

  get #enabled(): boolean {
    const { channel, disabled, edits } = this.grid;
    return !!channel.states.rangeEditing && !disabled && !edits?.isOpen;
  }

  #gestureOf(event: KeyboardEvent, { area }: Place) {
    const { key, shiftKey, altKey } = event;
    const plain = isPlain(event) && !shiftKey;
    const control = !isPlain(event) && !altKey && !shiftKey;
    if ((key === 'Insert' && plain) || (key === 'Enter' && control)) {
      return this.grid.channel.states.rangeEditing?.addsRows && 'addRow';
    }
    if (area !== 'body') return undefined;
    if ((key === 'Delete' || key === 'Backspace') && plain) return 'clear';
    if (isShortcut(event, 'c')) return 'copy';
    if (isShortcut(event, 'x')) return 'cut';
    return isShortcut(event, 'd') ? 'fillDown' : undefined;
  }

  readonly #released = ({ button }: MouseEvent): void => {
    if (button !== 1) return;
    this.#middleClicked = true;
    setTimeout(() => {
      this.#middleClicked = false;
    });
  };

  readonly #paste = (event: ClipboardEvent): void => {
    const { host, focus, table, edits } = this.grid;
    if (!this.#enabled || this.#middleClicked || event.defaultPrevented) return;
    const active = host.shadowRoot?.activeElement;
    const onCell = !!active && (active === focus.elementAt(focus.place) || active === table);
    if (!onCell && !edits?.isLeaving) return;
    event.preventDefault();
    this.#gestures.paste(event.clipboardData?.getData('text/plain') ?? '');
  };
}
