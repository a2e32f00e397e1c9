import { flatParent } from './dom';

export function isPage(element: Element): boolean {
  return element === document.documentElement;
}

export function sourceOf(ancestor: Element): EventTarget {
  return isPage(ancestor) ? document : ancestor;
}

/** The nearest scroll container in the flat tree, which is the one that `sticky` goes by. */
export function scrollingAncestor(element: Element): Element {
  const { documentElement: page, body } = document;
  const parent = flatParent(element);
  const scrolls = (candidate: Element) =>
    !/visible|clip/.test(getComputedStyle(candidate).overflowY);
  // The body's overflow belongs to the page, unless the root has its own.
  if (!parent || parent === page || (parent === body && !scrolls(page))) return page;
  return scrolls(parent) ? parent : scrollingAncestor(parent);
}
