import { type Bookmark, OFFSTAGE } from '../core/bookmarks';
import { KeyboardWatch } from '../core/keyboard-watch';
import { consume, isPlain, shareEscape } from '../core/keys';
import { isModifier, moveFocus } from '../core/move-focus';
import { firstControl, isTab, TabStop } from '../core/tab-stop';
import { isRightToLeft } from '../core/viewport';
import type { Span } from '../wire';
import type { ColumnLayout, PlacedColumn } from './column-layout';
import { Cursor } from './cursor';
import type { Grid } from './grid';
import { type KeyboardGeometry, nextPlace, type Place } from './keyboard-model';
import { runAround } from './runs';

/**
 * Makes the grid one tab stop, and moves the focus among its cells. The focus belongs to a row and
 * a column, not to an element or an index, so it survives while they are recycled, merged or moved.
 */
export class Focus {
  readonly #cursor: Cursor;
  readonly #keyboard: KeyboardWatch;
  readonly #stop: TabStop;
  readonly #listeners: ((place: Place) => void)[] = [];
  /** The element that stands for the cursor, once the user has been in the grid. */
  #element: HTMLElement | undefined;
  #entered = false;
  /** Whether that element, or the next that stands for the cursor, is to get the keyboard. */
  #takesKeyboard = false;
  /** A row to scroll to as soon as its index is known. */
  #toReveal: Bookmark | undefined;

