/** What the suites need of a browser: one empty page of a known size, and real input. */
export interface Tab {
  /** Evaluates an expression, and awaits it if it is a promise. */
  evaluate(expression: string): Promise<unknown>;
  /** Holds down keys such as "Control" and "End" in turn, and lets them go. */
  press(keys: readonly string[]): Promise<void>;
  click(x: number, y: number): Promise<void>;
  /** Moves the mouse to a point, and then presses or releases its button. */
  mouse(x: number, y: number, button?: 'down' | 'up'): Promise<void>;
  wheel(x: number, y: number, deltaY: number): Promise<void>;
  close(): Promise<void>;
}

export const VIEWPORT = { width: 900, height: 700 };
export const EMPTY_PAGE = '<!doctype html><html lang="en"><body style="margin:0">';
