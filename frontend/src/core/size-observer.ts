import type { ReactiveController } from 'lit';
import type { ScrollLoop } from './scroll-loop';

/** Follows the sizes of the scroller and of further elements, while the host is connected. */
export class SizeObserver implements ReactiveController {
  readonly #observer = new ResizeObserver((entries) => this.#observed(entries));
  readonly #entries = new Map<Element, ResizeObserverEntry>();
  #pending = 0;

  /** @param changed called in the next animation frame, if the scroller is shown */
  constructor(
    private readonly loop: ScrollLoop,
    private readonly others: readonly Element[],
    private readonly changed: () => void,
  ) {}

  get shown(): boolean {
    return this.contentBox(this.loop.scroller).width > 0 && this.loop.host.isConnected;
  }

  contentBox(element: Element): DOMRectReadOnly {
    return this.#entries.get(element)?.contentRect ?? new DOMRect();
  }

  borderBox(element: Element): ResizeObserverSize | undefined {
    return this.#entries.get(element)?.borderBoxSize[0];
  }

  hostConnected(): void {
    for (const element of [this.loop.scroller, ...this.others]) this.#observer.observe(element);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.loop.resized(0, false);
  }

  #observed(entries: ResizeObserverEntry[]): void {
    for (const entry of entries) this.#entries.set(entry.target, entry);
    if (!this.shown) this.loop.resized(0, false);
    // Drawing can bring a scrollbar, and the browser reports that as a loop if it is done here.
    cancelAnimationFrame(this.#pending);
    this.#pending = requestAnimationFrame(() => this.shown && this.changed());
  }
}
