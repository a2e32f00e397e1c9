import type { Grid } from '../../grid/grid';
import type { DropZone, Target } from './drop-zone';
import { EdgeScroll } from './edge-scroll';
import { RowDrag } from './row-drag';
import { bodyEdges, viewAt } from './rows';
import { SIDES, sideAt } from './sides';

/** A pointer that moves no further than this still means the same row. */
const STILL_PIXELS = 4;

/** Takes the browser's drags over a grid, wherever they come from. */
export class PointerDrop {
  readonly #scroll: EdgeScroll;
  /** Set while a drag is over the grid. */
  #visit: AbortController | undefined;
  #y = 0;
  /** Where the pointer was when the rows changed under it. Until it moves, the target stays. */
  #heldAt: number | undefined;
  #entered: EventTarget | undefined;
  /** Whether the last `dragover` reached the grid, and not another target inside or outside it. */
  #reached = false;

  constructor(
    private readonly grid: Grid,
    private readonly zone: DropZone,
  ) {
    const { frameElement, loop } = grid;
    this.#scroll = new EdgeScroll(grid);
    frameElement.addEventListener('dragenter', (event) => {
      [this.#entered] = event.composedPath();
      // The browser sends the element no `dragover` unless it accepts, wherever the pointer goes in it.
      if (this.#over(event)) accept(event);
    });
    frameElement.addEventListener('dragover', (event) => {
      if (this.#over(event) && zone.target) accept(event);
    });
    frameElement.addEventListener('dragleave', (event) => {
      // The next element is entered before the last is left. WebKit names no `relatedTarget`.
      if (event.composedPath()[0] === this.#entered) this.leave();
    });
    frameElement.addEventListener('drop', (event) => this.#dropped(event));
    loop.on('rows', ({ kind }) => {
      if (kind !== 'loaded' && this.#visit) this.#heldAt ??= this.#y;
    });
  }

  leave(): void {
    if (!this.#visit) return;
    this.#visit.abort();
    this.#visit = undefined;
    this.#heldAt = undefined;
    this.#scroll.stop();
    this.zone.aim(undefined);
  }

  /** @returns whether the grid takes drops at all */
  #over(event: DragEvent): boolean {
    if (!this.zone.settings || !event.isTrusted) return false;
    this.#y = event.clientY;
    this.#reached = true;
    if (Math.abs(this.#y - (this.#heldAt ?? this.#y)) > STILL_PIXELS) this.#heldAt = undefined;
    if (!this.#visit) this.#begin();
    this.#aim();
    return true;
  }

  #begin(): void {
    this.#visit = new AbortController();
    const options = { capture: true, signal: this.#visit.signal };
    const passing = () => {
      this.#reached = false;
    };
    addEventListener('dragover', passing, options);
    // A row that has left the DOM hears no `dragleave`.
    for (const type of ['dragend', 'pointerdown'])
      addEventListener(type, () => this.leave(), options);
    addEventListener('drop', () => setTimeout(() => this.leave()), options);
    const eachFrame = (now: number) => {
      if (options.signal.aborted) return;
      if (!this.#reached || !this.zone.settings) return this.leave();
      if (!this.zone.isWhole && this.#scroll.step(this.#y, now)) this.#heldAt = undefined;
      this.#aim();
      requestAnimationFrame(eachFrame);
    };
    requestAnimationFrame(eachFrame);
  }

  #aim(): void {
    if (this.#heldAt === undefined) this.zone.aim(this.#targetAt(this.#y));
  }

  #targetAt(y: number): Target | undefined {
    const { grid, zone } = this;
    const { settings } = zone;
    if (!settings) return undefined;
    if (zone.isWhole) return { location: 'empty' };
    const { top, bottom } = bodyEdges(grid);
    if (y < top || y >= bottom) return undefined;
    const view = viewAt(grid, y);
    if (view) {
      const box = view.element.getBoundingClientRect();
      const location = sideAt(settings.mode, (y - box.top) / box.height);
      return location && view.data && { location, key: view.data.key };
    }
    const last = grid.body.rows.get(grid.loop.loader.size - 1);
    if (!last?.data || y < last.element.getBoundingClientRect().bottom) return undefined;
    const between = SIDES[settings.mode].includes('below');
    return between ? { location: 'below', key: last.data.key } : { location: 'empty' };
  }

  #dropped(event: DragEvent): void {
    const { dataTransfer } = event;
    if (!this.#visit || !dataTransfer) return;
    // Also if the place has just been lost, or the browser would open a dropped link or file.
    accept(event);
    const read = () => dataTransfer.types.map((type) => [type, dataTransfer.getData(type)]);
    const fromServer = RowDrag.current && !RowDrag.current.load.described;
    this.zone.drop(fromServer ? undefined : Object.fromEntries(read()));
    this.leave();
  }
}

function accept(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
