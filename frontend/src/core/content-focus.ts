import { resetRenderer } from './flow-connector';
import { moveFocus } from './move-focus';
import { openPopups } from './popups';
import { isFromControl } from './presses';
import { type ContentKeeper, contentOf, type RenderedContent } from './rendered-content';
import type { ScrollLoop } from './scroll-loop';
import { firstControl } from './tab-stop';

declare module '../wire' {
  interface Calls {
    /** Where a control has the keyboard. Details and a list's item have no column. */
    control: {
      readonly key?: number;
      readonly column?: number;
      /** It is being typed in or pressed, and must not be rebuilt. */
      readonly busy: boolean;
      readonly ticket: number;
    };
    /** Has the user told of input that could not be used. */
    notice: { readonly about: 'unsaved' | 'read_only' | 'several_cells' | 'late' };
  }
  interface Commands {
    controlHeard: number;
  }
}

type Input = HTMLInputElement | HTMLTextAreaElement;

/** Text in an input that the server may not have got. */
interface Draft {
  readonly content: RenderedContent;
  /** From the answer to this call on, the server keeps the input's component. */
  readonly ticket: number;
  /** Whether the input has fired its change event. */
  sent: boolean;
}

const TEXT_INPUTS =
  'textarea,[contenteditable],input:not([type=checkbox],[type=radio],[type=range],[type=file],[type=color])';

/**
 * Keeps the keyboard and the typed text in a renderer's content while its row is rendered again.
 * The server spares a component that is being typed in or pressed. One that it had rebuilt already, and any
 * other control, hands the focus and the text to its successor.
 */
export class ContentFocus implements ContentKeeper {
  readonly #drafts = new Map<Input, Draft>();
  #visit: { content: RenderedContent; typing: boolean; end: AbortController } | undefined;
  /** The control that was pressed last. */
  #press: { control: Element; content: RenderedContent; ticket: number; down: boolean } | undefined;
  #ticket = 0;
  #heard = 0;

