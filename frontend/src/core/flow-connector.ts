/** All that the elements know about Vaadin Flow. */
import type { Transport } from './channel';

interface FlowElement extends HTMLElement {
  $server?: { receive(name: string, json: string): Promise<unknown> };
  /** Messages that Flow delivered before this module was loaded. */
  _inbox?: string[];
}

/** What a template reads as `model`. It has the members that Vaadin's grid gives it. */
export interface ItemModel {
  readonly item: Readonly<Record<string, unknown>>;
  readonly index: number;
  readonly selected: boolean;
  readonly detailsOpened: boolean;
  readonly expanded: boolean;
  /** The depth in a tree, from zero. */
  readonly level: number;
}

type Renderer = (root: HTMLElement, owner: HTMLElement, model: ItemModel) => void;

export function flowTransport(host: FlowElement): Transport {
  return (name, json) =>
    (host.isConnected ? host.$server?.receive(name, json) : undefined) ?? Promise.resolve();
}

export function takeEarlyMessages(host: FlowElement): string[] {
  return host._inbox?.splice(0) ?? [];
}

/** Runs the function of a Flow renderer. The host has it, or the renderer's own element, by name. */
export function runRenderer(
  host: HTMLElement,
  name: string,
  root: HTMLElement,
  model: ItemModel,
): void {
  type Owner = Record<string, Renderer | undefined> & { path?: string };
  const found = (host as unknown as Record<string, Owner | Renderer | undefined>)[name];
  if (typeof found === 'function') found(root, host, model);
  // A ColumnPathRenderer has no function, and names the field that holds its text.
  else if (found?.path !== undefined) root.textContent = String(model.item[found.path] ?? '');
  else found?.[name]?.(root, host, model);
}

/** Has the next run start from an empty root, and not update the elements that are there. */
export function resetRenderer(root: HTMLElement & { __litRenderer?: unknown }): void {
  root.__litRenderer = undefined;
}
