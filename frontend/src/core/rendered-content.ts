import { runRenderer } from './flow-connector';
import type { Row } from './tile-cache';

/** Looks after what the user has begun in a content, when that changes. */
export interface ContentKeeper {
  /** The same row is rendered again. What it returns is called afterwards. */
  rendering(content: RenderedContent): () => void;
  /** The content is about to show another row or none, or to be disposed of. */
  leaving(content: RenderedContent, disposed: boolean): void;
}

let serial = 0;
const contents = new WeakMap<EventTarget, RenderedContent>();

/** The content of this host that an event happened in. */
export function contentOf(event: Event, host: Element): RenderedContent | undefined {
  const root = event.composedPath().find((node) => (node as Node).parentNode === host);
  return root && contents.get(root);
}

/** A renderer's output. It lives in the light DOM, where the app's styles reach it. */
export class RenderedContent {
  /** Goes where the content is to show. */
  readonly slot = document.createElement('slot');
  readonly root = document.createElement('div');
  /** The key of the row that it shows. */
  key: number | undefined;
  /** Set once the user has been in it. */
  keeper: ContentKeeper | undefined;

  /** @param column the id of its column, if it is a cell's */
  constructor(
    private readonly host: HTMLElement,
    readonly column?: number,
  ) {
    this.slot.name = `content-${serial++}`;
    this.root.slot = this.slot.name;
    contents.set(this.root, this);
    host.append(this.root);
  }

  /** Renders a row's fields; without them it shows nothing. */
  show(
    renderer: string,
    fields: Readonly<Record<string, unknown>> | undefined,
    row: Row | undefined,
    index: number,
  ): void {
    const { key = 0, extras = {} } = row ?? {};
    const same = !!fields && key === this.key;
    if (!same) this.keeper?.leaving(this, false);
    const rendered = same ? this.keeper?.rendering(this) : undefined;
    this.key = fields && key;
    this.slot.hidden = !fields;
    if (fields) {
      runRenderer(this.host, renderer, this.root, {
        item: { key: String(key), ...fields },
        index,
        selected: !!extras.selected,
        detailsOpened: !!extras.details,
        expanded: !!extras.expanded,
        level: (extras.node?.[0] ?? 1) - 1,
      });
    }
    rendered?.();
  }

  dispose(): void {
    this.keeper?.leaving(this, true);
    this.slot.remove();
    this.root.remove();
  }
}
