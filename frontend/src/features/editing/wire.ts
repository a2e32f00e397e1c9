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

declare module '../../wire' {
  interface ColumnDefinition {
    /** The column is editable. With a checkbox as its field, Space starts an edit too. */
    readonly editor?: 'field' | 'toggle';
  }
  interface States {
    edit: Edit | null;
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
  }
}