  constructor(
    private readonly grid: Grid,
    exit: HTMLElement,
  ) {
    const { table, loop } = grid;
    this.#cursor = new Cursor(loop.bookmarks);
    this.#keyboard = new KeyboardWatch(table, () => loop.requestDraw());
    this.#stop = new TabStop(table, exit, () => this.#enter());
    table.addEventListener('mousedown', (event) => this.#pressed(event));
    table.addEventListener('focusin', (event) => this.#followControl(event));
    table.addEventListener('keydown', (event) => this.#keyDown(event));
    const { host } = grid;
    host.addEventListener('focus', (event) => event.composedPath()[0] === host && this.#enter());
    // Flow's Focusable calls these.
    host.focus = (options) => this.#focus(options);
    host.blur = () => this.#blur();
  }

  /** In the body, a row whose index is not known is `OFFSTAGE`. */
  get place(): Place {
    return this.#cursor.place;
  }

  /** The focused body row. */
  get row(): Bookmark | undefined {
    return this.#cursor.row;
  }

  get columnId(): number | undefined {
    return this.#cursor.columnId;
  }

  /** Whether it is on a neighbour of the cell that the user chose, which is gone. */
  get isStandIn(): boolean {
    return this.#cursor.isStandIn;
  }

  /** The column that must stay in the DOM. */
  columnIn(layout: ColumnLayout): PlacedColumn | undefined {
    return this.#entered ? this.#cursor.columnIn(layout) : undefined;
  }

  /** Calls the listener when the focus has gone to another row or column. */
  onMove(listener: (place: Place) => void): void {
    this.#listeners.push(listener);
  }

  /** Focuses a cell and scrolls it clear of the sticky parts. */
  moveTo(place: Place): void {
    this.#setPlace(place);
    this.#show();
  }

  /** The same for a row wherever it is, and a column id. */
  moveToRow(row: Bookmark, column: number): void {
    this.pointAt(row, column);
    this.#show();
  }

  /** Makes a cell the focused one, and leaves the keyboard where it is. */
  pointAt(row: Bookmark, column: number): void {
    this.#cursor.moveToRow(row, column, this.grid.columns.layout);
    this.#moved();
    this.reveal();
  }

  /** Gives the focused cell the keyboard, without scrolling. */
  take(): void {
    moveFocus(this.elementAt(this.place) ?? this.#element);
  }

  /** Moves by a navigation key. `run` gives the focused cell's rows if they are not all loaded. */
  step(key: string, control: boolean, run?: Span): boolean {
    // From a row whose index is not known, the keys lead on from where it was.
    const leavesRow = control || /Up|Down/.test(key);
    const from = leavesRow && this.row ? { ...this.place, row: this.row.index } : this.place;
    const next = nextPlace(from, key, control, this.#geometry(run));
    if (next) this.moveTo(next);
    return !!next;
  }

  reveal(): void {
    const { loop, columns, body } = this.grid;
    const { area, row, column } = this.place;
    const stuck = body.stuck.some(({ index }) => index === row);
    this.#toReveal = row === OFFSTAGE ? this.row : undefined;
    if (area === 'body' && !stuck && row !== OFFSTAGE) loop.scrollTo({ index: row, align: 'auto' });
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
    const { host, table } = this.grid;
    const active = host.shadowRoot?.activeElement;
    this.#keyboard.beforeDraw();
    this.#takesKeyboard ||= active === this.#element || active === table;
    if (this.#entered && this.row) this.#leaveIfGone();
  }

  afterDraw(): void {
    if (!this.#entered) return;
    const { loop, host } = this.grid;
    const { row } = this;
    // The rows of the header and the footer are known only once they are drawn.
    if (!row && this.#leaveIfGone()) loop.requestDraw();
    if (row?.standing === 'displaced' && host.matches(':focus-within')) loop.bookmarks.seek(row);
    if (row?.standing === 'placed' && row === this.#toReveal) this.reveal();
    this.#adopt(this.elementAt(this.place));
    const due = this.#takesKeyboard || this.#keyboard.dropped;
    if (due && host.shadowRoot?.activeElement !== this.#element) moveFocus(this.#element);
    // With no cell to take it, the keyboard waits on the table.
    if (due && document.activeElement === document.body) this.#stop.hold();
    this.#takesKeyboard = false;
    this.#keyboard.afterDraw();
  }

  #leaveIfGone(): boolean {
    if (!this.#cursor.leaveIfGone(this.#counts().rows)) return false;
    this.#takesKeyboard ||= this.#keyboard.inside;
    this.#moved();
    return true;
  }

  #show(): void {
    this.reveal();
    this.grid.loop.draw();
    moveFocus(this.#element);
  }

  #adopt(element: HTMLElement | undefined): void {
    if (!element || element === this.#element) return;
    element.tabIndex = -1;
    this.#element = element;
  }

  #setPlace(place: Place): void {
    this.#cursor.moveTo(place, this.grid.columns.layout);
    this.#moved();
  }

  #moved(): void {
    this.#entered = true;
    for (const listener of this.#listeners) listener(this.place);
  }

  #enter(): void {
    const { frame } = this.grid.loop;
    const start: Place = { area: 'body', row: frame?.visible.from ?? 0, column: 0 };
    // Whoever comes back after a sort or a filter looks at the new rows, not for the old one.
    if (this.place.row === OFFSTAGE) this.moveTo({ ...start, column: this.place.column });
    else this.moveTo(this.#entered || this.grid.headerRows > 0 ? this.place : start);
  }

  /** The app may just have scrolled, so the rows stay where they are. */
  #focus(options?: FocusOptions): void {
    const { loop, host, headerRows } = this.grid;
    loop.draw();
    const { from = 0, to = 0 } = loop.frame?.visible ?? {};
    const { area, row, column } = this.place;
    const inView = area === 'body' ? row >= from && row < to : this.#entered || headerRows > 0;
    this.#setPlace(inView ? this.place : { area: 'body', row: from, column });
    // The table hands the keyboard on as soon as the cell is drawn.
    this.#stop.hold();
    loop.draw();
    if (!options?.preventScroll) host.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  #blur(): void {
    const { host } = this.grid;
    const active = (host.getRootNode() as Document | ShadowRoot).activeElement;
    const holder = host.shadowRoot?.activeElement ?? (host.contains(active) ? active : null);
    HTMLElement.prototype.blur.call(holder ?? host);
  }

  placeOf(event: Event): Place | undefined {
    const { body, head, foot } = this.grid;
    const cell = body.cellOf(event);
    if (cell) {
      const row = body.indexIn(cell, event);
      return row < 0 && row !== OFFSTAGE
        ? undefined
        : { area: 'body', row, column: cell.column.index };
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

  /** Follows the focus into a cell's controls, and into a row's details. */
  #followControl(event: FocusEvent): void {
    const target = event.composedPath()[0];
    if (
      target === this.#element ||
      (this.#element && event.composedPath().includes(this.#element))
    ) {
      return;
    }
    const place = this.placeOf(event);
    const row = this.grid.body.rowOf(event)?.index ?? -1;
    if (place) {
      this.#setPlace(place);
      this.reveal();
    } else if (row >= 0 && (this.place.area !== 'body' || row !== this.place.row)) {
      this.#setPlace({ area: 'body', row, column: this.place.column });
      this.grid.loop.requestDraw();
    }
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const [target] = event.composedPath();
    const inControl = target !== this.#element && target !== this.grid.table;
    const { features, loop } = this.grid;
    // The browser would scroll to where the row is parked.
    const { from = 0, to = 0 } = loop.frame ?? {};
    const parked = this.row && (this.place.row < from || this.place.row >= to);
    if (inControl && parked && !isModifier(event)) this.reveal();
    if (!inControl && (event.key === ' ' || event.key === 'Enter')) this.reveal();
    if (inControl) {
      if (event.key !== 'Escape' || !isPlain(event) || !this.#element) return;
      this.moveTo(this.place);
      shareEscape(event, loop.channel);
    } else if (features.some((own) => own.key?.(event, this.place)) || this.#navigate(event)) {
      consume(event, loop.channel);
    } else if (event.key === ' ') {
      // The browser would scroll.
      event.preventDefault();
    } else if (isTab(event)) {
      this.#stop.leave(event);
    }
  }

  #navigate(event: KeyboardEvent): boolean {
    const { key } = event;
    if (key === 'Enter' || key === 'F2') {
      const control = this.#element && isPlain(event) ? firstControl(this.#element) : undefined;
      if (control) this.reveal();
      moveFocus(control);
      return !!control;
    }
    return !event.altKey && this.step(key, event.ctrlKey || event.metaKey);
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
