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

/** Runs the function that a Flow renderer assigned to the host. */
export function runRenderer(
  host: HTMLElement,
  name: string,
  root: HTMLElement,
  fields: Readonly<Record<string, unknown>>,
  key: number,
  index: number,
): void {
  const renderer = (host as unknown as Record<string, Renderer | undefined>)[name];
  renderer?.(root, host, { item: { ...fields, key: String(key) }, index });
}
