import type { Span } from '../wire';

/** The server refuses a larger window. */
export const MAX_WINDOW_ROWS = 5000;

const MAX_LEAD = 200;

/**
 * The window to ask for, or undefined while the held one will do. It reaches ahead by the rows
 * that pass during a few round trips, and keeps some of what is held behind.
 *
 * @param drawn the rows on the screen
 * @param perTrip the rows that pass during one round trip, negative when scrolling back
 * @param size the number of rows, or Infinity while it is not known
 */
export function planWindow(
  drawn: Span,
  held: Span,
  perTrip: number,
  size: number,
  force = false,
): Span | undefined {
  const page = Math.max(4, drawn.to - drawn.from);
  const lead = Math.min(MAX_LEAD, page / 2 + Math.abs(perTrip) * 2.5);
  const around = (back: number, ahead: number): Span => ({
    from: Math.max(0, Math.floor(drawn.from - back)),
    to: Math.min(size, Math.ceil(drawn.to + ahead), drawn.from + MAX_WINDOW_ROWS - 3 * MAX_LEAD),
  });
  const near = page / 8;
  const needed = around(perTrip < 0 ? lead : near, perTrip > 0 ? lead : near);
  const covered = needed.from >= held.from && needed.to <= held.to;
  const oversized = held.to - held.from > 4 * page + 2 * MAX_LEAD;
  if (covered && !oversized && !force) return undefined;

  const far = Math.min(2 * lead + page, 2.5 * MAX_LEAD);
  const rest = Math.min(page * 0.4, MAX_LEAD);
  const kept = (rows: number) => Math.max(rest, Math.min(page, rows, 3 * MAX_LEAD));
  const touches = held.from < drawn.to && drawn.from < held.to;
  return around(
    perTrip < 0 ? far : kept(touches ? drawn.from - held.from : 0),
    perTrip > 0 ? far : kept(touches ? held.to - drawn.to : 0),
  );
}
