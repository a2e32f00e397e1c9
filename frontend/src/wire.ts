/**
 * The format that the element and its server speak. A feature adds its own states, commands,
 * calls, row extras and cell fields to these interfaces by declaration merging.
 */

/** Row indexes from `from` up to, but without, `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A row, and how many pixels of it lie before the viewport. */
export interface Position {
  readonly index: number;
  readonly offset: number;
}

/** A position with its distance from the start, by the sizes known so far. */
export interface Reported extends Position {
  readonly distance?: number;
}

export type Alignment = 'auto' | 'start' | 'center' | 'end';

export type TextAlign = 'start' | 'center' | 'end';

export interface ColumnDefinition {
  readonly id: number;
  readonly key: string;
  readonly header?: string;
  readonly width?: string;
  readonly flexGrow?: number;
  readonly align?: TextAlign;
  readonly frozen?: 'start' | 'end';
  /** Its cells name their rows for screen readers. */
  readonly rowHeader?: true;
  readonly merged?: true;
  readonly sortable?: true;
  /** Its cells are not loaded while scrolling is fast. */
  readonly deferred?: true;
  /** The element property that leads to this column's renderer function. */
  readonly renderer?: string;
}

export interface RichCell {
  readonly text?: string;
  /** The fields that the column's renderer generated. */
  readonly item?: Readonly<Record<string, unknown>>;
  /** The column's value provider or renderer threw. */
  readonly failed?: true;
}

export type Cell = string | RichCell;

export interface RowExtras {
  /** Makes this a sticky section row, at this depth from 1. */
  readonly section?: number;
  /** A height in pixels that the server chose. */
  readonly height?: number;
  /** The row is measured even where the others are not. */
  readonly measured?: true;
  /** No merged cell reaches from this row into the next. */
  readonly endsRuns?: true;
  /** It ends a merged run with that run's totals. */
  readonly subtotal?: true;
}

/** `continues` counts the leading merged columns whose cell continues the row above. */
export type WireRow = [key: number, continues: number, extras: RowExtras | 0, ...cells: Cell[]];

/** A rectangle of rows and columns. */
export interface Tile {
  readonly from: number;
  readonly columns: readonly number[];
  readonly rows: readonly WireRow[];
}

/** Sets the window that both sides hold. The tiles are what the element lacked of it. */
export interface WindowUpdate extends Span {
  readonly generation: number;
  readonly columns: readonly number[];
  readonly tiles: readonly Tile[];
  /** The section rows in force at the window's first row. */
  readonly sections?: readonly WireRow[];
  readonly size: number;
  /** False while the rows are not counted; there are then at least `size` less one. */
  readonly exact: boolean;
  /** With a new generation of the same rows: how far those in the old window have moved. */
  readonly shift?: number;
}

export interface ScrollCommand {
  /** The row to show; left out for the end. */
  readonly index?: number;
  readonly align?: Alignment;
  /** Pixels to scroll on past the aligned row. */
  readonly offset?: number;
  readonly smooth?: boolean;
  /** Numbers the app's scroll call. */
  readonly ticket?: number;
}

/** Settings that the server sends when they change, and all again after a reattach. */
export interface States {
  columns: readonly ColumnDefinition[];
  sort: readonly { readonly column: number; readonly direction: 'ascending' | 'descending' }[];
  texts: Readonly<Record<string, string>>;
  label: string | null;
  /** A query is running, or the app says that it is loading. */
  loading: boolean;
  failed: boolean;
  emptyText: string | null;
  /** The rows are never counted. */
  sizeUnknown: boolean;
  rowHeight: { readonly mode: 'fixed' | 'given' | 'measured'; readonly pixels?: number };
  followStart: boolean;
  followEnd: boolean;
  /** The app listens for moves of the focus. */
  reportsFocus: boolean;
}

/** One-off orders from the server. */
export interface Commands {
  scroll: ScrollCommand;
  refused: string;
}

/** What the element asks of the server. */
export interface Calls {
  window: Span & {
    readonly generation: number;
    readonly columns: readonly number[];
    /** Keys of rows that the server must keep, though they are outside the window. */
    readonly pinned: readonly number[];
    readonly position: Reported;
    /** The number of rows that are drawn at once. */
    readonly page: number;
  };
  position: { readonly generation: number; readonly position: Reported };
  poll: Record<string, never>;
  retry: Record<string, never>;
  sort: { readonly column: number; readonly add: boolean };
}

/** All that one server response has for one element. */
export interface Message {
  /** Comes first after each attach, with the component's identity and last known position. */
  readonly attached?: { readonly id: string; readonly position: Reported };
  readonly states?: Partial<States>;
  readonly window?: WindowUpdate;
  readonly commands?: readonly (readonly [name: keyof Commands, payload: unknown])[];
  /** More is to come; without server push, the element must ask for it. */
  readonly pending?: true;
}
