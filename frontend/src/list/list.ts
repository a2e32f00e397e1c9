import type { ReactiveElement } from 'lit';
import { OFFSTAGE } from '../core/bookmarks';
import { Pool } from '../core/pool';
import { Presses } from '../core/presses';
import type { Frame } from '../core/scroll-driver';
import { type RowsChange, ScrollLoop, type View } from '../core/scroll-loop';
import { Sections } from '../core/sections';
import type { Row } from '../core/tile-cache';
import { ItemEvents } from '../features/items/item-events';
import { ItemSelection } from '../features/items/item-selection';
import { ItemAnimation } from './item-animation';
import { ItemSizes } from './item-sizes';
import { ItemView } from './item-view';
import { ListFocus } from './list-focus';
import { ListGeometry } from './list-geometry';
import { ITEM_CELL } from './list-wire';
import { SkeletonItems } from './skeleton-items';
import { WideItems } from './wide-items';

/**
 * The parts of one `<deep-list>`. Only the container of the drawn items is placed in the track;
 * the items flow in it, so that the browser lays out lanes, gaps and either text direction.
 */
export class List implements View {
  readonly loop: ScrollLoop;
  readonly container: HTMLElement;
  readonly geometry: ListGeometry;
  readonly sizes: ItemSizes;
  readonly selection: ItemSelection;
  readonly focus: ListFocus;
  readonly pool: Pool<ItemView>;
  readonly sections: Sections;
  readonly wide: WideItems;

  readonly #animation: ItemAnimation;
  readonly #skeleton = new SkeletonItems(this);

