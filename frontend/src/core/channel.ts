import type { Calls, Commands, Message, States } from '../wire';

/** Carries a call to the server. The promise settles when its response has been handled. */
export type Transport = (name: string, json: string) => Promise<unknown>;

type Listener = (value: never) => void;

/** The element's end of the wire: the server's states and commands, and calls back to it. */
export class Channel {
  readonly states: Partial<States> = {};
  readonly #listeners = new Map<string, Listener[]>();

  constructor(private readonly transport: Transport) {}

  /** Never rejects: a call that failed on the server has been reported there. */
  call<Name extends keyof Calls>(name: Name, payload: Calls[Name]): Promise<unknown> {
    return this.transport(name, JSON.stringify(payload)).catch(() => undefined);
  }

  /** A listener that comes late, with a feature that is loaded on first use, hears the present value. */
  onState<Name extends keyof States>(name: Name, listener: (state: States[Name]) => void): void {
    this.#listen(`state ${name}`, listener);
    const state = this.states[name];
    if (state !== undefined) listener(state as States[Name]);
  }

  onCommand<Name extends keyof Commands>(
    name: Name,
    listener: (payload: Commands[Name]) => void,
  ): void {
    this.#listen(`command ${name}`, listener);
  }

  /** A built-in text in the app's language, with `{0}`, `{1}`, … filled in. */
  text(key: string, ...values: (string | number)[]): string {
    const text = this.states.texts?.[key] ?? key;
    return text.replace(/\{(\d)\}/g, (_, at) => String(values[Number(at)] ?? ''));
  }

  applyStates({ states = {} }: Message): void {
    Object.assign(this.states, states);
    for (const [name, state] of Object.entries(states)) this.#tell(`state ${name}`, state);
  }

  runCommands({ commands = [] }: Message): void {
    for (const [name, payload] of commands) this.#tell(`command ${name}`, payload);
  }

  #listen(topic: string, listener: Listener): void {
    this.#listeners.set(topic, [...(this.#listeners.get(topic) ?? []), listener]);
  }

  #tell(topic: string, value: unknown): void {
    for (const listener of this.#listeners.get(topic) ?? []) listener(value as never);
  }
}
