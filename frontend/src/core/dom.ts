/** What is false, empty or missing stands for nothing. */
export type Content = Node | string | false | null | undefined;

/** Makes an element. A string among its content is text, never markup. */
export function h(
  tag: string,
  attributes: Readonly<Record<string, string | number | false | undefined>>,
  ...content: Content[]
): HTMLElement {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) element.setAttribute(name, String(value));
  }
  element.append(...content.map((part) => part || ''));
  return element;
}

/** Sets an element's children. One that equals its successor stays, and keeps focus and pointer. */
export function fill(parent: Element, content: readonly Content[]): void {
  const old = [...parent.childNodes];
  content.forEach((part, at) => {
    const node = part instanceof Node ? part : new Text(part || '');
    if (!old[at]) parent.append(node);
    else if (!old[at].isEqualNode(node)) old[at].replaceWith(node);
  });
  for (const node of old.slice(content.length)) node.remove();
}

/** The element that this one is laid out in, across slots and shadow roots. */
export function flatParent(element: Element): Element | undefined {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host
  );
}
