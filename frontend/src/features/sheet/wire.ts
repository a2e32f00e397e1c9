import type { Area } from '../ranges/wire';

export interface Gesture {
  readonly ticket: number;
  readonly action: 'paste' | 'clear' | 'fill_down' | 'fill' | 'undo' | 'redo' | 'add_row';
  /** The selected cells and, for a fill, those to fill. */
  readonly area?: Area;
  readonly paste?: {
    /** The number of those that went ahead of `text`. */
    readonly pieces: number;
    readonly text: string;
    /** The columns after the area, into which the block may reach. */
    readonly further: readonly number[];
    /** The text is over the limit, and has not been sent. */
    readonly tooLong?: true;
  };
  readonly fill?: {
    readonly towards: 'down' | 'up' | 'end' | 'start';
    /** How many rows or columns of the area were selected when the drag began. */
    readonly source: number;
    /** Ctrl was held: a series is copied, and a single number counted on. */
    readonly otherWay?: true;
  };
}

/** Why a batch was not saved, or not all of it. */
export interface Report {
  /** Tells one report from the next. */
  readonly id: number;
  readonly title: string;
  readonly lines: readonly {
    readonly place?: string;
    readonly text: string;
    /** The index of the cell's row, while that holds. */
    readonly row?: number;
    readonly column?: number;
  }[];
}

declare module '../../wire' {
  interface States {
    rangeEditing: { readonly addsRows?: true } | null;
    rangeReport: Report | null;
  }
  interface RowExtras {
    /** By column id: why a batch was refused in that cell. */
    readonly refused?: Readonly<Record<number, string>>;
    /** The columns that were saved in this row before a batch failed. */
    readonly saved?: readonly number[];
  }
  interface Calls {
    /** A part of a long pasted text. They count from zero, and the gesture brings the last. */
    pastePiece: { readonly ticket: number; readonly number: number; readonly text: string };
    rangeEdit: Gesture;
    /** The gesture's progress is shown, and the work may go on. */
    rangeEditProceed: { readonly ticket: number };
    closeReport: Record<string, never>;
  }
  interface Commands {
    /** `done` runs from 0 to 1, where that can be told. */
    rangeProgress: { readonly ticket: number; readonly text: string; readonly done?: number };
    /** Ends a gesture. It has a text for screen readers, and the size of a pasted block. */
    rangeEdited: {
      readonly ticket: number;
      readonly text?: string;
      readonly rows?: number;
      readonly columns?: number;
    };
    /** The row is in the window. Without a column, the focus stays in the one that it has. */
    focusRow: { readonly key: number; readonly column?: number };
  }
}
