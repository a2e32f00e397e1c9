import type { Grid, GridFeature } from '../../grid/grid';
import type { Place } from '../../grid/keyboard-model';
import { runAround } from '../../grid/runs';

declare module '../../wire' {
  interface Calls {
    runEdge: Record<'generation' | 'ticket' | 'column' | 'level' | 'row', number> & {
      down: boolean;
    };
  }
  interface Commands {
    /** The run's last row in the direction that was asked for. */
    runEdge: { readonly ticket: number; readonly edge: number };
  }
}

/** Keeps a merged cell one stop where its run goes on past the loaded rows: the server is asked. */
export class RunEdges implements GridFeature {
  #asked: { generation: number; key: string } | undefined;
  #ticket = 0;

  constructor(private readonly grid: Grid) {
    const { channel, focus, table, loop } = grid;
    focus.onMove(() => {
      this.#asked = undefined;
    });
    channel.onCommand('runEdge', ({ ticket, edge }) => {
      const asked = this.#asked;
      if (ticket !== this.#ticket || asked?.generation !== loop.loader.cache.generation) return;
      if (table.matches(':focus-within'))
        focus.step(asked.key, false, { from: edge, to: edge + 1 });
    });
  }

  key({ key, altKey }: KeyboardEvent, place: Place): boolean {
    const { loop, columns, channel } = this.grid;
    const { cache, size } = loop.loader;
    const { id = 0, level = -1 } = columns.layout.columns[place.column] ?? {};
    const down = key === 'ArrowDown';
    if (
      level < 0 ||
      place.row < 0 ||
      place.area !== 'body' ||
      altKey ||
      !(down || key === 'ArrowUp')
    )
      return false;
    const { from, to } = runAround(cache, place.row, level);
    const goesOn = down
      ? to < size && !cache.get(to)
      : from > 0 && !cache.get(from - 1) && (cache.get(from)?.continues ?? Infinity) > level;
    if (!goesOn) return false;
    const ticket = ++this.#ticket;
    const { generation } = cache;
    this.#asked = { generation, key };
    const row = down ? to - 1 : from;
    channel.call('runEdge', { generation, ticket, column: id, level, row, down });
    return true;
  }
}
