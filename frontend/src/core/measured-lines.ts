import type { RowExtras } from '../wire';
import type { ScrollLoop } from './scroll-loop';

/**
 * Hands the loop those measured line sizes that it does not know yet.
 *
 * @param anyLine whether the lines of unknown size have their true size too
 */
export function reportSizes(
  loop: ScrollLoop,
  sizes: readonly (readonly [line: number, size: number])[],
  anyLine: boolean,
): void {
  const { layout } = loop.driver;
  const news = sizes.filter(
    ([line, size]) => line >= 0 && (!layout.isKnown(line) || size !== layout.sizeOf(line)),
  );
  loop.measured(news, anyLine);
}

/**
 * Hands the loop the sizes that the server chose for the loaded rows, and has it forget those of
 * lines that are neither given nor measured any more. A line is as large as its largest row.
 *
 * @param sizeOf a row's size with its gap, if it has one of its own
 */
export function takeGivenSizes(
  { driver, loader: { cache }, lanes }: ScrollLoop,
  sizeOf: (extras: RowExtras) => number | 'measured' | undefined,
  anyLine: boolean,
): void {
  const sizes = new Map<number, number | undefined>();
  for (let index = cache.from; index < cache.to; index++) {
    const size = sizeOf(cache.get(index)?.extras ?? {});
    const line = Math.floor(index / lanes);
    if (typeof size === 'number') sizes.set(line, Math.max(sizes.get(line) ?? 0, size));
    else if (!size && driver.layout.isKnown(line)) sizes.set(line, sizes.get(line));
  }
  if (sizes.size > 0) driver.setSizes(sizes, anyLine);
}
