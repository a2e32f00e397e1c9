import { nameParts } from '../core/app-parts';
import { RenderedContent } from '../core/rendered-content';
import type { ScrollLoop } from '../core/scroll-loop';
import type { Sections } from '../core/sections';
import type { Row } from '../core/tile-cache';
import { ITEM_CELL } from './list-wire';

/** A pooled item. */
export class ItemView {
  readonly element = document.createElement('div');
  /** Below zero for a sticky section item whose index is not known. */
  index = Number.NaN;
  /** Undefined while it is loading. */
  data: Row | undefined;
  /** It is drawn out of sight, only to keep the focus. */
  parked = false;

  readonly #text = document.createTextNode('');
  #content: RenderedContent | undefined;
  #renderer: string | null | undefined;
  #placeholder: RenderedContent | undefined;
  #placeholderId = 0;
  #parts: string[] = [];
  #place = '';
  #size = '';
  #standing = '';
  #dirty = true;

  constructor(private readonly loop: ScrollLoop) {
    const { element } = this;
    element.tabIndex = -1;
    element.part.add('item');
    element.append(this.#text);
  }

  /** Whether it lacks its data, or the content that was put off while scrolling. */
  get waiting(): boolean {
    return !this.data?.cells.has(ITEM_CELL);
  }

  invalidate(): void {
    this.#dirty = true;
  }

  /** @returns whether it now shows other data */
  show(index: number, data: Row | undefined, role: string): boolean {
    const { loader, laps } = this.loop;
    const changed = this.#dirty || index !== this.index || data !== this.data;
    this.index = index;
    this.data = data;
    this.#dirty = false;
    if (changed) this.#paint();
    const [item, count] = [laps.itemAt(index), laps.items ?? (loader.exact ? loader.size : -1)];
    const standing = `${item} ${count} ${role}`;
    if (standing !== this.#standing) this.#number(item, count, role);
    this.#standing = standing;
    return changed;
  }

  place(parked: boolean, stuck: Sections['stuck'][number] | undefined, horizontal: boolean): void {
    const place = `${parked} ${stuck?.top} ${horizontal} ${this.waiting}`;
    if (place === this.#place) return;
    this.#place = place;
    this.parked = parked;
    const { classList, part, style } = this.element;
    classList.toggle('parked', parked);
    // Nothing is loaded for a parked item, so it would be busy for ever.
    this.element.ariaBusy = !this.waiting || parked ? null : 'true';
    part.toggle('stuck-item', !!stuck);
    style.insetInlineStart = stuck && horizontal ? `${stuck.top}px` : '';
    style.top = stuck && !horizontal ? `${stuck.top}px` : '';
    style.zIndex = stuck ? String(20 - (stuck.row.extras.section ?? 0)) : '';
  }

  /** Sets its size along the scroll axis, or leaves that to its content. */
  resize(size: number | 'measured' | 'sample', horizontal: boolean): void {
    const key = `${size} ${horizontal}`;
    if (key === this.#size) return;
    this.#size = key;
    const { classList, style } = this.element;
    const length = typeof size === 'number' ? `${size}px` : '';
    style.width = horizontal ? length : '';
    style.height = horizontal ? '' : length;
    classList.toggle('sample', size === 'sample');
    classList.toggle('measured', !length);
  }

  dispose(): void {
    this.#content?.dispose();
    this.#placeholder?.dispose();
    this.element.remove();
  }

  #number(index: number, count: number, role: string): void {
    const { element } = this;
    const known = index >= 0;
    element.role = role;
    element.ariaSetSize = String(count);
    element.ariaPosInSet = known ? String(index + 1) : null;
    if (known) element.setAttribute('data-row-index', String(index));
    else element.removeAttribute('data-row-index');
    element.part.toggle('first-item', index === 0);
    element.part.toggle('last-item', known && index === count - 1);
    element.part.toggle('even-item', known && index % 2 === 0);
    element.part.toggle('odd-item', index % 2 === 1);
  }

  #paint(): void {
    const { element, data, waiting } = this;
    const { channel, loader, laps } = this.loop;
    const value = data?.cells.get(ITEM_CELL);
    const rich = typeof value === 'object' ? value : undefined;
    if (waiting) this.#copyPlaceholder();
    const bare = waiting && !this.#placeholder;
    const more =
      !data && !!channel.states.sizeUnknown && this.index > 0 && this.index === loader.size - 1;
    const notice = rich?.failed ? 'cellError' : more && bare && 'loadingMore';
    const text = notice ? channel.text(notice) : typeof value === 'string' ? value : '';
    if (text !== this.#text.data) this.#text.data = text;
    element.part.toggle('loading-item', waiting);
    element.part.toggle('error-item', !!rich?.failed);
    element.part.toggle('section-item', !!data?.extras.section);
    element.part.toggle('loading-more-item', more);
    element.classList.toggle('text', !!notice || typeof value === 'string');
    element.classList.toggle('skeleton', bare && !more);
    this.#parts = nameParts(element, data?.extras.part, this.#parts);

    const renderer = channel.states.itemRenderer;
    if (renderer !== this.#renderer) {
      this.#renderer = renderer;
      this.#content?.dispose();
      this.#content = renderer ? this.#addContent() : undefined;
    }
    if (renderer) this.#content?.show(renderer, rich?.item, data, laps.itemAt(this.index));
    if (this.#placeholder) this.#placeholder.slot.hidden = !waiting;
  }

  #copyPlaceholder(): void {
    const { host, channel } = this.loop;
    const id = channel.states.itemPlaceholder ?? 0;
    if (id === this.#placeholderId) return;
    this.#placeholderId = id;
    this.#placeholder?.dispose();
    const copy = host.querySelector(':scope > [slot=placeholder]')?.cloneNode(true);
    this.#placeholder = copy && this.#addContent();
    if (copy) this.#placeholder?.root.append(copy);
  }

  #addContent(): RenderedContent {
    const content = new RenderedContent(this.loop.host);
    this.element.append(content.slot);
    return content;
  }
}
