import type { ScrollLoop } from './scroll-loop';

/**
 * The scroller's `scroll-padding` keeps what the browser scrolls into view clear of the sticky
 * parts. But a control in one of those never comes clear, so the browser would scroll whenever it
 * gets the focus or a key. This keeps it from that.
 *
 * @param restoreSideways puts the offset across the scroll axis back
 */
export function spareStickyControls(loop: ScrollLoop, restoreSideways: () => void): void {
  const { scroller } = loop;
  const { style } = scroller;
  const stickiness = (event: Event) => {
    const path = event.composedPath().filter((node) => node instanceof Element);
    const inside = path.slice(0, path.indexOf(scroller));
    return {
      along: inside.some((node) => node.matches('thead,tfoot,[part*=stuck-]')),
      across: inside.some((node) => node.matches('[part*=frozen-],[part~=details-cell]')),
    };
  };
  // Chromium has scrolled already when it tells of the focus.
  scroller.addEventListener(
    'focusin',
    (event) => {
      const { along, across } = stickiness(event);
      const { viewport, offset } = loop.driver.thumb;
      if (loop.scrolling) return;
      if (along && viewport.outer) scroller.scrollTop = offset;
      else if (along) viewport.offset = offset;
      if (across) restoreSideways();
    },
    true,
  );
  const resume = () => {
    style.scrollPadding = '';
  };
  const suspend = (event: Event) => {
    const { along, across } = stickiness(event);
    if (along) style.scrollPaddingBlock = '0';
    if (across) style.scrollPaddingInline = '0';
    if (along || across) requestAnimationFrame(() => setTimeout(resume));
  };
  for (const type of ['focusin', 'keydown', 'beforeinput']) {
    scroller.addEventListener(type, suspend, true);
  }
}
