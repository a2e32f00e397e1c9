/** A column that the rows are grouped by. */
export interface ChipState {
  readonly column: number;
  readonly label: string;
  /** The names of a date's periods. */
  readonly period?: string;
  /** The user cannot change it. */
  readonly fixed?: true;
}

export interface BarState {
  /** The `groupingId` of the bar's grid. */
  readonly grid: string;
  readonly chips: readonly ChipState[];
  /** The number of leading chips that nothing can go before. */
  readonly pinned: number;
  /** The ids of the columns that the user can add. */
  readonly addable: readonly number[];
  readonly disabled?: true;
}

declare module '../../wire' {
  interface States {
    /** For a grid: the name by which its bars know it, while it has one. */
    groupingId: string | null;
    /** For a bar. */
    groupingBar: BarState;
  }
  interface Calls {
    /** Adds or moves a column. With nothing to go before, it is the innermost. */
    groupPlace: { readonly column: number; readonly before?: number };
    /** Moves a chip past its neighbour. */
    groupStep: { readonly column: number; readonly inward?: boolean };
    groupRemove: { readonly column: number };
    /** Has the bar's menu filled for a chip, or else with the columns that can be added. */
    groupMenu: { readonly column?: number };
  }
}
