import { isRightToLeft } from '../../core/viewport';
import type { Grid } from '../../grid/grid';

export interface Drag {
  /** The distance that the pointer must go before it is a drag and not a click. */
  readonly threshold: number;
  /** Gets the distance so far towards the row's end, in either text direction. */
  move(distance: number): void;
  /** Only follows a move. Escape, or the browser taking the pointer, ends it undone. */
  end(done: boolean): void;
}

/** Follows a pointer that was pressed in the header. */
export function drag(grid: Grid, down: PointerEvent, handler: Drag): void {
  const listening = new AbortController();
  const sign = isRightToLeft(grid.host) ? -1 : 1;
  let state: 'pressed' | 'moving' | 'over' = 'pressed';
  const listen = <Name extends keyof WindowEventMap>(
    name: Name,
    listener: (event: WindowEventMap[Name]) => void,
  ) => addEventListener(name, listener, { capture: true, signal: listening.signal });
  const end = (done: boolean) => {
    if (state === 'moving') handler.end(done);
    state = 'over';
  };
  const release = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId) return;
    if (state !== 'pressed') listen('click', (click) => click.stopPropagation());
    end(event.type === 'pointerup');
    setTimeout(() => listening.abort());
  };
  listen('pointermove', (event) => {
    const distance = (event.clientX - down.clientX) * sign;
    if (event.pointerId !== down.pointerId) return;
    if (state === 'pressed' && Math.abs(distance) >= handler.threshold) state = 'moving';
    if (state === 'moving') handler.move(distance);
  });
  listen('pointerup', release);
  listen('pointercancel', release);
  listen('keydown', (event) => {
    if (event.key !== 'Escape') return;
    if (state === 'moving') event.stopPropagation();
    end(false);
  });
  // A draggable dialog around the grid starts its own drag on these.
  for (const name of ['mousedown', 'touchstart']) {
    grid.table.addEventListener(name, (event) => event.stopPropagation(), {
      passive: true,
      signal: listening.signal,
    });
  }
}

/** 1 for the arrow key towards the row's end, -1 for the opposite one, and else 0. */
export function arrowStep(grid: Grid, { key }: KeyboardEvent): number {
  const step = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
  return step && isRightToLeft(grid.host) ? -step : step;
}
