/** Reads and writes a scroll offset along one axis, counted from its start in any direction. */
export interface Viewport {
  offset: number;
  /** Set where the page or an ancestor scrolls the lines, and more than the lines. */
  readonly outer?: Outer;
}

export interface Outer {
  /** As the viewport's offset, but it goes on before the track's start and past its end. */
  distance: number;
  /** Whether any of the element is in the window. */
  readonly inSight: boolean;
}

export function verticalViewport(scroller: HTMLElement): Viewport {
  return {
    get offset() {
      return scroller.scrollTop;
    },
    set offset(offset) {
      scroller.scrollTop = offset;
    },
  };
}

export function horizontalViewport(scroller: HTMLElement): Viewport {
  return {
    get offset() {
      return Math.abs(scroller.scrollLeft);
    },
    set offset(offset) {
      scroller.scrollLeft = Math.max(0, offset) * (isRightToLeft(scroller) ? -1 : 1);
    },
  };
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

export function prefersReducedMotion(): boolean {
  return matchMedia('(prefers-reduced-motion)').matches;
}
