import { h } from '../../core/dom';
import { isModifier } from '../../core/move-focus';
import { clamp } from '../../core/numbers';
import { horizontalViewport } from '../../core/viewport';
import type { Grid } from '../../grid/grid';
import { EdgeScroll } from '../dragging/edge-scroll';
import { type Block, lengthOf } from '../ranges/area';
import { type FillTarget, Geometry } from './fill-target';

/** Columns scroll while the pointer is this near their edge, by up to so many pixels a frame. */
const EDGE = 24;
const MAX_STEP = 32;

/** A pointer that has moved less than this is not dragging yet. */
const STILL = 8;

/** One drag of the fill handle, from the press to the release. */
export class FillDrag {
  readonly #outline = h('div', { part: 'fill-outline', hidden: '' });
  readonly #listening = new AbortController();
  readonly #edgeScroll: EdgeScroll;
  readonly #size: string;
  #pointer: PointerEvent;
  #frame = 0;
  #cancelled = false;

  /** @param drop takes the source, what is to be filled, and the release */
  constructor(
    private readonly grid: Grid,
    private readonly press: PointerEvent,
    drop: (source: Block, target: FillTarget, release: PointerEvent) => void,
  ) {
    const { frameElement, range } = grid;
    const { signal } = this.#listening;
    const listen = <Type extends keyof WindowEventMap>(
      type: Type,
      listener: (event: WindowEventMap[Type]) => void,
    ) => addEventListener(type, listener, { signal, capture: true });
    this.#edgeScroll = new EdgeScroll(grid);
    this.#size = sizeOf(range?.block);
    this.#pointer = press;
    frameElement.append(this.#outline);
    frameElement.classList.add('filling');
    // The handle leaves the DOM when its row scrolls away.
    frameElement.setPointerCapture(press.pointerId);
    listen('pointermove', (event) => {
      if (event.pointerId === press.pointerId) this.#pointer = event;
    });
    listen('pointerup', (event) => {
      if (event.pointerId !== press.pointerId) return;
      const source = this.#source;
      const target = source && new Geometry(grid).targetAt(source, event);
      this.end();
      if (source && target && this.#hasMoved(event)) drop(source, target, event);
    });
    listen('pointercancel', () => this.end());
    listen('keydown', (event) => {
      if (event.key === 'Escape') this.#cancel();
      if (!isModifier(event)) swallow(event);
    });
    // These would move the focus, drag the row, or open its menu.
    for (const type of ['mousedown', 'dragstart', 'selectstart', 'contextmenu'] as const) {
      listen(type, swallow);
    }
    this.#frame = requestAnimationFrame(this.#step);
  }

  end(): void {
    this.#cancel();
    this.#listening.abort();
  }

  /** The range follows its rows through a refresh, but is another if it has not kept its size. */
  get #source(): Block | undefined {
    const block = this.grid.range?.block;
    return !this.#cancelled && !block?.adrift && sizeOf(block) === this.#size ? block : undefined;
  }

  #hasMoved({ clientX, clientY }: PointerEvent): boolean {
    return Math.hypot(clientX - this.press.clientX, clientY - this.press.clientY) >= STILL;
  }

  #cancel(): void {
    this.#cancelled = true;
    cancelAnimationFrame(this.#frame);
    this.#outline.remove();
    this.grid.frameElement.classList.remove('filling');
  }

  readonly #step = (now: number): void => {
    const source = this.#source;
    if (!source) {
      this.#cancel();
      return;
    }
    this.#frame = requestAnimationFrame(this.#step);
    if (!this.#hasMoved(this.#pointer)) {
      this.#outline.hidden = true;
      return;
    }
    this.#scroll(source, now);
    const geometry = new Geometry(this.grid);
    this.#draw(geometry, geometry.targetAt(source, this.#pointer));
  };

  /** It scrolls along one axis, so that a drag along the last row in view leaves the rows still. */
  #scroll(source: Block, now: number): void {
    const { loop, columns } = this.grid;
    const { clientX, clientY } = this.#pointer;
    const geometry = new Geometry(this.grid);
    const towards = geometry.targetAt(source, this.#pointer)?.towards;
    const further = Math.abs(clientX - this.press.clientX) > Math.abs(clientY - this.press.clientY);
    if (!(towards ? towards === 'start' || towards === 'end' : further)) {
      this.#edgeScroll.step(clientY, now);
      return;
    }
    this.#edgeScroll.stop();
    const { startWidth, endWidth } = columns.layout;
    const x = geometry.across(clientX);
    const beyond = x - clamp(x, startWidth + EDGE, columns.width - endWidth - EDGE);
    if (!beyond) return;
    horizontalViewport(loop.scroller).offset += clamp(beyond / 2, -MAX_STEP, MAX_STEP);
    loop.scrolled();
  }

  #draw(geometry: Geometry, target: FillTarget | undefined): void {
    this.#outline.hidden = !target;
    if (!target) return;
    const { rows } = target.whole;
    const [start, end] = geometry.sidesOf(target.whole);
    const [top, bottom] = [geometry.topOf(rows.from), geometry.topOf(rows.to)];
    const inView = (y: number) => clamp(y, geometry.top, geometry.bottom);
    Object.assign(this.#outline.style, {
      top: `${inView(top) - this.grid.frameElement.getBoundingClientRect().top}px`,
      height: `${inView(bottom) - inView(top)}px`,
      insetInlineStart: `${start}px`,
      width: `${end - start}px`,
      // An open side shows that it goes on out of sight.
      borderTopWidth: top < geometry.top - 1 ? '0' : '',
      borderBottomWidth: bottom > geometry.bottom + 1 ? '0' : '',
    });
  }
}

function sizeOf(block: Block | undefined): string {
  return block ? `${lengthOf(block.rows)} ${block.columns.from} ${block.columns.to}` : '';
}

export function swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
