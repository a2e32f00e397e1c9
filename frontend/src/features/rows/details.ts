import { css } from 'lit';
import { isAltAlone, isPlain } from '../../core/keys';
import { moveFocus } from '../../core/move-focus';
import { RenderedContent } from '../../core/rendered-content';
import type { Row } from '../../core/tile-cache';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { RowView } from '../../grid/row-view';
import { activatedRow } from './row-events';

declare module '../../wire' {
  interface States {
    /** `renderer` is the element property to which Flow assigns the renderer function. */
    details: { readonly renderer: string; readonly onClick: boolean } | null;
  }
  interface RowExtras {
    /** The fields that the details renderer generated. Only an open row has them. */
    readonly details?: Readonly<Record<string, unknown>>;
  }
  interface Calls {
    details: { readonly key: number; readonly visible: boolean };
  }
}

interface Panel {
  readonly element: HTMLElement;
  readonly content: RenderedContent;
}

/** Shows the details of open rows, in a cell that lies under the row's others. */
export class Details implements GridFeature {
  readonly #panels = new Map<RowView, Panel>();
  #renderer: string | undefined;

  constructor(private readonly grid: Grid) {
    grid.channel.onState('details', (details) => {
      if (details?.renderer === this.#renderer) return;
      this.#renderer = details?.renderer;
      for (const row of this.#panels.keys()) this.disposeRow(row);
      grid.body.repaint();
    });
    grid.body.element.addEventListener('click', (event) => this.#toggle(activatedRow(grid, event)));
  }

  paintRow(row: RowView): void {
    const { data, index } = row;
    if (!data?.extras.details || !this.#renderer) {
      this.disposeRow(row);
      return;
    }
    const { element, content } = this.#panels.get(row) ?? this.#addPanel(row);
    element.ariaColSpan = String(this.grid.columns.layout.columns.length);
    content.show(this.#renderer, data.extras.details, data, index);
  }

  disposeRow(row: RowView): void {
    const panel = this.#panels.get(row);
    if (!panel) return;
    this.#panels.delete(row);
    panel.content.dispose();
    panel.element.remove();
    row.element.part.remove('details-opened-row');
    this.grid.frameElement.classList.toggle('details', this.#panels.size > 0);
  }

  /** Space opens and closes, as a click does; Alt+Down goes into the open details. */
  key(event: KeyboardEvent, { area, row, column }: Place): boolean {
    const { body, columns, focus } = this.grid;
    if (area !== 'body') return false;
    if (event.key === ' ' && !event.shiftKey && isPlain(event)) {
      if (!columns.layout.columns[column]?.definition.checkboxes) this.#toggle(focus.row?.row);
      // The same key selects the row.
      return false;
    }
    const view = isAltAlone(event) && event.key === 'ArrowDown' ? body.rows.get(row) : undefined;
    const panel = view && this.#panels.get(view);
    moveFocus(panel?.element, { preventScroll: false });
    return !!panel;
  }

  #addPanel(row: RowView): Panel {
    const element = document.createElement('td');
    const content = new RenderedContent(this.grid.host);
    element.role = 'gridcell';
    element.tabIndex = -1;
    element.part.add('details-cell');
    element.appendChild(document.createElement('div')).append(content.slot);
    // Outside its cells the table cancels a press, which would keep the focus from the controls.
    element.addEventListener('mousedown', (event) => event.stopPropagation());
    row.element.append(element);
    row.element.part.add('details-opened-row');
    this.grid.frameElement.classList.add('details');
    this.#panels.set(row, { element, content });
    return { element, content };
  }

  #toggle(data: Row | undefined): void {
    const { channel, disabled } = this.grid;
    if (!data || disabled || !channel.states.details?.onClick) return;
    channel.call('details', { key: data.key, visible: !data.extras.details });
  }
}

export const detailsStyles = css`
  /* The shadow of the frozen columns would run across the details. */
  #frame.details {
    --deep-grid-frozen-edge-color: #0000;
  }
  [part~='details-opened-row'] {
    flex-wrap: wrap;
    align-content: start;
  }
  [part~='details-opened-row'] > td {
    min-height: var(--_row-height);
  }
  tr[part~='details-opened-row'] > td[part~='details-cell'] {
    position: relative;
    z-index: 3;
    /* After the cells that are frozen to the end. */
    order: 2;
    width: 100%;
    min-height: 0;
    padding: 0;
    overflow: visible;
    border-top: 1px solid var(--_border-color);
    background: linear-gradient(var(--_tint) 0 0) var(--_background);
    font-variant-numeric: normal;
    white-space: normal;
  }
  [part~='details-cell'] > div {
    position: sticky;
    inset-inline-start: 0;
    box-sizing: border-box;
    width: var(--_viewport-width);
    padding: calc(var(--_cell-padding) / 2) var(--_cell-padding);
  }
`;
