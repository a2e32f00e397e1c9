import type { Core } from './core';

/**
 * Hands the core those measured line sizes that it does not know yet.
 *
 * @param anyLine whether the lines of unknown size have their true size too
 * @param estimate whether the mean of these sizes becomes the size of all unknown lines
 */
export function reportSizes(
  core: Core,
  sizes: readonly (readonly [line: number, size: number])[],
  anyLine: boolean,
  estimate: boolean,
): void {
  const { layout } = core.driver;
  const news = sizes.filter(
    ([line, size]) => !layout.isKnown(line) || size !== layout.sizeOf(line),
  );
  if (estimate && sizes.length > 0) {
    layout.estimate = Math.round(sizes.reduce((sum, [, size]) => sum + size, 0) / sizes.length);
  }
  core.measured(news, anyLine);
}
