import { clamp } from '../../core/numbers';
import { isRightToLeft } from '../../core/viewport';
import type { Grid } from '../../grid/grid';

const AUTO_SCROLL_MS = 50;

/** Has the focus follow a pressed mouse, which stretches the range. */
export class RangeDrag {
  #running: AbortController | undefined;

  constructor(private readonly grid: Grid) {}

  get isRunning(): boolean {
    return !!this.#running;
  }

  begin(): void {
    const { focus, table } = this.grid;
    this.end();
    this.#running = new AbortController();
    const { signal } = this.#running;
    let pointer: MouseEvent | undefined;
    const timer = setInterval(() => pointer && this.#followOutside(pointer), AUTO_SCROLL_MS);
    const follow = (event: MouseEvent) => {
      const place = focus.placeOf(event);
      pointer = place?.area === 'body' ? undefined : event;
      const moved = place?.row !== focus.place.row || place.column !== focus.place.column;
      if (place?.area === 'body' && moved) focus.moveTo(place);
    };
    addEventListener('mousemove', follow, { signal });
    // No release follows a press that has begun to drag rows.
    for (const type of ['mouseup', 'dragstart']) {
      addEventListener(type, () => this.end(), { signal, capture: true });
    }
    table.addEventListener('selectstart', (event) => event.preventDefault(), { signal });
    signal.addEventListener('abort', () => clearInterval(timer));
  }

  end(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  /** Stretches the range towards a pointer that has been dragged past the edge of the rows. */
  #followOutside({ clientX, clientY }: MouseEvent): void {
    const { loop, columns, focus, head, host, themeRowHeight } = this.grid;
    const { left, right, top } = loop.scroller.getBoundingClientRect();
    const first = Math.max(top, head.getBoundingClientRect().bottom);
    const beyond = clientY - clamp(clientY, first, first + loop.driver.extent);
    const down = Math.sign(beyond) * Math.ceil(Math.abs(beyond) / themeRowHeight);
    const across =
      Math.sign(clientX - clamp(clientX, left, right)) * (isRightToLeft(host) ? -1 : 1);
    if (!down && !across) return;
    focus.moveTo({
      area: 'body',
      row: clamp((focus.row?.index ?? 0) + down, 0, loop.loader.size - 1),
      column: clamp(focus.place.column + across, 0, columns.layout.columns.length - 1),
    });
  }
}
