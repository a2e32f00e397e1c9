import type { ReactiveElement } from 'lit';
import { Pool } from '../core/pool';
import type { Frame } from '../core/scroll-driver';
import { ScrollLoop, type View } from '../core/scroll-loop';
import { Sections } from '../core/sections';
import { ItemEvents, isFromControl } from '../features/items/item-events';
import { ItemSelection } from '../features/items/item-selection';
import { ItemAnimation } from './item-animation';
import { ItemSizes } from './item-sizes';
import { ItemView } from './item-view';
import { ListFocus } from './list-focus';
import { ListGeometry } from './list-geometry';
import { ITEM_CELL } from './list-wire';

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

  readonly #animation: ItemAnimation;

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
    this.geometry = new ListGeometry(this, find('#track'));
    this.sizes = new ItemSizes(this);
    this.sections = new Sections(loop, (index, row) => this.sizes.lineSizeOf(index, row));
    this.selection = new ItemSelection(loop, container, () => loop.requestDraw());
    this.focus = new ListFocus(this, find('#exit'));
    this.#animation = new ItemAnimation(this);
    const events = new ItemEvents(loop, container, (event) => {
      const key = this.itemOf(event)?.data?.key;
      return key === undefined ? undefined : { key };
    });

    host.addController({ hostDisconnected: () => events.cancelHover() });
    container.addEventListener('click', (event) => this.#clicked(event));
    loop.on('rows', ({ moved }) => moved === undefined || this.#renewed(moved));
    loop.channel.onState('label', (label) => {
      container.ariaLabel = label;
    });
    for (const state of ['texts', 'itemRenderer', 'itemPlaceholder'] as const) {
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
      sections.update(frame, geometry.before);
      const wanted = new Set([...sections.stuck.map(({ index }) => index), ...focus.pinned]);
      for (let index = from; index < to; index++) wanted.add(index);
      this.pool.assign(wanted);
      const role = selectable ? 'listbox' : 'list';
      const orientation = selectable && geometry.horizontal ? 'horizontal' : null;
      if (role !== container.role) container.role = role;
      if (orientation !== container.ariaOrientation) container.ariaOrientation = orientation;
    }

    let leading = 0;
    for (const [index, item] of this.pool.views) {
      const stuck = sections.stuck.find((section) => section.index === index);
      const parked = !stuck && (index < from || index >= to);
      // The focused item keeps what it showed while its data is out of the window.
      const kept = parked && item.index === index ? item.data : undefined;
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
      cache.to >= Math.min(size, frame.visible.to * lanes) &&
      this.sizes.isSettled()
    );
  }

  demand(): ReturnType<View['demand']> {
    const pinned = this.focus.pinned.flatMap((at) => this.pool.views.get(at)?.data?.key ?? []);
    return { neededColumns: [], wantedColumns: [ITEM_CELL], pinned };
  }

  coveredBefore(line: number): number {
    return Math.max(0, this.sections.coveredBefore(line) - this.geometry.before);
  }

  #clicked(event: MouseEvent): void {
    const item = this.itemOf(event);
    // The second click of a double click would undo the first.
    if (!item || event.detail > 1 || isFromControl(event, this.loop.host)) return;
    this.selection.toggle(item.index, event.shiftKey);
  }

  /** Lets each drawn item follow its key into a new generation. */
  #renewed(moved: number | null): void {
    const { cache } = this.loop.loader;
    this.focus.beforeDraw();
    if (moved === null) {
      for (const item of this.pool.views.values()) item.data = undefined;
    } else {
      this.#animation.capture();
      const gone = this.pool.move((item, index) => {
        const found = item.data && cache.indexOf(item.data.key);
        if (index < 0) return index;
        if (found !== undefined || !item.parked) return found;
        item.index = Math.max(0, index + moved);
        return item.index;
      });
      for (const item of gone) this.#animation.remove(item);
    }
    this.pool.invalidate();
    this.focus.renewed(moved);
  }
}
