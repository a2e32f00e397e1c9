import { runRenderer } from './flow-connector';

let serial = 0;

/** A renderer's output. It lives in the light DOM, where the app's styles reach it. */
export class RenderedContent {
  /** Goes where the content is to show. */
  readonly slot = document.createElement('slot');
  readonly root = document.createElement('div');

  constructor(private readonly host: HTMLElement) {
    this.slot.name = `content-${serial++}`;
    this.root.slot = this.slot.name;
    host.append(this.root);
  }

  /** Renders a row's fields; without them it shows nothing. */
  show(
    renderer: string,
    fields: Readonly<Record<string, unknown>> | undefined,
    key: number,
    index: number,
  ): void {
    this.slot.hidden = !fields;
    if (fields) runRenderer(this.host, renderer, this.root, fields, key, index);
  }

  dispose(): void {
    this.slot.remove();
    this.root.remove();
  }
}
