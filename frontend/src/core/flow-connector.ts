/** All that the elements know about Vaadin Flow. */
import type { Transport } from './channel';

interface FlowElement extends HTMLElement {
  $server?: { receive(name: string, json: string): Promise<unknown> };
  /** Messages that Flow delivered before this module was loaded. */
  _inbox?: string[];
}

type Renderer = (
  root: HTMLElement,
  owner: HTMLElement,
  model: { item: Record<string, unknown>; index: number },
) => void;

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
  fields: Readonly<Record<string, unknown>>,
  key: number,
  index: number,
): void {
  type Owner = Record<string, Renderer | undefined>;
  const found = (host as unknown as Record<string, Owner | Renderer | undefined>)[name];
  const renderer = typeof found === 'function' ? found : found?.[name];
  renderer?.(root, host, { item: { ...fields, key: String(key) }, index });
}

/** Has the next run start from an empty root, and not update the elements that are there. */
export function resetRenderer(root: HTMLElement & { __litRenderer?: unknown }): void {
  root.__litRenderer = undefined;
}
