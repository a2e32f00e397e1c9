export interface Edit {
  /** Tells one edit of a cell from the next. */
  readonly id: number;
  readonly key: number;
  readonly column: number;
  /** The last attempt to save failed. */
  readonly invalid?: true;
  /** Why, if the field cannot show that itself. */
  readonly error?: string;
}

export interface OpenRow {
  /** Changes whenever the same components begin to stand for another edit. */
  readonly turn: number;
  /** -1 until the row has been loaded. */
  readonly key: number;
  /** The cells that show an editor, each with the DOM event on which that sends typed text. */
  readonly cells: readonly {
    readonly column: number;
    readonly sentOn: 'input' | 'change' | 'focusout';
  }[];
}

declare module '../../wire' {
  interface ColumnDefinition {
    /** The column is editable. With a checkbox as its field, Space starts an edit too. */
    readonly editor?: 'field' | 'toggle';
  }
  interface States {
    edit: Edit | null;
    rowEdit: OpenRow | null;
  }
  interface RowExtras {
    /** Editable columns that are read-only in this row. */
    readonly readOnly?: readonly number[];
  }
  interface Commands {
    /** A value was saved, so a new generation of rows follows. */
    saved: true;
  }
  interface Calls {
    edit: { readonly key: number; readonly column: number };
    saveEdit: { readonly id: number };
    cancelEdit: { readonly id: number };
    /** What the row's editors send from now on is meant for this turn. */
    rowEditShown: { readonly turn: number };
    /** The user has entered a value in this turn. */
    rowEditEntered: { readonly turn: number };
  }
}
