/** The id of the one cell that a list's row has. */
export const ITEM_CELL = 0;

export interface ListLayout {
  readonly horizontal: boolean;
  readonly gap: number;
  readonly padding: number;
  readonly lanes?: number;
  /** If given, there are as many lanes as fit. */
  readonly minLaneWidth?: number;
}

declare module '../wire' {
  interface States {
    listLayout: ListLayout;
    /** The element property to which Flow assigns the renderer function; null for plain text. */
    itemRenderer: string | null;
    /** Tells the app's placeholders apart; zero if there is none. */
    itemPlaceholder: number;
    /** The items' content is not loaded while scrolling is fast. */
    itemsDeferred: boolean;
    animated: boolean;
    wrapAround: boolean;
    focusAlignment: Alignment;
  }
  interface Commands {
    focusIndex: { readonly index: number; readonly ticket: number };
    focus: null;
  }
  interface Calls {
    itemFocus: { readonly key: number };
  }
}
