/**
 * The scroller's `scroll-padding` keeps what the browser scrolls into view clear of the sticky
 * parts. But a control in one of those never comes clear, and the browser would scroll on each key
 * in it. So the padding is off along that axis while such a control is used.
 */
export function spareStickyControls(scroller: HTMLElement): void {
  const { style } = scroller;
  const suspend = (event: Event) => {
    const path = event.composedPath().filter((node) => node instanceof Element);
    const inside = path.slice(0, path.indexOf(scroller));
    const block = inside.some((node) => node.matches('thead,tfoot,[part*=stuck-]'));
    const inline = inside.some((node) => node.matches('[part*=frozen-],[part=details-cell]'));
    if (block) style.scrollPaddingBlock = '0';
    if (inline) style.scrollPaddingInline = '0';
    if (block || inline) requestAnimationFrame(() => setTimeout(resume));
  };
  const resume = () => {
    style.scrollPadding = '';
  };
  for (const type of ['focusin', 'keydown', 'beforeinput']) {
    scroller.addEventListener(type, suspend, true);
  }
}
