import { css } from 'lit';
import type { Bookmark } from '../../core/bookmarks';
import { clamp } from '../../core/numbers';
import { isFromControl } from '../../core/presses';
import { isRightToLeft } from '../../core/viewport';
import type { CellView } from '../../grid/cell-view';
import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import type { Span } from '../../wire';

import { isShortcut } from '../items/item-selection';
import { copyWhenReady } from './clipboard';

declare module '../../wire' {
  interface States {
    cellSelection: boolean;
  }
  interface Calls {
    copy: Span & {
      readonly generation: number;
      readonly columns: readonly number[];
      /** The keys of the end rows, if those have been loaded. */
      readonly first?: number;
      readonly last?: number;
    };
    copyDenied: Record<string, never>;
  }
  interface Commands {
    /** Answers `copy` with tab-separated text, or with null if it was refused. */
    copied: string | null;
  }
}

const AUTO_SCROLL_MS = 50;

/** Selects the rectangle of cells between an anchor and the focus, and copies it. */
export class CellRange implements GridFeature {
  #anchor: { readonly row: Bookmark; readonly column: number } | undefined;
  /** Whether the next move of the focus stretches the range, and does not start one. */
  #extending = false;
  #drag: AbortController | undefined;
  #marked = new Set<HTMLElement>();
  #copied: ((text: string | null) => void) | undefined;

