declare module '../../grid/grid' {
  interface Grid {
    /** The edits of single cells, once their script has run. Other scripts reach them here. */
    edits?: TypedEdits;
  }
}

/** What another feature needs to keep its changes in order with those that the user types. */
export interface TypedEdits {
  /** Whether the user is in an entry, though its field may not be there yet. */
  readonly isOpen: boolean;
  /** Whether any entry has yet to be saved. */
  readonly isPending: boolean;
  /** Whether a field that the user has left still has the keyboard, or has just dropped it. */
  readonly isLeaving: boolean;
  /** Resolves when the entries so far are done with: to false if the last was not accepted. */
  settled(): Promise<boolean>;
  /** Has the entries that begin from now on wait for something. */
  holdBack(until: Promise<unknown>): void;
  /** Offers each key to a function first, which returns true to take it. */
  divertKeys(take: ((event: KeyboardEvent) => boolean) | undefined): void;
  /** Drops what the user types until they pause, as it is meant for a cell that has not come. */
  dropTyping(told: boolean): void;
  /** Handles a diverted key as if it were pressed now. */
  play(event: KeyboardEvent): void;
}
