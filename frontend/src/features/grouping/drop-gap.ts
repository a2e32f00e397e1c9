import type { Point } from './pointer-track';

export type Box = Pick<DOMRect, 'left' | 'right' | 'top' | 'bottom'>;

/** A place between chips, which may stand on several lines. */
export interface Gap {
  /** The number of chips before it. */
  readonly index: number;
  /** The chip that it is shown beside. */
  readonly beside: number;
}

/** The gap nearest to a point, but not before the first `least` chips. There must be a chip. */
export function gapAt(boxes: readonly Box[], point: Point, rtl: boolean, least: number): Gap {
  const away = ({ top, bottom }: Box) => Math.abs((top + bottom) / 2 - point.y);
  const nearest = boxes.reduce((best, box) => (away(box) < away(best) ? box : best));
  const line = boxes.filter(({ top, bottom }) => top < nearest.bottom && bottom > nearest.top);
  const passed = line.filter(({ left, right }) => (left + right) / 2 < point.x !== rtl).length;
  const index = boxes.indexOf(line[0] ?? nearest) + passed;
  if (index < least) return { index: least, beside: least - 1 };
  return { index, beside: passed === line.length ? index - 1 : index };
}
