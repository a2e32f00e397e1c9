/** Runs in the page: mounts an element on a mock server, and reads it as its user sees it. */
import '../../../src/grid';
import '../../../src/list';
import '../../../src/features/editing';
import '../../../src/features/ranges';
import '../../../src/features/sheet';
import '../../../src/features/tree';
import type { Message, ScrollCommand } from '../../../src/wire';
import { type Data, MockServer } from './mock-server';

export interface Options extends Data {
  /** The page's markup, with one `<deep-grid>` or `<deep-list>` in it. */
  html?: string;
  /** Orders that come with the first response. */
  commands?: Message['commands'];
}

/** A drawn row. `top` is its distance below the header, and `bottom` above the viewport's end. */
export interface SeenRow {
  index: number;
  top: number;
  bottom: number;
  height: number;
  text: string;
}

/** What a step of a gesture has left on the screen. */
export interface SeenStep {
  /** Without those that stick. */
  rows: SeenRow[];
  /** The distances of the sticky section rows below the header. */
  stuck: number[];
  /** The number of rows whose style has changed. */
  restyled: number;
  /** The number of merged cells' labels that do not stick. */
  looseLabels: number;
  /** Labels that go under the header if the browser scrolls on to the last drawn row. */
  lostLabels: number;
}

const PATIENCE_MS = 20_000;
const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const rounded = (pixels: number) => Math.round(pixels * 10) / 10 + 0;

function textOf(node: Node): string {
  if (node instanceof HTMLSlotElement) return node.assignedNodes().map(textOf).join('');
  return node instanceof Text ? node.data : [...node.childNodes].map(textOf).join('');
}

export class Fixture {
  #host!: HTMLElement;
  #server!: MockServer;
  #release = () => {};
  readonly #errors: string[] = [];

