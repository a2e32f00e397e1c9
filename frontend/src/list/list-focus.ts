import { moveFocus } from '../core/move-focus';
import { firstControl, isTab, TabStop } from '../core/tab-stop';
import { isRightToLeft } from '../core/viewport';
import type { Alignment } from '../wire';
import type { List } from './list';
import { nextIndex } from './list-keys';

/**
 * Makes the list one tab stop, and moves the focus among its items. The focus belongs to an
 * index, not to an element, so it survives while items are recycled or out of sight.
 */
export class ListFocus {
  readonly #stop: TabStop;
  /** Undefined until the user or the app has chosen an item. */
  #index: number | undefined;
  #element: HTMLElement | undefined;
  #key: number | undefined;
  #reportedKey: number | undefined;
  #hadFocus = false;

  constructor(
    private readonly list: List,
    private readonly exit: HTMLElement,
  ) {
    const { container, loop } = list;
    this.#stop = new TabStop(container, exit, () => this.#enter());
    container.addEventListener('mousedown', (event) => this.#pressed(event));
    container.addEventListener('focusin', (event) => this.#followControl(event));
    container.addEventListener('keydown', (event) => this.#keyDown(event));
    // Not on the press, or the item would leave the pointer before the click.
    container.addEventListener('click', () => this.#alignment === 'auto' || this.#reveal(true));
    loop.on('rest', () => this.#snap());
    loop.channel.onState('focusAlignment', () => this.#reveal(false));
    loop.channel.onCommand('focus', () => this.take());
    loop.channel.onCommand('focusIndex', (index) => this.#moveTo(index, true));
  }

  /** The indexes that must stay in the DOM. */
  get pinned(): number[] {
    const { size } = this.list.loop.loader;
    return this.#index === undefined || size === 0 ? [] : [Math.min(this.#index, size - 1)];
  }

  get #alignment(): Alignment {
    return this.list.loop.channel.states.focusAlignment ?? 'auto';
  }

  /** Takes the keyboard from wherever it is. */
  take(): void {
    this.list.container.focus({ preventScroll: true });
  }

  /** Stays with its item in a new generation, or lets go if the items are others. */
  renewed(moved: number | null): void {
    const found =
      this.#key === undefined ? undefined : this.list.loop.loader.cache.indexOf(this.#key);
    if (this.#index === undefined) return;
    this.#index = moved === null ? 0 : (found ?? Math.max(0, this.#index + moved));
    if (moved !== null && this.#alignment !== 'auto') this.#reveal(false);
  }

  beforeDraw(): void {
    const active = this.list.loop.host.shadowRoot?.activeElement;
    this.#hadFocus ||= [this.#element, this.list.container, this.exit].some((e) => e === active);
  }

  afterDraw(): void {
    const { loop, pool } = this.list;
    const [index] = this.pinned;
    if (index !== undefined && loop.loader.exact) this.#index = index;
    const item = index === undefined ? undefined : pool.views.get(index);
    if (item?.element !== this.#element) {
      this.#element?.part.remove('focused-item');
      this.#element = item?.element;
      this.#element?.part.add('focused-item');
    }
    if (this.#hadFocus && loop.host.shadowRoot?.activeElement !== this.#element) {
      moveFocus(this.#element);
    }
    this.#hadFocus = false;
    const key = item?.data?.key;
    this.#key = key;
    if (key !== undefined && key !== this.#reportedKey && loop.channel.states.reportsFocus) {
      this.#reportedKey = key;
      loop.channel.call('itemFocus', { key });
    }
  }

  #moveTo(index: number, smooth: boolean): void {
    this.#index = index;
    this.#reveal(smooth);
  }

  #reveal(smooth: boolean): void {
    const { loop, sections } = this.list;
    const index = this.#index;
    const align = this.#alignment;
    if (index === undefined) return;
    if (sections.stuck.some((section) => section.index === index)) loop.requestDraw();
    else loop.scrollTo({ index, align, smooth: smooth && align !== 'auto' });
  }

  #enter(): void {
    const { loop } = this.list;
    const { index, offset } = loop.position;
    // A line that is cut off at the start would have to be scrolled to.
    this.#moveTo(this.#index ?? (offset > 0 ? index + loop.lanes : index), false);
    loop.draw();
  }

  /** With a fixed place, the focus goes to the line that scrolling has left there. */
  #snap(): void {
    const { driver, lanes, landing } = this.list.loop;
    if (this.#alignment === 'auto' || landing) return;
    const line = driver.layout.positionAt(driver.offset + driver.extent / 2).index;
    this.#moveTo(line * lanes + ((this.#index ?? 0) % lanes), true);
  }

  #pressed(event: MouseEvent): void {
    const item = this.list.itemOf(event);
    if (!item || item.index < 0) {
      // The container would take the focus, and scroll to the focused item.
      event.preventDefault();
      return;
    }
    if (event.shiftKey && this.list.selection.mode === 'multi') getSelection()?.removeAllRanges();
    this.#index = item.index;
    requestAnimationFrame(() => this.list.loop.requestDraw());
  }

  #followControl(event: FocusEvent): void {
    const index = this.list.itemOf(event)?.index ?? -1;
    if (index >= 0 && index !== this.pinned[0]) this.#moveTo(index, true);
  }

  #keyDown(event: KeyboardEvent): void {
    const element = this.#element;
    if (event.defaultPrevented || event.isComposing) return;
    const inControl = this.list.itemOf(event)?.element !== event.composedPath()[0];
    if (inControl ? event.key === 'Escape' && element : this.#navigate(event)) {
      if (inControl) moveFocus(element);
      event.preventDefault();
      event.stopPropagation();
    } else if (isTab(event) && (!inControl || !element)) {
      this.#stop.leave(event);
    }
  }

  #navigate(event: KeyboardEvent): boolean {
    const { loop, geometry, selection } = this.list;
    const { key } = event;
    const [index] = this.pinned;
    if (index === undefined || !this.#element || event.altKey) return false;
    if (key === 'Enter' || key === 'F2') {
      const control = firstControl(this.#element);
      this.#reveal(false);
      if (control) moveFocus(control);
      else if (key === 'Enter') this.#element.click();
      return true;
    }
    if (key === ' ') this.#reveal(false);
    if (selection.key(event, index)) return true;
    const { from, to } = loop.frame?.visible ?? { from: 0, to: 0 };
    const next = nextIndex(index, key, {
      count: loop.loader.size,
      lanes: loop.lanes,
      page: Math.max(1, to - from - 1),
      horizontal: geometry.horizontal,
      rightToLeft: isRightToLeft(loop.host),
      wraps: loop.loader.exact && !!loop.channel.states.wrapAround,
    });
    if (next === undefined) return key === ' ';
    this.#moveTo(next, Math.abs(next - index) <= (to - from) * loop.lanes);
    loop.draw();
    return true;
  }
}
