type Openable = Element & { opened?: unknown };

/** An element and all in it, also behind shadow roots. */
export function withDescendants(element: Element): Element[] {
  const children = [...(element.shadowRoot?.children ?? []), ...element.children];
  return [element, ...children.flatMap(withDescendants)];
}

/** The fields in an element whose list or calendar is open, the outermost first. */
export function openPopups(element: Element): Openable[] {
  return withDescendants(element).filter(
    (each: Openable) =>
      each.opened === true && !/tooltip|details|accordion|overlay/.test(each.localName),
  );
}