  constructor(private readonly loop: ScrollLoop) {
    const { host, channel } = loop;
    const listen = (type: string, listener: (event: Event, target: Element) => void) =>
      host.addEventListener(
        type,
        (event) => listener(event, event.composedPath()[0] as Element),
        true,
      );
    listen('focusin', (event) => this.#enter(contentOf(event, host)));
    listen('mousedown', (event, target) => this.#pressed(event, target));
    listen('input', (event, target) => this.#typed(contentOf(event, host), target));
    listen('change', (_, target) => {
      const draft = this.#drafts.get(target as Input);
      if (draft) draft.sent = true;
      this.#forgetDelivered();
    });
    listen('keydown', (event, target) => {
      if ((event as KeyboardEvent).key === 'Enter' && target.localName === 'input')
        this.#submitted();
    });
    listen('click', (event) => {
      const isButton = (node: EventTarget) => (node as Element).matches?.('button,[role=button]');
      if (event.composedPath().some(isButton)) this.#submitted();
    });
    channel.onCommand('controlHeard', (ticket) => {
      this.#heard = ticket;
      this.#forgetDelivered();
    });
    host.addController({ hostDisconnected: () => this.#enter(undefined) });
  }

  rendering(content: RenderedContent): () => void {
    const { root } = content;
    const active = focusedIn(root);
    const steps = this.#draftsIn(content).map(([input, draft]) => this.#carry(root, input, draft));
    if (active) steps.unshift(keepFocus(content, active));
    // A Lit component has its input only after a microtask, and Flow may find one a task later.
    const run = (later: readonly ((retry: () => void) => void)[]) => {
      const [wait, ...rest] = later;
      while (steps[0]?.()) steps.shift();
      if (steps.length > 0) wait?.(() => run(rest));
    };
    return () => {
      run([queueMicrotask, setTimeout, requestAnimationFrame]);
      this.#checkPress();
    };
  }

  leaving(content: RenderedContent, disposed: boolean): void {
    const { channel } = this.loop;
    const removed = disposed && !channel.states.columns?.some(({ id }) => id === content.column);
    const drafts = this.#draftsIn(content);
    if (removed && drafts.length > 0) channel.call('notice', { about: 'unsaved' });
    // The change event must fire while the content's handlers still name its row.
    focusedIn(content.root)?.blur();
    for (const [input] of drafts) this.#drafts.delete(input);
    // What the user has typed, ticked or opened in its elements must not show for another row.
    resetRenderer(content.root);
    if (this.#visit?.content === content) this.#enter(undefined);
    content.keeper = undefined;
  }

  #draftsIn(content: RenderedContent): [Input, Draft][] {
    return [...this.#drafts].filter(([, draft]) => draft.content === content);
  }

  #enter(entered: RenderedContent | undefined): void {
    const content = entered?.key === undefined ? undefined : entered;
    if (content === this.#visit?.content) return;
    this.#visit?.end.abort();
    this.#visit = content && { content, typing: false, end: new AbortController() };
    if (this.#visit) {
      this.#visit.content.keeper = this;
      const options = { capture: true, signal: this.#visit.end.signal };
      for (const type of ['focusout', 'click']) addEventListener(type, this.#mayHaveLeft, options);
    }
    this.#tell();
  }

  /** A field's calendar can have the focus elsewhere in the page. */
  readonly #mayHaveLeft = (): void => {
    setTimeout(() => {
      const root = this.#visit?.content.root;
      if (root && !this.#press?.down && !focusedIn(root) && openPopups(root).length === 0)
        this.#enter(undefined);
    });
  };

  /** A control that is rebuilt between press and release gets no click. */
  #pressed(event: Event, control: Element): void {
    const { host } = this.loop;
    const content = contentOf(event, host);
    if (content) content.keeper = this;
    if (content?.key === undefined || !isFromControl(event, host) || control.matches(TEXT_INPUTS))
      return;
    const press = { control, content, ticket: this.#ticket + 1, down: true };
    this.#press = press;
    if (content === this.#visit?.content) this.#tell();
    else this.#enter(content);
    const released = new AbortController();
    const release = () => {
      released.abort();
      setTimeout(() => {
        press.down = false;
        this.#tell();
      });
    };
    for (const type of ['mouseup', 'dragend']) {
      addEventListener(type, release, { capture: true, signal: released.signal });
    }
  }

  /** Flow drops the click of a component that the server had rebuilt before it heard of the press. */
  #checkPress(): void {
    const press = this.#press;
    if (!press || press.ticket <= this.#heard || press.control.isConnected) return;
    this.#press = undefined;
    this.loop.channel.call('notice', { about: 'late' });
  }

  #typed(content: RenderedContent | undefined, target: Element): void {
    const visit = this.#visit;
    if (!visit || visit.content !== content || !target.matches(TEXT_INPUTS)) return;
    if (!visit.typing) {
      visit.typing = true;
      this.#tell();
    }
    if ('value' in target && visit.content.root.contains(target)) {
      this.#drafts.set(target as Input, {
        content: visit.content,
        ticket: this.#ticket,
        sent: false,
      });
    }
  }

  /** After Enter or a button the app may well mean to show the result, so it may rebuild. */
  #submitted(): void {
    const visit = this.#visit;
    if (!visit?.typing || openPopups(visit.content.root).length > 0) return;
    setTimeout(() => {
      for (const [input, draft] of this.#draftsIn(visit.content)) {
        if (draft.ticket <= this.#heard) this.#drafts.delete(input);
      }
      visit.typing = false;
      if (visit === this.#visit) this.#tell();
    });
  }

  #tell(): void {
    const { content, typing = false } = this.#visit ?? {};
    const busy = typing || (!!this.#press?.down && this.#press.content === content);
    const ticket = ++this.#ticket;
    this.loop.channel.call('control', {
      key: content?.key,
      column: content?.column,
      busy,
      ticket,
    });
  }

  #forgetDelivered(): void {
    for (const [input, { sent, ticket }] of this.#drafts) {
      if (sent && ticket <= this.#heard) this.#drafts.delete(input);
    }
  }

  /** @returns a step that puts the text back, and tells whether its input was there */
  #carry(root: HTMLElement, input: Input, { sent }: Draft): () => boolean {
    const { value, selectionStart, selectionEnd } = input;
    const find = successorOf(root, input);
    return () => {
      const next = find() as Input | undefined;
      if (!next) return false;
      if (next === input && (sent || next.value === value)) return true;
      this.#drafts.delete(input);
      if (next === focusedIn(root) && !sent) {
        next.select();
        // Only this counts as the user's own input, after which leaving fires a change event.
        document.execCommand(value ? 'insertText' : 'delete', false, value);
        if (selectionStart !== null) next.setSelectionRange(selectionStart, selectionEnd);
      } else {
        next.value = value;
        for (const type of ['input', 'change']) {
          next.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
        }
      }
      return true;
    };
  }
}

function focusedIn(root: HTMLElement): HTMLElement | undefined {
  const { activeElement } = root.getRootNode() as Document | ShadowRoot;
  return activeElement && root.contains(activeElement) ? (activeElement as HTMLElement) : undefined;
}

/** Finds the element that has the same place among its kind after the next rendering. */
function successorOf(root: HTMLElement, element: HTMLElement): () => HTMLElement | undefined {
  const kind = () => [...root.getElementsByTagName(element.localName)] as HTMLElement[];
  const at = kind().indexOf(element);
  return () => (element.isConnected ? element : kind()[at]);
}

/** @returns a step that focuses a control's successor, and tells whether it could */
function keepFocus({ root, slot }: RenderedContent, control: HTMLElement): () => boolean {
  const find = successorOf(root, control);
  return () => {
    if (focusedIn(root)) return true;
    // Meanwhile the cell has taken the focus, unless the user has gone elsewhere.
    const { activeElement: cell } = slot.getRootNode() as ShadowRoot;
    if (document.activeElement !== document.body && !cell?.contains(slot)) return true;
    moveFocus(find() ?? firstControl(root));
    return !!focusedIn(root);
  };
}
