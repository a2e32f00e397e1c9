import { isTab } from '../../core/tab-stop';
import type { Grid } from '../../grid/grid';
import { isSummary } from '../../grid/runs';
import { editorAt } from './editable-cells';
import type { Entry } from './entry';

/** Where a key leads after a save: rows down, or editable cells on. */
export interface Step {
  readonly along: 'rows' | 'cells';
  readonly by: 1 | -1;
}

/** A row's index, or undefined for the entry's own row, and a column id. */
export interface NextCell {
  readonly index: number | undefined;
  readonly column: number;
}

export function stepOf(event: KeyboardEvent, { mode }: Entry): Step | undefined {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
  const by = shiftKey ? -1 : 1;
  if (key === 'Enter') return { along: 'rows', by };
  if (isTab(event)) return { along: 'cells', by };
  if (mode !== 'typing' || shiftKey || altKey || ctrlKey || metaKey) return undefined;
  if (key === 'ArrowUp' || key === 'ArrowDown')
    return { along: 'rows', by: key === 'ArrowUp' ? -1 : 1 };
  return undefined;
}

/** The cell that a step leads to among the rows on the screen now, if there is one. */
export function nextCell(
  grid: Grid,
  { row, column }: Entry,
  { along, by }: Step,
): NextCell | undefined {
  const { cache, size } = grid.loop.loader;
  const { layout } = grid.columns;
  const placed = row.standing === 'placed';
  if (along === 'rows') {
    let index = row.index + by;
    while (isSummary(cache.get(index))) index += by;
    return placed && index >= 0 && index < size ? { index, column } : undefined;
  }
  const own = layout.byId(column);
  if (!own || row.standing === 'gone') return undefined;
  const inOrder = by > 0 ? layout.columns : [...layout.columns].reverse();
  // Until the row is loaded, only the column can tell.
  const beside = inOrder
    .slice(inOrder.indexOf(own) + 1)
    .find((other) => (row.row ? editorAt(row.row, other) : other.definition.editor));
  if (beside) return { index: undefined, column: beside.id };
  for (let index = row.index + by; placed && cache.get(index); index += by) {
    const first = inOrder.find((other) => editorAt(cache.get(index), other));
    if (first) return { index, column: first.id };
  }
  return undefined;
}
