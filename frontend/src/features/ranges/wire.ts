/** A rectangle of cells, as the user sees it. The keys let the server check that it still holds. */
export interface Area {
  readonly generation: number;
  readonly from: number;
  readonly to: number;
  readonly columns: readonly number[];
  /** The keys of the end rows, if those have been loaded. */
  readonly first?: number;
  readonly last?: number;
  /** The index of the first row in `seen`, and at least `from`. */
  readonly seenFrom: number;
  /** The keys of consecutive loaded rows. Only those of a paste go on past `to`. */
  readonly seen: readonly number[];
}

declare module '../../wire' {
  interface States {
    cellSelection: boolean;
    /** Whether the server wants to hear of the selected range. */
    reportsRange: boolean;
  }
  interface Commands {
    /** Answers `copy` with tab-separated text, or with null if it was refused. */
    copied: string | null;
  }
  interface Calls {
    /** To copy all rows while they are not counted, it ends at the largest index. */
    copy: Span & {
      readonly generation: number;
      readonly columns: readonly number[];
      /** The keys of the end rows, if those have been loaded. */
      readonly first?: number;
      readonly last?: number;
      /** For a cut, as in an `Area`: these rows must still stand in their places. A copy has none. */
      readonly seenFrom: number;
      readonly seen: readonly number[];
    };
    copyDenied: Record<string, never>;
    /** It has no area while fewer than two cells are selected. */
    rangeSelected: { readonly area?: Area };
  }
}
