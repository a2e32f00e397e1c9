import type { ScrollLoop } from './scroll-loop';
import type { Row } from './tile-cache';

/** The loaded row under an event, and the id of its column if the event is on a cell. */
export interface Aim {
  readonly row: Row;
  readonly column?: number;
}

export interface Press extends Aim {
  readonly element: EventTarget | undefined;
  /** It is on a control of a renderer's content, which keeps its clicks. */
  readonly onControl: boolean;
}

/** A pointer that moves no further than this between press and release has clicked. */
const CLICK_PIXELS = 4;

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,[contenteditable],[tabindex],[role=button]';

/** Whether an event began in a control of the content that a renderer gave to the host. */
export function isFromControl(event: Event, host: Element): boolean {
  const path = event.composedPath();
  const content = path.findIndex((node) => (node as Node).parentNode === host);
  return path
    .slice(0, content + 1)
    .some((node) => node instanceof Element && (node.matches(CONTROLS) || 'focusElement' in node));
}

/** Gives a click the row that was under the pointer when it went down, wherever that is by now. */
export class Presses {
  #down: MouseEvent | undefined;
  #last: Press | undefined;
  /** The first press of a double click. */
  #first: Press | undefined;

  constructor(
    private readonly loop: ScrollLoop,
    surface: HTMLElement,
    private readonly locate: (event: Event) => Aim | undefined,
  ) {
    const pressed = (event: MouseEvent) => {
      this.#down = event;
      this.#last = this.#under(event);
      if (event.detail <= 1) this.#first = this.#last;
    };
    surface.addEventListener('mousedown', pressed, true);
  }

  /** What a mouse event is meant for. Dragging over text to mark it is no click. */
  aimOf(event: Event): Press | undefined {
    const down = this.#down;
    const { type, detail, button, clientX, clientY } = event as MouseEvent;
    const follows = type === 'contextmenu' ? button === 2 : detail > 0;
    if (!down || !follows || button !== down.button) return this.#under(event);
    const press = type === 'dblclick' ? this.#first : this.#last;
    if (Math.hypot(clientX - down.clientX, clientY - down.clientY) > CLICK_PIXELS) {
      const under = this.#under(event);
      const stayed = under?.row.key === press?.row.key && under?.column === press?.column;
      const marked = type === 'click' && !(event as MouseEvent).shiftKey && String(getSelection());
      return (stayed && !marked) || type === 'contextmenu' ? under : undefined;
    }
    const { cache } = this.loop.loader;
    return press && { ...press, row: cache.get(cache.indexOf(press.row.key) ?? -1) ?? press.row };
  }

  #under(event: Event): Press | undefined {
    const aim = this.locate(event);
    const [element] = event.composedPath();
    return aim && { ...aim, element, onControl: isFromControl(event, this.loop.host) };
  }
}
