import type { CellView } from '../../grid/cell-view';
import type { Grid, GridFeature } from '../../grid/grid';

declare module '../../wire' {
  interface RowExtras {
    readonly tooltip?: string;
  }
  interface RichCell {
    readonly tooltip?: string;
  }
  interface States {
    tooltipPosition: string;
  }
}

type Tooltip = HTMLElement & { manual: boolean; opened: boolean; text: string; target: Element };

const DELAY_MS = 500;
const MAX_LENGTH = 2000;

/** Shows the app's tooltip for the hovered or focused cell, or else its text if that is cut. */
export class Tooltips implements GridFeature {
  #tooltip: Tooltip | undefined;
  #cell: CellView | undefined;
  /** The cell's row, and where that stood, when it was aimed at. */
  #subject = '';
  #timer = 0;

  constructor(private readonly grid: Grid) {
    const { body, loop } = grid;
    const rows = body.element;
    rows.addEventListener('mouseover', (event) => this.#aim(body.cellOf(event)));
    rows.addEventListener('focusin', (event) => {
      const cell = body.cellOf(event);
      if (cell?.element.matches(':focus-visible')) this.#aim(cell);
    });
    for (const type of ['mouseleave', 'mousedown', 'focusout']) {
      rows.addEventListener(type, () => this.#aim(undefined));
    }
    loop.on('scroll', () => this.#tooltip?.opened && this.#aim(undefined));
  }

  hostDisconnected(): void {
    this.#aim(undefined);
  }

  paintCell(cell: CellView): void {
    if (cell !== this.#cell) return;
    if (subjectOf(cell) !== this.#subject) this.#aim(undefined);
    else if (this.#tooltip?.opened) this.#show(cell);
  }

  disposeCell(cell: CellView): void {
    if (cell === this.#cell) this.#aim(undefined);
  }

  readonly #escape = (event: KeyboardEvent): void => {
    if (event.key === 'Escape') this.#aim(undefined);
  };

  #aim(cell: CellView | undefined): void {
    if (cell === this.#cell) return;
    this.#cell = cell;
    this.#subject = cell ? subjectOf(cell) : '';
    clearTimeout(this.#timer);
    document.removeEventListener('keydown', this.#escape, true);
    if (this.#tooltip) this.#tooltip.opened = false;
    if (cell) this.#timer = window.setTimeout(() => this.#show(cell), DELAY_MS);
  }

  #show(cell: CellView): void {
    if (!cell.element.isConnected) return;
    const refusal = cell.element.getAttribute('aria-description');
    const text = refusal || cell.rich?.tooltip || cell.row.data?.extras.tooltip || cutText(cell);
    if (!text && !this.#tooltip) return;
    if (!this.#tooltip?.isConnected) {
      this.#tooltip = document.createElement('vaadin-tooltip') as Tooltip;
      this.#tooltip.manual = true;
      this.#tooltip.slot = 'overlay';
      this.grid.host.append(this.#tooltip);
    }
    this.#tooltip.setAttribute('position', this.grid.channel.states.tooltipPosition ?? 'bottom');
    this.#tooltip.target = cell.label;
    this.#tooltip.text = text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
    this.#tooltip.opened = !!text;
    document.addEventListener('keydown', this.#escape, true);
  }
}

function subjectOf({ row, column }: CellView): string {
  return `${row.data?.key} ${row.index} ${column.start}`;
}

/** The cell's whole text if not all of it fits, or else the empty text. */
function cutText({ content, label, text }: CellView): string {
  if (content) {
    const { root } = content;
    return root.scrollWidth > root.clientWidth ? (root.textContent ?? '').trim() : '';
  }
  // The ellipsis starts at the padding, which scrollWidth would count as room.
  const { paddingLeft, paddingRight } = getComputedStyle(label);
  const room = label.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
  const range = new Range();
  range.selectNode(text);
  return range.getBoundingClientRect().width > room + 0.5 ? text.data : '';
}
