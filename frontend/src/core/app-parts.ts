declare module '../wire' {
  interface RowExtras {
    /** The app's part names, separated by spaces. */
    readonly part?: string;
  }
}

/**
 * Gives a recycled element the part names that the app generated, in place of those from before.
 *
 * @returns those that it added. A name that the element had already is not the app's to take away.
 */
export function nameParts(
  element: Element,
  names: string | undefined,
  before: readonly string[] = [],
): string[] {
  element.part.remove(...before);
  const added = names?.split(/\s+/).filter((name) => name && !element.part.contains(name)) ?? [];
  element.part.add(...added);
  return added;
}