  constructor() {
    addEventListener('error', ({ message }) => this.#errors.push(message));
  }

  async mount({ html = '<deep-grid></deep-grid>', commands, ...data }: Options): Promise<void> {
    document.body.innerHTML = html;
    scrollTo(0, 0);
    this.#host = document.querySelector('deep-grid, deep-list') as HTMLElement;
    this.#server = new MockServer(this.#host as never, data);
    this.#server.attach(commands);
    await this.settle();
  }

  takeErrors(): string[] {
    return this.#errors.splice(0);
  }

  /** Waits until all is loaded and still. Unless `toRest`, the gesture may count as going on. */
  async settle(toRest = true): Promise<void> {
    const deadline = performance.now() + PATIENCE_MS;
    let before = '';
    for (let calm = 0; calm < (toRest ? 5 : 2); ) {
      await nextFrame();
      const loading = this.#server.pending > 0 || this.count('[aria-busy=true]') > 0;
      const waiting =
        (loading && !this.#server.gate) || (toRest && this.#host.hasAttribute('scrolling'));
      const state = JSON.stringify([this.offsets(), this.drawn()]);
      calm = waiting || state !== before ? 0 : calm + 1;
      before = state;
      if (performance.now() > deadline) throw new Error(`Not settled: ${state}`);
    }
  }

  /** Scrolls by steps, and returns how far a row that stayed in view moved with each. */
  async steps(count: number, pixels: number, selector?: string): Promise<number[]> {
    const scroller = selector ? this.#find(selector) : this.#scroller;
    const moves = [];
    for (let step = 0; step < count; step++) {
      const before = this.visible().at(pixels < 0 ? 1 : -1) as SeenRow;
      scroller.scrollTop += pixels;
      await this.settle(false);
      const after = this.drawn().find(({ index }) => index === before.index);
      moves.push(rounded(before.top - (after?.top ?? Number.NaN)));
    }
    await this.settle();
    return moves;
  }

  /** Scrolls by steps within one task, so that no rest comes between them however slow it runs. */
  gesture(steps: number[]): SeenStep[] {
    const scroller = this.#scroller;
    const styles = new MutationObserver(() => {});
    styles.observe(this.#find('tbody'), { subtree: true, attributeFilter: ['style'] });
    const seen = steps.map((step) => {
      scroller.scrollTop += step;
      scroller.dispatchEvent(new Event('scroll'));
      const restyled = new Set(styles.takeRecords().map(({ target }) => target as Element));
      const stuck = this.attributes('[part~=stuck-row]', 'data-row-index').map((at) => +(at ?? -1));
      const drawn = this.drawn();
      const rows = drawn.filter(({ index }) => !stuck.includes(index));
      const labels = this.#all('[part=merged-cell-label]');
      return {
        rows,
        stuck: drawn.filter((row) => !rows.includes(row)).map(({ top }) => top),
        restyled: [...restyled].filter(({ localName }) => localName === 'tr').length,
        looseLabels: labels.filter((label) => getComputedStyle(label).top === 'auto').length,
        lostLabels: this.#labelsLostAfter(-(rows.at(-1)?.bottom ?? 0), labels),
      };
    });
    styles.disconnect();
    return seen;
  }

  /** Moves the thumb to a fraction of its track. */
  async drag(fraction: number, selector?: string): Promise<void> {
    const scroller = selector ? this.#find(selector) : this.#scroller;
    scroller.scrollTop = fraction * (scroller.scrollHeight - scroller.clientHeight);
    await this.settle();
  }

  async dragSideways(fraction: number): Promise<void> {
    const scroller = this.#scroller;
    const sign = scroller.matches(':dir(rtl)') ? -1 : 1;
    scroller.scrollLeft = sign * fraction * (scroller.scrollWidth - scroller.clientWidth);
    await this.settle();
  }

  /** Jumps on every frame, as a quick drag does, and returns the most elements that matched. */
  async fling(frames: number, selector: string): Promise<number> {
    let most = 0;
    for (let frame = 0; frame < frames; frame++) {
      this.#scroller.scrollTop += 5000;
      await nextFrame();
      most = Math.max(most, this.count(selector));
    }
    await this.settle();
    return most;
  }

  async send(message: Message): Promise<void> {
    this.#server.send(message);
    await this.settle();
  }

  /** Scrolls by the server's order, and returns the first visible row of each frame on the way. */
  async scrollTo(command: ScrollCommand): Promise<number[]> {
    const way = new Set<number>();
    this.#server.send({ commands: [['scroll', command]] });
    await Promise.resolve();
    let settled = false;
    const settling = this.settle().finally(() => {
      settled = true;
    });
    for (; !settled; await nextFrame()) way.add(this.visible()[0]?.index ?? -1);
    await settling;
    return [...way];
  }

  async grow(above: number, below: number): Promise<void> {
    this.#server.grow(above, below);
    await this.settle();
  }

  async restart(): Promise<void> {
    this.#server.restart();
    await this.settle();
  }

  /** Gives the server its answers to the next calls with this name. */
  answer(name: string, ...messages: Message[]): void {
    this.#server.answers.set(name, messages);
  }

  /** Selects a text in the page's text area, from which Ctrl+C then copies it. */
  offerText(text: string, times = 1): void {
    const area = this.#find('textarea') as HTMLTextAreaElement;
    area.value = text.repeat(times);
    area.focus();
    area.select();
  }

  holdReplies(): void {
    this.#server.gate = new Promise((resolve) => {
      this.#release = resolve;
    });
  }

  async releaseReplies(): Promise<void> {
    this.#server.gate = undefined;
    this.#release();
    await this.settle();
  }

  /** Answers the calls so far, and goes on holding those that follow. */
  async releaseReply(): Promise<void> {
    const release = this.#release;
    this.holdReplies();
    release();
    await this.settle();
  }

  /** The payloads of the calls with this name since they were last taken. */
  takeCalls(name: string): Record<string, unknown>[] {
    const calls = this.#server.calls.splice(0);
    return calls.filter((call) => call.name === name).map(({ payload }) => payload);
  }

  async style(selector: string, property: string, value: string): Promise<void> {
    this.#find(selector).style.setProperty(property, value);
    await this.settle();
  }

  /** Sets the height of a row's rendered content, as an image does when it has loaded. */
  async resizeContent(row: number, height: number): Promise<void> {
    const slot = this.#find(`[data-row-index="${row}"] slot`) as HTMLSlotElement;
    slot.assignedElements()[0]?.querySelector('button')?.style.setProperty('height', `${height}px`);
    await this.settle();
  }

  focus(selector: string): void {
    this.#find(selector).focus();
  }

  async scrollIntoView(selector: string, side: ScrollLogicalPosition): Promise<void> {
    this.#find(selector).scrollIntoView({ block: side, inline: side });
    await this.settle();
  }

  async moveInto(selector: string): Promise<void> {
    this.#find(selector).append(this.#host);
    await this.settle();
  }

  offsets(): { top: number; left: number; height: number } {
    const { scrollTop, scrollLeft, scrollHeight } = this.#scroller;
    return { top: scrollTop, left: scrollLeft, height: scrollHeight };
  }

  count(selector: string): number {
    return this.#all(selector).length;
  }

  attributes(selector: string, name: string): (string | null)[] {
    return this.#all(selector).map((element) => element.getAttribute(name));
  }

  /** An element's place in the window. The selector is tried in the page, then in the element. */
  box(selector: string): Record<'top' | 'bottom' | 'left' | 'right' | 'height', number> {
    const { top, bottom, left, right, height } = this.#find(selector).getBoundingClientRect();
    return { top, bottom, left, right, height };
  }

  /** The part of the scroller that lies below the header and within its scrollbars. */
  viewport(): Record<'top' | 'bottom' | 'left' | 'right', number> {
    const { clientLeft, clientWidth, clientHeight } = this.#scroller;
    const box = this.#scroller.getBoundingClientRect();
    const left = box.left + clientLeft;
    const { bottom: top } = this.box('thead');
    return { top, bottom: box.top + clientHeight, left, right: left + clientWidth };
  }

  drawn(): SeenRow[] {
    if (this.count('table') === 0) return [];
    const viewport = this.viewport();
    const rows = this.#all('tbody tr').map((row) => {
      const { top, bottom, height } = row.getBoundingClientRect();
      return {
        index: Number(row.dataset.rowIndex ?? -1),
        top: rounded(top - viewport.top),
        bottom: rounded(viewport.bottom - bottom),
        height: rounded(height),
        text: textOf(row.querySelector('td:last-of-type') ?? row),
      };
    });
    // The DOM is in order only at rest.
    return this.#host.hasAttribute('scrolling') ? rows.sort((a, b) => a.index - b.index) : rows;
  }

  visible(): SeenRow[] {
    return this.drawn().filter(({ top, bottom, height }) => Math.min(top, bottom) + height > 0.5);
  }

  row(index: number): SeenRow | undefined {
    return this.drawn().find((row) => row.index === index);
  }

  /** A list item's distance from the viewport's start and end along the scroll axis, and its size. */
  item(index: number): Record<'start' | 'end' | 'size', number> {
    const host = this.#host;
    const box = this.#find(`[data-row-index="${index}"]`).getBoundingClientRect();
    const port = host.getBoundingClientRect();
    if (!host.hasAttribute('horizontal')) {
      return { start: box.top - port.top, end: port.bottom - box.bottom, size: box.height };
    }
    const [left, right] = [box.left - port.left, port.right - box.right];
    const [start, end] = host.matches(':dir(rtl)') ? [right, left] : [left, right];
    return { start, end, size: box.width };
  }

  /** The cells of a merged column, and whether the label of each shows whole in the viewport. */
  runs(key: string) {
    const viewport = this.viewport();
    return this.#all(`td[data-column-key=${key}]`).map((cell) => {
      const label = (cell.firstElementChild as Element).getBoundingClientRect();
      return {
        row: Number(cell.parentElement?.dataset.rowIndex),
        span: Number(cell.ariaRowSpan ?? 1),
        height: rounded(cell.getBoundingClientRect().height),
        text: textOf(cell),
        inSight: label.top >= viewport.top - 0.5 && label.bottom <= viewport.bottom + 0.5,
      };
    });
  }

  /** The text of what has the focus, and whether any of it lies under something else. */
  focused(): { text: string; tag: string; covered: boolean } {
    const root = this.#host.shadowRoot as ShadowRoot;
    const element = (root.activeElement ?? document.activeElement) as Element;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const port = this.#scroller.getBoundingClientRect();
    const { clientWidth, clientHeight } = this.#scroller;
    const shows = (x: number, y: number) => {
      const hit = root.elementFromPoint(x, y);
      // WebKit's scrollbars float over the content. They take the pointer there, but hide nothing.
      const floating =
        hit === this.#scroller && x < port.left + clientWidth && y < port.top + clientHeight;
      return floating || element.contains(hit);
    };
    const covered = !shows(left + 2, top + 2) || !shows(right - 2, bottom - 2);
    return { text: textOf(element).trim(), tag: element.localName, covered };
  }

  /** Scrolls there and back without telling the element, as a compositor that runs ahead does. */
  #labelsLostAfter(pixels: number, labels: HTMLElement[]): number {
    const { scrollTop } = this.#scroller;
    this.#scroller.scrollTop += pixels;
    const { top } = this.viewport();
    const lost = labels.filter((label) => {
      const own = label.getBoundingClientRect();
      const cell = (label.parentElement as Element).getBoundingClientRect();
      return own.top < top - 1 && own.bottom < cell.bottom - 2;
    });
    this.#scroller.scrollTop = scrollTop;
    return lost.length;
  }

  get #scroller(): HTMLElement {
    return this.#find('[part~=scroller]');
  }

  #all(selector: string): HTMLElement[] {
    return [...(this.#host.shadowRoot?.querySelectorAll<HTMLElement>(selector) ?? [])];
  }

  #find(selector: string): HTMLElement {
    const element = document.querySelector<HTMLElement>(selector) ?? this.#all(selector)[0];
    if (!element) throw new Error(`Nothing matches ${selector}`);
    return element;
  }
}

Object.assign(globalThis, { fixture: new Fixture() });
