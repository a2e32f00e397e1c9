export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Track {
  move(point: Point): void;
  /** Only follows a move. There is no point after Escape, or if the browser took the pointer. */
  end(point: Point | undefined): void;
}

/** How far the pointer must go before it is a drag and not a click. */
const THRESHOLD = 6;

/** Follows a pressed pointer in any direction. `source` holds the element that it went down on. */
export function trackPointer(source: EventTarget, down: PointerEvent, track: Track): void {
  const listening = new AbortController();
  const { signal } = listening;
  let state: 'pressed' | 'moving' | 'over' = 'pressed';
  const listen = <Name extends keyof WindowEventMap>(
    name: Name,
    listener: (event: WindowEventMap[Name]) => void,
  ) => addEventListener(name, listener, { capture: true, signal });
  const end = (point?: Point) => {
    if (state === 'moving') track.end(point);
    state = 'over';
  };
  const release = (event: PointerEvent) => {
    if (event.pointerId !== down.pointerId) return;
    if (state !== 'pressed') listen('click', (click) => click.stopPropagation());
    end(event.type === 'pointerup' ? pointOf(event) : undefined);
    setTimeout(() => listening.abort());
  };
  listen('pointermove', (event) => {
    if (event.pointerId !== down.pointerId) return;
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (state === 'pressed' && distance >= THRESHOLD) state = 'moving';
    if (state === 'moving') track.move(pointOf(event));
  });
  listen('pointerup', release);
  listen('pointercancel', release);
  // On macOS, Control and a click open a menu, and the release is never heard.
  listen('contextmenu', () => {
    if (down.pointerType !== 'mouse') return;
    end();
    listening.abort();
  });
  listen('keydown', (event) => {
    if (event.key !== 'Escape') return;
    if (state === 'moving') event.stopPropagation();
    end();
  });
  // A draggable dialog around the source starts its own drag on these.
  for (const name of ['mousedown', 'touchstart']) {
    source.addEventListener(name, (event) => event.stopPropagation(), { passive: true, signal });
  }
}

function pointOf({ clientX, clientY }: PointerEvent): Point {
  return { x: clientX, y: clientY };
}
