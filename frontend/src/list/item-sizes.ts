import { reportSizes, takeGivenSizes } from '../core/measured-lines';
import type { Frame } from '../core/scroll-driver';
import type { Row } from '../core/tile-cache';
import type { RowExtras } from '../wire';
import type { ItemView } from './item-view';
import type { List } from './list';

/** Until something is measured. Too large a guess only costs a frame; too small, many items. */
const FIRST_GUESS = { row: 48, card: 200 };

/** Tells the layout how large lines are: by the first item, by the server, or by measuring. */
export class ItemSizes {
  readonly #observer = new ResizeObserver((entries) => this.#observed(entries));
  /** The items that take their size from their content; undefined until it has been measured. */
  readonly #measured = new Map<ItemView, number | undefined>();
  /** The item whose size all have, for as long as it is drawn. */
  #sample: ItemView | undefined;
  #sampleKey: number | undefined;
  #wantsSample = true;
  #estimated = false;

  constructor(private readonly list: List) {
    const { loop } = list;
    loop.on('rows', ({ kind }) => {
      if (kind === 'replaced') this.measureFirstAgain();
      this.#takeGiven();
    });
    loop.channel.onState('rowHeight', () => this.reset());
    loop.channel.onState('itemRenderer', () => this.reset());
  }

  get #mode(): string {
    return this.list.loop.channel.states.rowHeight?.mode ?? 'fixed';
  }

  /** Starts over, after a setting has changed. */
  reset(): void {
    const { loop, geometry } = this.list;
    const { rowHeight, listLayout } = loop.channel.states;
    const cards =
      listLayout?.horizontal || listLayout?.minLaneWidth || (listLayout?.lanes ?? 1) > 1;
    const guess = rowHeight?.pixels ?? FIRST_GUESS[cards ? 'card' : 'row'];
    this.#setEstimate(guess + geometry.gap);
    this.#estimated = rowHeight?.pixels !== undefined;
    this.forgetLines();
  }

  /** Forgets the sizes of all lines, which now hold other items. */
  forgetLines(): void {
    const { loop, pool } = this.list;
    loop.driver.layout.forgetSizes();
    loop.driver.realign();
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
    const extras = item.parked ? undefined : item.data?.extras;
    const line = Math.floor(item.index / loop.lanes);
    const ownSize = !!extras && !extras.height && this.#isMeasured(extras);
    const samples = !!extras && !ownSize && this.#mode === 'fixed' && !this.#estimated;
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

  readonly #isMeasured = ({ section }: RowExtras): boolean =>
    this.#mode === 'measured' || (!!section && this.list.loop.lanes === 1);

  #takeGiven(): void {
    const { loop, geometry } = this.list;
    const { cache } = loop.loader;
    const first = cache.get(cache.from)?.extras.height;
    if (first && this.#mode === 'given' && !this.#estimated) {
      this.#estimated = true;
      this.#setEstimate(first + geometry.gap);
    }
    takeGivenSizes(loop, this.#isMeasured, this.#mode === 'fixed', geometry.gap);
  }

  #setEstimate(size: number): void {
    const { loop, geometry } = this.list;
    const { driver } = loop;
    const { index, offset } = driver.position;
    driver.layout.estimate = size;
    driver.position = { index, offset: Math.min(offset, driver.layout.sizeOf(index) - 1) };
    driver.realign();
    geometry.fitSoon();
  }

  #sampled(size: number): void {
    this.#wantsSample = false;
    if (size !== this.list.loop.driver.layout.estimate) this.#setEstimate(size);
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
    const estimate = !this.#estimated && this.#mode === 'measured' && lines.size > 0;
    this.#estimated ||= estimate;
    if (estimate) geometry.fitSoon();
    reportSizes(loop, [...lines], this.#mode === 'fixed', estimate);
  }
}
