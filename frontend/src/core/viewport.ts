/** Reads and writes a scroll offset along one axis, counted from its start in any direction. */
export interface Viewport {
  offset: number;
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
