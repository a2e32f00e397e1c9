import { moveFocus } from '../core/move-focus';
import { clamp } from '../core/numbers';
import { firstControl, isTab, TabStop } from '../core/tab-stop';
import { isRightToLeft } from '../core/viewport';
import type { Span } from '../wire';
import type { Grid } from './grid';
import { type KeyboardGeometry, nextPlace, type Place } from './keyboard-model';
import { runAround } from './runs';

/**
 * Makes the grid one tab stop, and moves the focus among its cells. The focus belongs to a place,
 * not to an element, so it survives while cells are recycled, merged or out of sight.
 */
export class Focus {
  place: Place = { area: 'header', row: 0, column: 0 };

  readonly #stop: TabStop;
  readonly #listeners: ((place: Place) => void)[] = [];
  /** The element that stands for the place, once the user has been in the grid. */
  #element: HTMLElement | undefined;
  #entered = false;
  #key: number | undefined;
  #hadFocus = false;

  constructor(
    private readonly grid: Grid,
    exit: HTMLElement,
  ) {
    const { table, loop } = grid;
    this.#stop = new TabStop(table, exit, () => this.#enter());
    table.addEventListener('mousedown', (event) => this.#pressed(event));
    table.addEventListener('focusin', (event) => this.#followControl(event));
    table.addEventListener('keydown', (event) => this.#keyDown(event));
    loop.on('rows', ({ moved }) => {
      if (moved === undefined || this.place.area !== 'body') return;
      const index = this.#key === undefined ? undefined : loop.loader.cache.indexOf(this.#key);
      // Other rows altogether start at the top, and so does the focus.
      const row = moved === null ? 0 : (index ?? this.place.row + moved);
      if (row !== this.place.row) this.place = { ...this.place, row };
    });
  }

  /** The body row and the column that must stay in the DOM. */
  get pinned(): { row?: number; column?: number } {
    const { area, row, column } = this.place;
    return this.#entered ? { row: area === 'body' ? row : undefined, column } : {};
  }

  /** Calls the listener when the user, or `moveTo`, has moved the focus. */
  onMove(listener: (place: Place) => void): void {
    this.#listeners.push(listener);
  }

  /** Focuses a cell and scrolls it clear of the sticky parts. */
  moveTo(place: Place): void {
    this.#setPlace(place);
    this.reveal();
    this.grid.loop.draw();
    moveFocus(this.#element);
  }

  /** Moves by a navigation key. `run` gives the focused cell's rows if they are not all loaded. */
  step(key: string, control: boolean, run?: Span): boolean {
    const next = nextPlace(this.place, key, control, this.#geometry(run));
    if (next) this.moveTo(next);
    return !!next;
  }

  reveal(): void {
    const { loop, columns, body } = this.grid;
    const { area, row, column } = this.place;
    const stuck = body.stuck.some(({ index }) => index === row);
    if (area === 'body' && !stuck) loop.scrollTo({ index: row, align: 'auto' });
    const placed = columns.layout.columns[column];
    if (placed) columns.reveal(placed);
  }

  /** The drawn cell that covers a place. */
  elementAt({ area, row, column }: Place): HTMLElement | undefined {
    if (area === 'body') return this.grid.body.cellAt(row, column)?.element;
    const rows = [...(area === 'header' ? this.grid.head : this.grid.foot).children];
    const covers = (cell: Element) => {
      const { from, to } = columnsOf(cell);
      return from <= column && column < to;
    };
    // A cell that is as tall as several header rows stands in only one of them.
    for (const candidate of [rows[row], ...rows]) {
      const cell = [...(candidate?.children ?? [])].find(covers);
      if (cell) return cell as HTMLElement;
    }
    return undefined;
  }

  beforeDraw(): void {
    this.#hadFocus = !!this.#element && this.grid.host.shadowRoot?.activeElement === this.#element;
  }

  afterDraw(): void {
    if (!this.#entered) return;
    const { rows, columns } = this.#counts();
    const area = rows[this.place.area] > 0 ? this.place.area : rows.header > 0 ? 'header' : 'body';
    const row = clamp(this.place.row, 0, rows[area] - 1);
    const column = clamp(this.place.column, 0, columns - 1);
    const changed =
      area !== this.place.area || row !== this.place.row || column !== this.place.column;
    if (changed) {
      this.place = { area, row, column };
      this.grid.loop.requestDraw();
    }
    this.#key = area === 'body' ? this.grid.body.rows.get(row)?.data?.key : undefined;
    this.#adopt(this.elementAt(this.place));
    if (this.#hadFocus && this.grid.host.shadowRoot?.activeElement !== this.#element) {
      moveFocus(this.#element);
    }
  }

  #adopt(element: HTMLElement | undefined): void {
    if (!element || element === this.#element) return;
    element.tabIndex = -1;
    this.#element = element;
  }

  #setPlace(place: Place): void {
    this.place = place;
    this.#entered = true;
    this.#key = place.area === 'body' ? this.grid.loop.loader.cache.get(place.row)?.key : undefined;
    for (const listener of this.#listeners) listener(place);
  }

  #enter(): void {
    const { frame } = this.grid.loop;
    const start: Place = { area: 'body', row: frame?.visible.from ?? 0, column: 0 };
    this.moveTo(this.#entered || this.grid.headerRows > 0 ? this.place : start);
  }

  placeOf(event: Event): Place | undefined {
    const { body, head, foot, loop } = this.grid;
    const cell = body.cellOf(event);
    if (cell) {
      if (cell.row.index < 0) return undefined;
      // In a merged cell it is the row under the pointer, or else the first one in view.
      const { layout, offset } = loop.driver;
      const top = head.getBoundingClientRect().bottom;
      const y = event instanceof MouseEvent ? event.clientY - top : 0;
      const pointed = layout.positionAt(offset + y).index;
      const row = clamp(pointed, cell.row.index, cell.row.index + cell.rowSpan - 1);
      return { area: 'body', row, column: cell.column.index };
    }
    const path = event.composedPath();
    const at = path.findIndex((node) => node === head || node === foot);
    const [element, row, band] = path.slice(Math.max(0, at - 2)) as Element[];
    if (at < 2 || !element || !row || !band) return undefined;
    const area = band === head ? 'header' : 'footer';
    return { area, row: [...band.children].indexOf(row), column: columnsOf(element).from };
  }

  #pressed(event: MouseEvent): void {
    const place = this.placeOf(event);
    if (place) {
      this.#setPlace(place);
      this.#adopt(this.elementAt(place));
    } else {
      // The table would take the focus, and scroll to the focused cell.
      event.preventDefault();
    }
  }

  /** Follows the focus into a cell's controls. */
  #followControl(event: FocusEvent): void {
    const target = event.composedPath()[0];
    if (
      target === this.#element ||
      (this.#element && event.composedPath().includes(this.#element))
    ) {
      return;
    }
    const place = this.placeOf(event);
    if (!place) return;
    this.#setPlace(place);
    this.reveal();
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const inControl = event.composedPath()[0] !== this.#element;
    const { features } = this.grid;
    if (!inControl && (event.key === ' ' || event.key === 'Enter')) this.reveal();
    let handled = features.some((feature) =>
      inControl ? feature.controlKey?.(event, this.place) : feature.key?.(event, this.place),
    );
    if (!handled && inControl) {
      handled = event.key === 'Escape' && !!this.#element;
      if (handled) this.moveTo(this.place);
    } else if (!handled) {
      handled = this.#navigate(event);
    }
    if (handled) {
      event.preventDefault();
      event.stopPropagation();
    } else if (isTab(event) && !inControl) {
      this.#stop.leave(event);
    }
  }

  #navigate(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === 'Enter' || key === 'F2') {
      const control = this.#element && firstControl(this.#element);
      if (control) this.reveal();
      moveFocus(control);
      return !!control;
    }
    if (event.altKey) return false;
    return this.step(key, event.ctrlKey || event.metaKey) || key === ' ';
  }

  #counts(): Pick<KeyboardGeometry, 'rows' | 'columns'> {
    const { loop, columns, headerRows, foot } = this.grid;
    return {
      rows: { header: headerRows, body: loop.loader.size, footer: foot.childElementCount },
      columns: columns.layout.columns.length,
    };
  }

  #geometry(run?: Span): KeyboardGeometry {
    const { loop, columns, host } = this.grid;
    const visible = loop.frame?.visible ?? { from: 0, to: 0 };
    return {
      ...this.#counts(),
      page: Math.max(1, visible.to - visible.from - 1),
      rightToLeft: isRightToLeft(host),
      extentOf: (place) => {
        const { area, row, column } = place;
        const element = this.elementAt(place);
        const level = area === 'body' ? (columns.layout.columns[column]?.level ?? -1) : -1;
        return {
          rows: run ?? runAround(loop.loader.cache, row, level),
          columns: element ? columnsOf(element) : { from: column, to: column + 1 },
        };
      },
    };
  }
}

function columnsOf(cell: Element): { from: number; to: number } {
  const from = Number(cell.getAttribute('aria-colindex')) - 1;
  return { from, to: from + Number(cell.getAttribute('aria-colspan') ?? 1) };
}
