import { css } from 'lit';
import { clamp } from '../../core/numbers';
import type { Grid } from '../../grid/grid';
import { leaveDateToServer } from './date-field';
import { Field } from './field';
import type { Edit } from './wire';

export const editorStyles = css`
  [part~='editor'] {
    position: absolute;
    z-index: 2;
    align-content: center;
    box-sizing: border-box;
    min-width: min(8em, 100%);
    border-radius: var(--_radius);
    outline: 0;
    background: var(--_background);
    box-shadow: 0 0 0 1px var(--_strong-border-color), 0 2px 8px #0003;
  }
  [part~='invalid-editor'] {
    min-width: min(18em, 100%);
    padding: 4px;
  }
  [part~='editor'] ::slotted(*) {
    width: 100% !important;
    padding-block: 0 !important;
    vertical-align: top;
  }
  [part~='editor'] ::slotted(vaadin-checkbox) {
    box-sizing: border-box;
    padding-inline: var(--_cell-padding);
  }
  [part~='editor'] > :is([role='alert']:not(:empty), [part='editor-caption']) {
    padding: 2px 8px;
    font-size: 0.8125em;
  }
  [part~='editor'] > [role='alert'] {
    color: var(--_error-color);
  }
  [part~='editable-cell']:hover {
    outline: 1px solid var(--_strong-border-color);
    outline-offset: -2px;
  }
`;

/**
 * Holds the field and lies over the edited cell. It is no part of a row, so recycling and refreshing
 * cannot take the focus or the text. While the cell is out of sight it waits at the nearest edge.
 */
export class EditorBox {
  readonly element = document.createElement('div');
  readonly #caption = document.createElement('div');
  readonly #slot = document.createElement('slot');
  readonly #alert = document.createElement('div');
  #edit: Edit | null = null;
  #index = 0;
  /** Whether the field has text that it has not sent to the server. */
  #hasDraft = false;
  /** The text of the input that the user last typed in. */
  typedText: string | undefined;

  constructor(private readonly grid: Grid) {
    const { element } = this;
    element.setAttribute('part', 'editor');
    element.tabIndex = -1;
    element.hidden = true;
    this.#caption.setAttribute('part', 'editor-caption');
    this.#slot.name = 'editor';
    this.#alert.role = 'alert';
    element.append(this.#caption, this.#slot, this.#alert);
    element.addEventListener('input', (event) => {
      this.typedText = (event.composedPath()[0] as HTMLInputElement).value;
      this.#hasDraft = true;
    });
    element.addEventListener('focusin', leaveDateToServer);
    element.addEventListener('beforeinput', leaveDateToServer);
    // A value reads as it does in its cell: -96, and not 96-.
    element.addEventListener('focusin', (event) => {
      const input = event.composedPath()[0] as HTMLElement;
      if (!input.matches('input:dir(rtl)')) return;
      const atEnd = /end|left/.test(getComputedStyle(input).textAlign);
      Object.assign(input.style, { unicodeBidi: 'plaintext', textAlign: atEnd ? 'left' : 'right' });
    });
    // Chromium also fires it for a field that the server has just taken away.
    element.addEventListener('change', () =>
      setTimeout(() => {
        if (this.#edit) this.#hasDraft = false;
      }),
    );
    grid.loop.on('drawn', () => this.#place());
    // Placing sets the size, which an observer must not do in its own frame.
    new ResizeObserver(() => requestAnimationFrame(() => this.#place())).observe(element);
  }

  get field(): Field | undefined {
    const [element] = this.#edit ? this.#slot.assignedElements() : [];
    return element && new Field(element as HTMLElement);
  }

  /** Whether the keyboard is in the field, or has dropped to the page with it. */
  get hadKeyboard(): boolean {
    return this.element.matches(':focus-within') || document.activeElement === document.body;
  }

  /** While an entry that the user has left is saved, a click is meant for the cell underneath. */
  letClicksThrough(through: boolean): void {
    this.element.style.pointerEvents = through ? 'none' : '';
  }

  takeDraft(): boolean {
    const had = this.#hasDraft;
    this.#hasDraft = false;
    return had;
  }

  /**
   * Goes before the field takes the keyboard. What it returns gives it back to a control that the
   * user had gone on to, or else, if the field is `done`, to the focused cell.
   */
  borrowKeyboard(): (done: boolean) => void {
    const { host, focus } = this.grid;
    let active = document.activeElement;
    while (active !== host && active?.shadowRoot?.activeElement)
      active = active.shadowRoot.activeElement;
    let lender = active === host || this.hadKeyboard ? undefined : (active as HTMLElement | null);
    return (done) => {
      if (this.hadKeyboard && lender?.isConnected) lender.focus({ preventScroll: true });
      else if (this.hadKeyboard && done) focus.take();
      // A field that keeps the focus does not send its value.
      if (done && this.element.matches(':focus-within'))
        this.element.focus({ preventScroll: true });
      lender = undefined;
    };
  }

  show(edit: Edit | null): void {
    if (edit && !this.element.parentNode) this.grid.frameElement.append(this.element);
    if (edit && edit.id !== this.#edit?.id) this.typedText = undefined;
    this.#edit = edit;
    this.element.hidden = !edit;
    this.element.part.toggle('invalid-editor', !!edit?.invalid);
    this.#alert.textContent = edit?.error ?? '';
  }

  #place(): void {
    if (!this.#edit) return;
    const { loop, columns, body, head, foot, frameElement, channel } = this.grid;
    const column = columns.layout.byId(this.#edit.column);
    const index = loop.loader.cache.indexOf(this.#edit.key);
    this.#index = index ?? this.#index;
    const row = body.rows.get(index ?? -1)?.element.getBoundingClientRect();
    const cell = column && body.cellAt(index ?? -1, column.index)?.element.getBoundingClientRect();
    const frame = frameElement.getBoundingClientRect();
    const { scroller } = loop;
    const port = scroller.getBoundingClientRect();
    const left = port.left + scroller.clientLeft;
    const right = left + scroller.clientWidth;
    const top = Math.max(0, head.getBoundingClientRect().bottom);
    const bottom = Math.min(innerHeight, port.top + scroller.clientHeight - foot.offsetHeight);
    const middle = row ? row.top + row.height / 2 : Number.NaN;
    const inSight =
      middle > top && middle < bottom && cell && cell.right > left && cell.left < right;

    const { element } = this;
    const { style } = element;
    this.#caption.hidden = !!inSight;
    const caption = channel.text('editing', column?.definition.header ?? '');
    if (caption !== this.#caption.textContent) this.#caption.textContent = caption;
    style.width = `${Math.min(column?.width ?? 0, right - left)}px`;
    // It covers the text of a somewhat taller cell, which stands in the middle.
    const { themeRowHeight } = this.grid;
    const height = column && column.level < 0 && cell ? cell.height : 0;
    style.minHeight = `${clamp(height, themeRowHeight, 3 * themeRowHeight)}px`;
    const y = row?.top ?? (this.#index <= (loop.frame?.visible.from ?? 0) ? top : bottom);
    const start =
      cell && (element.matches(':dir(rtl)') ? cell.right - element.offsetWidth : cell.left);
    const x = start ?? element.getBoundingClientRect().left;
    style.top = `${clamp(y, top, bottom - element.offsetHeight) - frame.top}px`;
    style.left = `${clamp(x, left, right - element.offsetWidth) - frame.left}px`;
  }
}
