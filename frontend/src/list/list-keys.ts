export interface KeyGeometry {
  readonly count: number;
  readonly lanes: number;
  /** The number of lines that a Page key moves by. */
  readonly page: number;
  readonly horizontal: boolean;
  readonly rightToLeft: boolean;
  /** Whether an arrow leads from one end to the other. */
  readonly wraps: boolean;
}

/** The index that a key leads to, or undefined if it is not a navigation key. */
export function nextIndex(index: number, key: string, geometry: KeyGeometry): number | undefined {
  const { count, lanes, page, horizontal, rightToLeft, wraps } = geometry;
  const last = count - 1;
  const lane = index % lanes;
  const line = (index - lane) / lanes;
  const lastLine = Math.floor(last / lanes);
  // The last line may be too short for the lane.
  const onLine = (target: number) => Math.min(last, Math.max(0, target) * lanes + lane);
  const step = (by: number, along: boolean) => {
    if (!along)
      return wraps ? (index + by + count) % count : Math.max(0, Math.min(last, index + by));
    if (line + by < 0) return wraps ? onLine(lastLine) : index;
    if (line + by > lastLine) return wraps ? onLine(0) : index;
    return onLine(line + by);
  };

  switch (key) {
    case 'ArrowDown':
      return step(1, !horizontal);
    case 'ArrowUp':
      return step(-1, !horizontal);
    case 'ArrowRight':
      return step(rightToLeft ? -1 : 1, horizontal);
    case 'ArrowLeft':
      return step(rightToLeft ? 1 : -1, horizontal);
    case 'PageDown':
      return onLine(Math.min(lastLine, line + page));
    case 'PageUp':
      return onLine(line - page);
    case 'Home':
      return 0;
    case 'End':
      return last;
    default:
      return undefined;
  }
}
