/** A wheel step is forgotten after this long, as it may have had nowhere to scroll. */
const MEMORY_MS = 1000;

/**
 * Knows how far a wheel or a finger can have scrolled. A scroll event does not say what caused it,
 * and a step that they cannot account for comes from the thumb, a key or a script.
 */
export class DirectInput {
  /** Whether a finger is dragging. */
  touching = false;
  #pixels = 0;
  #at = 0;

  /** A finger, or a wheel that counts in lines or pages, moves a viewport at most for each unit. */
  watch(scroller: HTMLElement, extent: () => number): void {
    const note = (event: Event) => {
      const { deltaX = 0, deltaY = 1, deltaMode = 1 } = event as Partial<WheelEvent>;
      this.touching = event.type === 'touchmove';
      if (this.touching || event.type === 'wheel') {
        this.add(Math.hypot(deltaX, deltaY) * (deltaMode ? extent() : 1), performance.now());
      }
    };
    for (const type of ['wheel', 'touchmove', 'touchend', 'touchcancel']) {
      scroller.addEventListener(type, note, { passive: true });
    }
  }

  /** Notes an input that asks for at most this many pixels. */
  add(pixels: number, now: number): void {
    this.#pixels = this.#left(now) + pixels;
    this.#at = now;
  }

  /** Whether the inputs account for a step, with `slack` pixels to spare. It uses them up. */
  explains(step: number, slack: number, now: number): boolean {
    const left = this.#left(now);
    // Under zoom, and with a system's own wheel speed, a step can exceed its event's delta.
    const explained = Math.abs(step) <= 2 * left + slack;
    this.#pixels = explained ? Math.max(0, left - Math.abs(step)) : 0;
    return explained;
  }

  #left(now: number): number {
    return now - this.#at < MEMORY_MS ? this.#pixels : 0;
  }
}