  constructor(private readonly grid: Grid) {
    const { channel, loop, focus, table } = grid;
    table.addEventListener('mousedown', (event) => this.#pressed(event), true);
    focus.onMove((place) => this.#moved(place));
    loop.on('drawn', () => this.#mark());

    channel.onCommand('copied', (text) => this.#copied?.(text));
    channel.onState('cellSelection', () => loop.requestDraw());
  }

  hostDisconnected(): void {
    this.#drag?.abort();
  }

  key(event: KeyboardEvent, place: Place): boolean {
    if (!this.#enabled || place.area !== 'body') return false;
    this.#extending = event.shiftKey;
    if (isShortcut(event, 'c')) {
      this.#copy();
      return true;
    }
    if (event.key !== 'Escape' || this.#marked.size === 0) return false;
    this.#moved(place);
    return true;
  }

  get #enabled(): boolean {
    return !!this.grid.channel.states.cellSelection && !this.grid.disabled;
  }

  /** While the place of an end is not known, it is the focused cell alone. */
  #range(): { rows: Span; columns: Span; ends: readonly Bookmark[] } | undefined {
    const { focus, columns } = this.grid;
    const { row, place } = focus;
    if (!row) return undefined;
    const anchor = this.#anchor;
    const anchorColumn = anchor && columns.layout.byId(anchor.column);
    const whole = anchorColumn && anchor.row.standing === 'placed' && row.standing === 'placed';
    const other = whole ? anchor.row : row;
    const between = (a: number, b: number) => ({ from: Math.min(a, b), to: Math.max(a, b) + 1 });
    return {
      rows: between(other.index, row.index),
      columns: between(whole ? anchorColumn.index : place.column, place.column),
      ends: other.index < row.index ? [other, row] : [row, other],
    };
  }

  #setAnchor(row: Bookmark | undefined, { column }: Place): void {
    const { loop, columns } = this.grid;
    loop.bookmarks.release(this.#anchor?.row);
    this.#anchor = row && { row, column: columns.layout.columns[column]?.id ?? -1 };
  }

  #moved(place: Place): void {
    if (!this.#enabled) return;
    const { focus, loop } = this.grid;
    const extending = (this.#extending || !!this.#drag) && this.#anchor?.row.standing === 'placed';
    if (!focus.row || !extending)
      this.#setAnchor(focus.row && loop.bookmarks.copy(focus.row), place);
    this.#extending = false;
    this.grid.loop.requestDraw();
  }

  #pressed(event: MouseEvent): void {
    const { body, focus, host, loop } = this.grid;
    const cell = this.#enabled && event.button === 0 ? body.cellOf(event) : undefined;
    const place = cell && focus.placeOf(event);
    this.#extending = false;
    if (!place || cell.column.definition.checkboxes || isFromControl(event, host)) return;
    if (!event.shiftKey || !this.#anchor) this.#setAnchor(loop.bookmarks.at(place.row), place);
    this.#startDrag();
  }

  #startDrag(): void {
    const { focus, table } = this.grid;
    this.#drag?.abort();
    const drag = new AbortController();
    const { signal } = drag;
    let pointer: MouseEvent | undefined;
    const timer = setInterval(() => pointer && this.#followOutside(pointer), AUTO_SCROLL_MS);
    const follow = (event: MouseEvent) => {
      const place = focus.placeOf(event);
      pointer = place?.area === 'body' ? undefined : event;
      const moved = place?.row !== focus.place.row || place.column !== focus.place.column;
      if (place?.area === 'body' && moved) focus.moveTo(place);
    };
    this.#drag = drag;
    addEventListener('mousemove', follow, { signal });
    // No release follows a press that has begun to drag rows.
    for (const type of ['mouseup', 'dragstart']) {
      addEventListener(type, () => drag.abort(), { signal, capture: true });
    }
    table.addEventListener('selectstart', (event) => event.preventDefault(), { signal });
    signal.addEventListener('abort', () => {
      clearInterval(timer);
      this.#drag = undefined;
    });
  }

  /** Stretches the range towards a pointer that has been dragged past the edge of the rows. */
  #followOutside({ clientX, clientY }: MouseEvent): void {
    const { loop, columns, focus, head, host, themeRowHeight } = this.grid;
    const { left, right, top } = loop.scroller.getBoundingClientRect();
    const first = Math.max(top, head.getBoundingClientRect().bottom);
    const beyond = clientY - clamp(clientY, first, first + loop.driver.extent);
    const down = Math.sign(beyond) * Math.ceil(Math.abs(beyond) / themeRowHeight);
    const across =
      Math.sign(clientX - clamp(clientX, left, right)) * (isRightToLeft(host) ? -1 : 1);
    if (!down && !across) return;
    focus.moveTo({
      area: 'body',
      row: clamp((focus.row?.index ?? 0) + down, 0, loop.loader.size - 1),
      column: clamp(focus.place.column + across, 0, columns.layout.columns.length - 1),
    });
  }

  #mark(): void {
    if (!this.#anchor && this.#marked.size === 0) return;
    const none = { from: 0, to: 0 };
    const { rows, columns } = this.#range() ?? { rows: none, columns: none };
    if (this.#anchor && this.grid.host.matches(':focus-within'))
      this.grid.loop.bookmarks.seek(this.#anchor.row);
    const overlaps = (span: Span, from: number, length: number) =>
      from < span.to && from + length > span.from;
    const inRange = ({ row, column, rowSpan, columnSpan }: CellView) =>
      !column.definition.checkboxes &&
      overlaps(rows, row.index, rowSpan) &&
      overlaps(columns, column.index, columnSpan);
    const shown = this.#enabled && rows.to - rows.from + columns.to - columns.from > 2;
    const views = shown ? [...this.grid.body.rows.values()] : [];
    const cells = views.flatMap((row) => [...row.cells.values()].filter(inRange));
    const marked = new Set<HTMLElement>(cells.map(({ element }) => element));
    for (const element of [...this.#marked, ...marked]) {
      if (marked.has(element) === this.#marked.has(element)) continue;
      element.part.toggle('selected-cell', marked.has(element));
      element.ariaSelected = marked.has(element) ? 'true' : null;
    }
    this.#marked = marked;
  }

  async #copy(): Promise<void> {
    const { channel, loop } = this.grid;
    const range = this.#range();
    if (!range) return;
    const { rows, columns, ends } = range;
    const ids = this.grid.columns.layout.columns
      .slice(columns.from, columns.to)
      .flatMap(({ id, definition }) => (definition.checkboxes ? [] : id));
    if (ids.length === 0) return;
    this.#copied?.(null);
    const text = new Promise<string | null>((resolve) => {
      this.#copied = resolve;
    });
    const [first, last] = ends.map(({ key }) => key);
    const { generation } = loop.loader.cache;
    channel.call('copy', { ...rows, generation, columns: ids, first, last });
    if (!(await copyWhenReady(text))) channel.call('copyDenied', {});
  }
}

export const cellRangeStyles = css`
  td[part~='selected-cell'] {
    box-shadow: inset 0 0 0 100vmax var(--deep-grid-selected-cell-color, color-mix(in srgb, var(--_accent-color) 16%, transparent));
  }
  @media (forced-colors: active) {
    td[part~='selected-cell'] {
      forced-color-adjust: none;
      color: SelectedItemText;
      background: SelectedItem;
    }
  }
`;
