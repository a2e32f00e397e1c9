import type { CellView } from '../../grid/cell-view';
import type { Grid } from '../../grid/grid';

/** What a failed batch did to one row of a cell. It was saved unless there is a reason. */
interface Mark {
  readonly row: number;
  readonly reason?: string;
}

/** Marks the cells in which a batch was refused, and those that it saved before it failed. */
export class OutcomeMarks {
  #marked = new Set<HTMLElement>();

  constructor(private readonly grid: Grid) {
    // A merged cell is not painted again when a row that it covers changes.
    grid.loop.on('drawn', () => this.#draw());
  }

  #draw(): void {
    const { body, columns } = this.grid;
    const marks = new Map<CellView, Mark[]>();
    const add = (id: number, mark: Mark) => {
      const cell = body.cellAt(mark.row, columns.layout.byId(id)?.index ?? -1);
      if (cell) marks.set(cell, [...(marks.get(cell) ?? []), mark]);
    };
    for (const [row, { data }] of body.rows) {
      const { refused, saved } = data?.extras ?? {};
      if (saved) for (const id of saved) add(id, { row });
      if (refused) for (const [id, reason] of Object.entries(refused)) add(+id, { row, reason });
    }
    this.#paintAll(marks);
  }

  #paintAll(marks: ReadonlyMap<CellView, readonly Mark[]>): void {
    const marked = new Set<HTMLElement>([...marks.keys()].map(({ element }) => element));
    for (const element of this.#marked) if (!marked.has(element)) paint(element, [], '');
    for (const [cell, own] of marks) paint(cell.element, own, this.#bandsOf(cell, own));
    this.#marked = marked;
  }

  /** In a cell of several rows, only those that are concerned are tinted. */
  #bandsOf({ row: { index }, rowSpan }: CellView, marks: readonly Mark[]): string {
    const { layout } = this.grid.loop.driver;
    const band = ({ row, reason }: Mark) => {
      const [from, to] = [row, row + 1].map((at) => layout.startOf(at) - layout.startOf(index));
      const tint = reason === undefined ? '--_saved-tint' : '--_refused-tint';
      return `linear-gradient(#0000 ${from}px,var(${tint}) 0 ${to}px,#0000 0)`;
    };
    return rowSpan > 1 ? marks.map(band).join() : '';
  }
}

function paint(element: HTMLElement, marks: readonly Mark[], bands: string): void {
  const reasons = new Set(marks.flatMap(({ reason }) => reason ?? []));
  const refused = element.part.toggle('refused-cell', reasons.size > 0);
  const saved = marks.some(({ reason }) => reason === undefined);
  element.part.toggle('saved-cell', saved);
  element.style.backgroundImage = bands;
  set(element, 'aria-invalid', refused ? 'true' : '');
  set(element, 'aria-description', [...reasons].join('\n'));
}

function set(element: Element, name: string, value: string): void {
  if (!value) element.removeAttribute(name);
  else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
}