  constructor(host: ReactiveElement) {
    const find = (selector: string) => host.renderRoot.querySelector(selector) as HTMLElement;
    const loop = new ScrollLoop(host, find('[part=scroller]'), find('#status'), this);
    const container = find('#items');
    this.loop = loop;
    this.container = container;
    this.pool = new Pool(
      container,
      () => new ItemView(loop),
      (item) => this.sizes.forget(item),
    );
    this.wide = new WideItems(this);
    this.geometry = new ListGeometry(this, find('#track'));
    this.sizes = new ItemSizes(this);
    this.sections = new Sections(loop, (index, row) => this.sizes.lineSizeOf(index, row));
    this.selection = new ItemSelection(loop, container, () => loop.requestDraw());
    this.focus = new ListFocus(this, find('#exit'));
    this.#animation = new ItemAnimation(this);
    const presses = new Presses(loop, container, (event) => {
      const row = this.itemOf(event)?.data;
      return row && { row };
    });
    // First, so that the app's click listener sees what the click has selected.
    container.addEventListener('click', (event) => {
      const aim = presses.aimOf(event);
      // The second click of a double click would undo the first.
      if (aim && !aim.onControl && event.detail <= 1)
        this.selection.toggle(aim.row, event.shiftKey);
    });
    const events = new ItemEvents(loop, container, presses, () => true);
    host.addController({ hostDisconnected: () => events.cancelHover() });
    loop.on('rows', (change) => this.#rowsCame(change));
    loop.channel.onState('label', (label) => {
      container.ariaLabel = label;
    });
    loop.channel.onState('lap', (lap) => loop.scroller.classList.toggle('looping', !!lap));
    for (const state of ['lap', 'texts', 'itemRenderer', 'itemPlaceholder'] as const) {
      loop.channel.onState(state, () => this.pool.invalidate());
    }
  }

  /** The item that an event happened in, also if it came from a renderer's content. */
  itemOf(event: Event): ItemView | undefined {
    const path = event.composedPath();
    return [...this.pool.views.values()].find(({ element }) => path.includes(element));
  }

  resizeTrack(length: number): void {
    this.geometry.resizeTrack(length);
  }

  draw(frame: Frame, placeOnly: boolean): void {
    const { loop, geometry, sections, selection, sizes, focus, container } = this;
    const from = frame.from * loop.lanes;
    const to = Math.min(loop.loader.size, frame.to * loop.lanes);
    const selectable = selection.mode !== 'none';
    focus.beforeDraw();
    if (!placeOnly) {
      this.#followItems('loaded');
      sections.update(frame, geometry.before);
      const wanted = new Set([...sections.stuck.map(({ index }) => index), ...focus.pinned]);
      for (let index = from; index < to; index++) wanted.add(index);
      this.pool.assign(wanted);
      this.#skeleton.draw();
      const role = selectable ? 'listbox' : 'list';
      const orientation = selectable && geometry.horizontal ? 'horizontal' : null;
      if (role !== container.role) container.role = role;
      if (orientation !== container.ariaOrientation) container.ariaOrientation = orientation;
    }

    let leading = 0;
    const focused = this.#focusedView();
    for (const [index, item] of this.pool.views) {
      const stuck = sections.stuck.find((section) => section.index === index);
      const parked = !stuck && (index < from || index >= to);
      // The focused item keeps what it showed while its data is out of the window.
      const kept = item === focused && item.index === index ? item.data : undefined;
      const data = stuck?.row ?? loop.loader.cache.get(index) ?? kept;
      const changed = !placeOnly && item.show(index, data, selectable ? 'option' : 'listitem');
      item.place(parked, stuck, geometry.horizontal);
      sizes.itemDrawn(item, changed, frame);
      selection.paint(item.element, data, 'selected-item');
      if (stuck && index < from) leading += sizes.lineSizeOf(index, stuck.row) ?? stuck.height;
    }
    geometry.place(frame, leading);
    focus.afterDraw();
    if (sizes.isSettled()) this.#animation.play();
  }

  isSettled(): boolean {
    const { loader, frame, lanes } = this.loop;
    const { cache, size } = loader;
    return (
      !!frame &&
      cache.from <= frame.from * lanes &&
      (size === 0 || cache.columns.has(ITEM_CELL)) &&
      cache.to >= Math.min(size, frame.visible.to * lanes) &&
      this.sizes.isSettled()
    );
  }

  demand(): ReturnType<View['demand']> {
    const { pace, channel, host } = this.loop;
    // The focused item may hold a control that is in use.
    const deferred =
      pace === 'fast' && channel.states.itemsDeferred && !host.querySelector(':focus');
    const columns = deferred ? [] : [ITEM_CELL];
    return { neededColumns: columns, wantedColumns: columns };
  }

  drawnAt(index: number): Row | undefined {
    return this.pool.views.get(index)?.data;
  }

  coveredBefore(line: number): number {
    return Math.max(0, this.sections.coveredBefore(line) - this.geometry.before);
  }

  #rowsCame({ kind }: RowsChange): void {
    this.focus.noteKeyboard();
    if (kind === 'refreshed') this.#animation.capture();
    this.#followItems(kind);
    if (kind !== 'loaded') this.focus.renewed(kind);
  }

  /** A sticky section item from before the window is only a copy. */
  #focusedView(): ItemView | undefined {
    const { key } = this.focus;
    for (const [index, item] of key === undefined ? [] : this.pool.views) {
      if (item.data?.key === key && (index >= 0 || index === OFFSTAGE)) return item;
    }
    return undefined;
  }

  /** Moves views along with their keys: all of them in a new generation, and else the focused one. */
  #followItems(kind: RowsChange['kind']): void {
    const { cache } = this.loop.loader;
    const focused = this.#focusedView();
    const slot = focused && this.focus.pinned[0];
    if (kind === 'loaded' && focused?.index === slot) return;
    const gone = this.pool.move((item, index) => {
      const found =
        kind !== 'loaded' && index >= 0 ? item.data && cache.indexOf(item.data.key) : index;
      if (item !== focused) return found === slot ? undefined : found;
      item.index = slot ?? index;
      return slot;
    });
    this.pool.invalidate();
    for (const item of gone) this.#animation.remove(item);
  }
}
