import { type Bookmark, OFFSTAGE, slotOf } from '../core/bookmarks';
import type { Way } from '../core/course';
import { KeyboardWatch } from '../core/keyboard-watch';
import { consume, isPlain, shareEscape } from '../core/keys';
import { isModifier, moveFocus } from '../core/move-focus';
import { firstControl, isTab, TabStop } from '../core/tab-stop';
import { isRightToLeft } from '../core/viewport';
import type { Alignment } from '../wire';
import type { List } from './list';
import { nextIndex } from './list-keys';
import { lineToHold, wheelSideways } from './snapping';

/**
 * Makes the list one tab stop, and moves the focus among its items. The focus belongs to an
 * item, not to an element or an index, so it survives while items are recycled or moved.
 */
export class ListFocus {
  readonly #stop: TabStop;
  readonly #keyboard: KeyboardWatch;
  /** Undefined until the user or the app has chosen an item. */
  #item: Bookmark | undefined;
  #element: HTMLElement | undefined;
  #reportedKey: number | undefined;
  /** The item's index when it was last drawn, and whether the list looped then. */
  #drawn = { item: 0, origin: 0 };
  /** Whether that element, or the next that stands for the item, is to get the keyboard. */
  #takesKeyboard = false;

  constructor(
    private readonly list: List,
    private readonly exit: HTMLElement,
  ) {
    const { container, loop } = list;
    this.#keyboard = new KeyboardWatch(container, () => loop.requestDraw());
    this.#stop = new TabStop(container, exit, () => this.#enter());
    container.addEventListener('mousedown', (event) => this.#pressed(event));
    container.addEventListener('focusin', (event) => this.#followControl(event));
    container.addEventListener('keydown', (event) => this.#keyDown(event));
    // Not on the press, or the item would leave the pointer before the click.
    container.addEventListener(
      'click',
      () => this.#alignment === 'auto' || this.#reveal({ smooth: true }),
    );
    loop.on('rest', () => this.#snap());
    // A finger that has come to rest before it lifts is followed by no scrolling.
    loop.scroller.addEventListener(
      'touchend',
      () => loop.driver.travelled && loop.noteScrolling(),
      { passive: true },
    );
    loop.scroller.addEventListener(
      'wheel',
      (event) => {
        if (list.geometry.horizontal && this.#alignment !== 'auto')
          wheelSideways(event, loop.scroller);
      },
      { passive: true },
    );
    loop.channel.onState('focusAlignment', () => this.#reveal({ quiet: true }));
    loop.channel.onCommand('focus', () => this.take());
    loop.channel.onCommand('focusIndex', ({ index, ticket }) => {
      const row = loop.laps.rowOf(index, this.#item?.index);
      this.#moveTo(row, { smooth: true, finish: loop.calls.begin(ticket) });
    });
  }

  /** The indexes that must stay in the DOM. */
  get pinned(): number[] {
    const { size } = this.list.loop.loader;
    return !this.#item || size === 0 ? [] : [Math.min(slotOf(this.#item), size - 1)];
  }

  get key(): number | undefined {
    return this.#item?.key;
  }

  get #alignment(): Alignment {
    return this.list.loop.channel.states.focusAlignment ?? 'auto';
  }

  /** Takes the keyboard from wherever it is. */
  take(): void {
    this.list.container.focus({ preventScroll: true });
  }

  /** At a fixed place, other items start with their first, and the same ones keep the focused one there. */
  renewed(kind: 'replaced' | 'refreshed'): void {
    if (!this.#item || this.#alignment === 'auto') return;
    const { laps } = this.list.loop;
    const { origin } = laps;
    // Turning the loop on or off gives other rows, but the same items.
    const first = origin === this.#drawn.origin ? origin : laps.rowOf(this.#drawn.item, origin);
    if (kind === 'replaced' || this.#item.standing !== 'placed')
      this.#choose(kind === 'replaced' ? first : this.#item.index);
    this.#reveal({ quiet: true });
  }

  /** Goes before anything that may take the focused element away. */
  noteKeyboard(): void {
    const active = this.list.loop.host.shadowRoot?.activeElement;
    this.#keyboard.beforeDraw();
    this.#takesKeyboard ||= [this.#element, this.list.container, this.exit].some(
      (e) => e === active,
    );
  }

  beforeDraw(): void {
    const { size, exact } = this.list.loop.loader;
    const item = this.#item;
    this.noteKeyboard();
    if (item && size > 0 && (item.standing === 'gone' || (exact && slotOf(item) >= size))) {
      this.#takesKeyboard ||= this.#keyboard.inside;
      this.#choose(Math.min(item.index, size - 1));
    }
  }

  afterDraw(): void {
    const { loop, pool } = this.list;
    const [index] = this.pinned;
    this.#drawn = { item: loop.laps.itemAt(this.#item?.index ?? 0), origin: loop.laps.origin };
    const watched = this.#keyboard.inside || loop.channel.states.reportsFocus;
    const item = index === undefined ? undefined : pool.views.get(index);
    if (item?.element !== this.#element) {
      this.#element?.part.remove('focused-item');
      this.#element = item?.element;
      this.#element?.part.add('focused-item');
    }
    const due = this.#takesKeyboard || this.#keyboard.dropped;
    if (due && loop.host.shadowRoot?.activeElement !== this.#element) moveFocus(this.#element);
    // With no item to take it, the keyboard waits on the list.
    if (due && document.activeElement === document.body) this.#stop.hold();
    if (this.#item && (due || watched)) loop.bookmarks.seek(this.#item);
    this.#takesKeyboard = false;
    this.#keyboard.afterDraw();
    const key = item?.data?.key;
    if (key !== undefined && key !== this.#reportedKey && loop.channel.states.reportsFocus) {
      this.#reportedKey = key;
      loop.channel.call('itemFocus', { key });
    }
  }

  #choose(index: number): void {
    const { bookmarks } = this.list.loop;
    if (this.#item?.standing === 'placed' && this.#item.index === index) return;
    bookmarks.release(this.#item);
    this.#item = bookmarks.at(index);
  }

  #moveTo(index: number, way: Way = {}): void {
    this.#choose(index);
    this.#reveal(way);
  }

  #reveal(way: Way = {}): void {
    const { loop, sections } = this.list;
    const index = this.#item && slotOf(this.#item);
    const align = this.#alignment;
    if (index === undefined || index === OFFSTAGE) return;
    const holds = align !== 'auto';
    if (sections.stuck.some((section) => section.index === index)) {
      way.finish?.(true);
      loop.requestDraw();
    } else {
      loop.scrollTo({ ...way, index, align, holds, smooth: way.smooth && holds });
    }
  }

  #enter(): void {
    const { loop } = this.list;
    const { index, offset } = loop.position;
    // A line that is cut off at the start would have to be scrolled to.
    this.#moveTo(this.#item?.index ?? (offset > 0 ? index + loop.lanes : index));
    loop.draw();
  }

  /** With a fixed place, the focus goes to the line that scrolling has left there. */
  #snap(): void {
    const { driver, lanes, course } = this.list.loop;
    const align = this.#alignment;
    if (align === 'auto' || driver.input.touching || (course.landing && driver.target?.commanded))
      return;
    const index = this.#item?.index;
    const { line, fills } = lineToHold(driver, align, index && Math.floor(index / lanes));
    this.#choose(line * lanes + ((index ?? 0) % lanes));
    if (!fills) this.#reveal({ smooth: true, quiet: true });
  }

  #pressed(event: MouseEvent): void {
    const item = this.list.itemOf(event);
    if (!item || item.index < 0) {
      // The container would take the focus, and scroll to the focused item.
      event.preventDefault();
      return;
    }
    if (event.shiftKey && this.list.selection.mode === 'multi') getSelection()?.removeAllRanges();
    this.#choose(item.index);
    requestAnimationFrame(() => this.list.loop.requestDraw());
  }

  #followControl(event: FocusEvent): void {
    const index = this.list.itemOf(event)?.index ?? -1;
    if (index >= 0 && index !== this.pinned[0]) this.#moveTo(index, { smooth: true });
  }

  #keyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const item = this.list.itemOf(event);
    // The key may come before the frame that draws the item which was just pressed.
    if (item && item.element !== this.#element) this.list.loop.draw();
    const element = this.#element;
    const inControl = item?.element !== event.composedPath()[0];
    // The browser would scroll to where the item is parked.
    if (inControl && item?.parked && !isModifier(event)) this.#reveal();
    const { channel } = this.list.loop;
    if (inControl && element && event.key === 'Escape' && isPlain(event)) {
      moveFocus(element);
      shareEscape(event, channel);
    } else if (!inControl && this.#navigate(event)) {
      consume(event, channel);
    } else if (!inControl && event.key === ' ') {
      // The browser would scroll.
      event.preventDefault();
    } else if (isTab(event) && (!inControl || !element)) {
      this.#stop.leave(event);
    }
  }

  #navigate(event: KeyboardEvent): boolean {
    const { loop, geometry, selection, wide } = this.list;
    const { key } = event;
    if (!this.#item || !this.#element || event.altKey) return false;
    // From an item whose index is not known, the keys lead on from where it was.
    const index = Math.min(this.#item.index, loop.loader.size - 1);
    if ((key === 'Enter' || key === 'F2') && isPlain(event)) {
      const control = firstControl(this.#element);
      this.#reveal();
      if (control) moveFocus(control);
      else if (key === 'Enter') this.#element.click();
      return !!control || key === 'Enter';
    }
    if (key === ' ') this.#reveal();
    if (selection.key(event, this.#item.row)) return true;
    if (wide.excess > 0 && /^Arrow(Left|Right)$/.test(key)) return false;
    const { from, to } = loop.frame?.visible ?? { from: 0, to: 0 };
    const { items } = loop.laps;
    const end = items && { Home: 0, End: items - 1 }[key];
    const next =
      end !== undefined
        ? loop.laps.rowOf(end, index)
        : nextIndex(index, key, {
            count: loop.loader.size,
            lanes: loop.lanes,
            page: Math.max(1, to - from - 1),
            horizontal: geometry.horizontal,
            rightToLeft: isRightToLeft(loop.host),
            wraps: loop.loader.exact && !!loop.channel.states.wrapAround,
          });
    if (next === undefined) return false;
    this.#moveTo(next, { smooth: Math.abs(next - index) <= (to - from) * loop.lanes });
    loop.draw();
    return true;
  }
}
