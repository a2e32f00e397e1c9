import type { Calls, Cell, Message, RowExtras, Span, States, WireRow } from '../../../src/wire';

/** Generated rows. A row's id is its index, less the rows that have been added above. */
export interface Data {
  rows: number;
  /** Columns c0, c1, … of 120 px. */
  columns?: number;
  frozen?: number;
  frozenToEnd?: number;
  /** The run lengths of the first columns, which are then merged. */
  runs?: number[];
  /** Heights that the rows take in turn: from the server, or from a renderer's content. */
  given?: number[];
  content?: { column: number; heights: number[] };
  /** Every row whose id is a multiple of this heads a section. */
  sectionEvery?: number;
  /** Makes those sections groups. */
  grouped?: boolean;
  deferredColumn?: number;
  /** In each row, this column's cell covers so many columns. */
  spanning?: { column: number; span: number };
  /** More fields of the rows with these ids. */
  extras?: Record<number, RowExtras>;
  states?: Partial<States>;
}

interface Host extends HTMLElement {
  _receive(json: string): void;
}

/** Speaks the server's side of the wire to one element. */
export class MockServer {
  readonly calls: { name: string; payload: Record<string, unknown> }[] = [];
  /** By call name: the answers to the next calls. */
  readonly answers = new Map<string, Message[]>();
  pending = 0;
  /** Replies wait for this, so that a test can look at what is shown meanwhile. */
  gate: Promise<void> | undefined;

  #generation = 1;
  #added = 0;
  #size = 0;
  #window: Span = { from: 0, to: 0 };
  #columns: readonly number[] = [];

  constructor(
    private readonly host: Host,
    private readonly data: Data,
  ) {
    Object.assign(host, { $server: this, renderContent });
  }

  attach(commands: Message['commands'] = []): void {
    const { columns = 3, frozen = 0, runs = [], content, deferredColumn, states } = this.data;
    const definitions = Array.from({ length: columns }, (_, id) => ({
      id,
      key: `c${id}`,
      header: `c${id}`,
      width: '120px',
      flexGrow: 0,
      ...(id < frozen && { frozen: 'start' as const }),
      ...(id >= columns - (this.data.frozenToEnd ?? 0) && { frozen: 'end' as const }),
      ...(id < runs.length && { merged: true as const }),
      ...(id === content?.column && { renderer: 'renderContent' }),
      ...(this.data.grouped && id === 3 && { total: 'sum' as const }),
      ...(id === this.data.spanning?.column && { spans: true as const }),
      ...(id === deferredColumn && { deferred: true as const }),
    }));
    this.send({
      attached: { id: String(Math.random()), position: { index: 0, offset: 0 } },
      states: { columns: definitions, loading: false, texts: { loadingMore: 'More' }, ...states },
      window: this.#update({ from: 0, to: 60 }, definitions.map(({ id }) => id).slice(0, 24)),
      commands,
    });
  }

  send(message: Message): void {
    this.host._receive(JSON.stringify(message));
  }

  /** Adds rows at either end, or removes them, and refreshes. */
  grow(above: number, below: number): void {
    this.#added += above;
    this.data.rows += above + below;
    this.#generation++;
    const { from, to } = this.#window;
    this.#window = { from: 0, to: 0 };
    const update = this.#update({ from: from + above, to: to + above }, this.#columns);
    this.send({ window: { ...update, shift: above } });
  }

  /** Starts over with other rows, as a new order does. */
  restart(): void {
    this.#generation++;
    this.#window = { from: 0, to: 0 };
    this.send({ window: this.#update({ from: 0, to: 60 }, this.#columns) });
  }

  async receive(name: string, json: string): Promise<void> {
    const payload = JSON.parse(json);
    this.calls.push({ name, payload });
    this.pending++;
    await new Promise((resolve) => setTimeout(resolve));
    await this.gate;
    this.pending--;
    const answer = this.answers.get(name)?.shift();
    if (answer) this.send(answer);
    else if (name.startsWith('rangeEdit')) this.send({ commands: [['rangeEdited', payload]] });
    if (payload.generation !== this.#generation) return;
    if (name === 'window') this.send({ window: this.#update(payload, payload.columns) });
    if (name === 'runEdge') this.#findEdge(payload);
  }

  #findEdge({ row, level, down, ticket }: Calls['runEdge']): void {
    let edge = row;
    while (
      down
        ? edge + 1 < this.data.rows && this.#continues(edge + 1) > level
        : this.#continues(edge) > level
    ) {
      edge += down ? 1 : -1;
    }
    this.send({ commands: [['runEdge', { ticket, edge }]] });
  }

  #update(wanted: Span, columns: readonly number[]) {
    const { rows, sectionEvery, states } = this.data;
    const to = Math.min(rows, wanted.to);
    const from = Math.max(0, wanted.from < to ? wanted.from : to - (wanted.to - wanted.from));
    const held = String(columns) === String(this.#columns) ? this.#window : { from: 0, to: 0 };
    const tiles = [];
    for (let index = from; index < to; index++) {
      if (index < held.from || index >= held.to) {
        tiles.push({ from: index, columns, rows: [this.#row(index, columns)] });
      }
    }
    this.#window = { from, to };
    this.#columns = columns;
    const exact = !states?.sizeUnknown || wanted.to > rows || this.#size === rows;
    this.#size = exact ? rows : Math.max(this.#size, to + 1);
    const into = sectionEvery ? (from - this.#added) % sectionEvery : 0;
    const sections = into > 0 ? [this.#row(from - into, columns)] : [];
    const generation = this.#generation;
    return { generation, from, to, columns, tiles, sections, size: this.#size, exact };
  }

  #continues(index: number): number {
    const { runs = [] } = this.data;
    const broken = runs.findIndex((length) => (index - this.#added) % length === 0);
    return index === 0 ? 0 : broken < 0 ? runs.length : broken;
  }

  #row(index: number, columns: readonly number[]): WireRow {
    const { runs = [], given, content, sectionEvery, grouped, spanning } = this.data;
    const id = index - this.#added;
    const heads = !!sectionEvery && id % sectionEvery === 0;
    const inTurn = (values: number[]) => values[Math.abs(id) % values.length];
    const cell = (column: number): Cell => {
      if (heads && grouped) return '';
      const run = runs[column];
      const text = run ? `run ${Math.floor(id / run)}` : `r${id}c${column}`;
      return column === content?.column
        ? { item: { text, height: inTurn(content.heights) } }
        : text;
    };
    const extras = {
      ...this.data.extras?.[id],
      ...(given && { height: inTurn(given) }),
      ...(spanning && (heads || !sectionEvery) && { spans: { [spanning.column]: spanning.span } }),
      ...(heads && { section: 1 }),
      ...(heads &&
        grouped && { group: [`group ${id}`, 'some rows'] as const, node: [1, 1, 1, 0] as const }),
    };
    return [id + 1_000_000, this.#continues(index), extras, ...columns.map(cell)];
  }
}

function renderContent(
  root: HTMLElement,
  _: HTMLElement,
  { item }: { item: { text: string; height: number } },
): void {
  const button = root.firstElementChild ?? root.appendChild(document.createElement('button'));
  button.textContent = item.text;
  button.setAttribute('style', `display:block;box-sizing:border-box;height:${item.height}px`);
}
