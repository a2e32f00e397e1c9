import type { RowExtras } from '../wire';
import type { ScrollLoop } from './scroll-loop';

/**
 * Hands the loop those measured line sizes that it does not know yet.
 *
 * @param anyLine whether the lines of unknown size have their true size too
 * @param estimate whether the mean of these sizes becomes the size of all unknown lines
 */
export function reportSizes(
  loop: ScrollLoop,
  sizes: readonly (readonly [line: number, size: number])[],
  anyLine: boolean,
  estimate: boolean,
): void {
  const { layout } = loop.driver;
  const news = sizes.filter(
    ([line, size]) => !layout.isKnown(line) || size !== layout.sizeOf(line),
  );
  if (estimate && sizes.length > 0) {
    layout.estimate = Math.round(sizes.reduce((sum, [, size]) => sum + size, 0) / sizes.length);
  }
  loop.measured(news, anyLine);
}

/**
 * Hands the loop the sizes that the server chose for the loaded rows, and has it forget those of
 * lines that are neither given nor measured any more. A line is as large as its largest row.
 */
export function takeGivenSizes(
  { driver, loader: { cache }, lanes }: ScrollLoop,
  isMeasured: (extras: RowExtras) => boolean,
  anyLine: boolean,
  gap = 0,
): void {
  const sizes = new Map<number, number | undefined>();
  for (let index = cache.from; index < cache.to; index++) {
    const extras = cache.get(index)?.extras ?? {};
    const line = Math.floor(index / lanes);
    if (extras.height) sizes.set(line, Math.max(sizes.get(line) ?? 0, extras.height + gap));
    else if (!isMeasured(extras) && driver.layout.isKnown(line)) sizes.set(line, sizes.get(line));
  }
  if (sizes.size > 0) driver.setSizes(sizes, anyLine);
}
