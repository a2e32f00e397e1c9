export type DropMode = 'between' | 'on_top' | 'on_top_or_between' | 'on_grid';

/** A place by a row. */
export type Side = 'above' | 'on_top' | 'below';

/** The texts that a drag carries, by type. */
export type DragData = Readonly<Record<string, string>>;

declare module '../../wire' {
  interface RowExtras {
    readonly dragDisabled?: true;
    readonly dropDisabled?: true;
    readonly dragged?: true;
    /** What the app's generators give for the row. */
    readonly dragData?: DragData;
  }
  interface States {
    /** Set if rows can be dragged, with what the app has set for a drag of the selection. */
    dragging: { readonly count?: number; readonly data?: DragData } | null;
    /** With `emptySpace`, the room below the last row takes a drop that names no row. */
    dropping: { readonly mode: DropMode; readonly emptySpace?: true } | null;
    /** Null if only a query could tell. */
    selectedCount: number | null;
  }
  interface Commands {
    /** Accepts a drag. It has `data` if the element could not make that itself. */
    dragStarted: { readonly drag: number; readonly count: number; readonly data?: DragData };
    dropped: null;
  }
  interface Calls {
    dragStart: {
      /** Numbers the drags of a page. */
      readonly drag: number;
      readonly key: number;
      /** Whether that row was shown as selected. */
      readonly selection: boolean;
      /** The selected rows in order, or the one row, if the drag's data was made from them. */
      readonly described?: readonly number[];
    };
    dragEnd: { readonly drag: number };
    drop: {
      readonly location: Side | 'empty';
      readonly key?: number;
      /** Left out unless it is rows of a grid on this page. */
      readonly drag?: number;
      /** Left out if the element lacks it, or it is too long for a call. */
      readonly data?: readonly { readonly type: string; readonly text: string }[];
    };
  }
}
