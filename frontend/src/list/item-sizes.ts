import { reportSizes, takeGivenSizes } from '../core/measured-lines';
import type { Frame } from '../core/scroll-driver';
import type { Row } from '../core/tile-cache';
import type { RowExtras } from '../wire';
import type { ItemView } from './item-view';
import type { List } from './list';

/** Until something is measured. Too large a guess only costs a frame; too small, many items. */
const FIRST_GUESS = { row: 48, card: 200 };

/** Tells the layout how large lines are: by the first plain text, by the server, or by measuring. */
export class ItemSizes {
  readonly #observer = new ResizeObserver((entries) => this.#observed(entries));
  /** The items that take their size from their content; undefined until it has been measured. */
  readonly #measured = new Map<ItemView, number | undefined>();
  /** The item whose size all have, for as long as it is drawn. */
  #sample: ItemView | undefined;
  #sampleKey: number | undefined;
  #wantsSample = true;
  /** A plain text has needed more room than the first, so all are measured. */
  #textsDiffer = false;
  #check = 0;

  constructor(private readonly list: List) {
    const { loop } = list;
    loop.on('rows', ({ kind }) => {
      if (kind === 'replaced') this.measureFirstAgain();
      this.#takeGiven();
    });
    for (const state of ['rowHeight', 'itemRenderer'] as const) {
      loop.channel.onState(state, () => {
        this.#textsDiffer = false;
        this.reset();
      });
    }
    loop.on('drawn', () => {
      if (loop.scrolling || this.#mode !== 'sampled') return;
      this.#check ||= requestAnimationFrame(() => this.#checkTexts());
    });
  }

  get #mode(): 'fixed' | 'given' | 'measured' | 'sampled' {
    const { rowHeight, itemRenderer } = this.list.loop.channel.states;
    if (rowHeight && (rowHeight.mode !== 'fixed' || rowHeight.pixels)) return rowHeight.mode;
    return itemRenderer || this.#textsDiffer ? 'measured' : 'sampled';
  }

  /** Whether the lines of unknown size have their true size. */
  get #uniform(): boolean {
    return this.#mode === 'fixed' || this.#mode === 'sampled';
  }

  /** Starts over, after a setting has changed. */
  reset(): void {
    const { loop, geometry } = this.list;
    const { rowHeight, listLayout } = loop.channel.states;
    const cards =
      listLayout?.horizontal || listLayout?.minLaneWidth || (listLayout?.lanes ?? 1) > 1;
    const guess = rowHeight?.pixels ?? FIRST_GUESS[cards ? 'card' : 'row'];
    loop.estimate.set(guess + geometry.gap, !rowHeight?.pixels && !this.#uniform);
    geometry.fitSoon();
    this.forgetLines();
  }

  /** Forgets the sizes of all lines, which now hold other items. */
  forgetLines(): void {
    const { loop, pool } = this.list;
    loop.driver.forgetSizes();
    this.#takeGiven();
    this.measureFirstAgain();
    pool.invalidate();
  }

  measureFirstAgain(): void {
    this.#wantsSample = true;
    if (this.#sample) this.#unobserve(this.#sample);
  }

  isSettled(): boolean {
    return ![...this.#measured.values()].includes(undefined);
  }

  /** The size of a drawn section item with its gap, if it has one of its own. */
  lineSizeOf(index: number, row: Row): number | undefined {
    const item = this.list.pool.views.get(index);
    const size = row.extras.height ?? (item && this.#measured.get(item));
    return size && size + this.list.geometry.gap;
  }

  itemDrawn(item: ItemView, changed: boolean, frame: Frame): void {
    const { loop, geometry } = this.list;
    const extras = item.parked || item.waiting ? undefined : item.data?.extras;
    const line = Math.floor(item.index / loop.lanes);
    const ownSize = !!extras && this.#sizeOf(extras) === 'measured';
    const samples = !!extras && !ownSize && this.#mode === 'sampled';
    if (item === this.#sample && (!samples || item.data?.key !== this.#sampleKey)) {
      this.#sample = undefined;
    }
    if (samples && this.#wantsSample && !this.#sample && line >= frame.visible.from) {
      this.#sample = item;
      this.#sampleKey = item.data?.key;
    }
    const sample = item === this.#sample;
    if (changed || !(ownSize || sample)) this.#unobserve(item);
    if ((ownSize || sample) && !this.#measured.has(item)) {
      this.#measured.set(item, undefined);
      // Observing anew gives a report even if the recycled item is as large as before.
      this.#observer.observe(item.element, { box: 'border-box' });
    }
    const size = item.data?.extras.height ?? loop.driver.layout.sizeOf(line) - geometry.gap;
    item.resize(ownSize ? 'measured' : sample ? 'sample' : size, geometry.horizontal);
  }

  forget(item: ItemView): void {
    if (item === this.#sample) this.#sample = undefined;
    this.#unobserve(item);
  }

  #unobserve(item: ItemView): void {
    if (this.#measured.delete(item)) this.#observer.unobserve(item.element);
  }

  readonly #sizeOf = ({ height, section }: RowExtras): number | 'measured' | undefined => {
    if (height) return height + this.list.geometry.gap;
    const ownSize = section && this.#mode !== 'fixed' && this.list.loop.lanes === 1;
    return ownSize || this.#mode === 'measured' ? 'measured' : undefined;
  };

  #takeGiven(): void {
    takeGivenSizes(this.list.loop, this.#sizeOf, this.#uniform);
  }

  #sampled(size: number): void {
    const { loop } = this.list;
    this.#wantsSample = false;
    if (size !== loop.driver.layout.estimate) loop.estimate.set(size, false);
  }

  /** Looks for a text that is cut. At rest that costs one layout, which is due anyway. */
  #checkTexts(): void {
    const { loop, pool } = this.list;
    this.#check = 0;
    if (this.#mode !== 'sampled' || this.#wantsSample || loop.scrolling) return;
    this.#textsDiffer = [...pool.views.values()].some(
      ({ element, parked }) => !parked && element.scrollHeight > element.clientHeight + 1,
    );
    if (this.#textsDiffer) this.reset();
  }

  #observed(entries: ResizeObserverEntry[]): void {
    const { loop, geometry } = this.list;
    const boxes = new Map(entries.map(({ target, borderBoxSize }) => [target, borderBoxSize[0]]));
    const lines = new Map<number, number>();
    for (const [item, known] of this.#measured) {
      // A hidden item measures zero.
      const size =
        boxes.get(item.element)?.[geometry.horizontal ? 'inlineSize' : 'blockSize'] || known;
      if (!size) continue;
      this.#measured.set(item, size);
      const line = size + geometry.gap;
      if (item !== this.#sample) lines.set(Math.floor(item.index / loop.lanes), line);
      else this.#sampled(line);
    }
    reportSizes(loop, [...lines], this.#uniform);
  }
}
