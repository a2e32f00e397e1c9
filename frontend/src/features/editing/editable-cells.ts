import type { Row } from '../../core/tile-cache';
import type { CellView } from '../../grid/cell-view';
import type { PlacedColumn } from '../../grid/column-layout';
import type { Grid, GridFeature } from '../../grid/grid';

/** The kind of a cell's editor, or undefined if it is read-only. */
export function editorAt(row?: Row, column?: PlacedColumn) {
  return row && column && !row.extras.readOnly?.includes(column.id)
    ? column.definition.editor
    : undefined;
}

/** Tells styles and screen readers which cells can be edited. */
export class EditableCells implements GridFeature {
  #everEditable = false;

  constructor(grid: Grid) {
    grid.channel.onState('columns', (columns) => {
      this.#everEditable ||= columns.some(({ editor }) => editor);
      if (this.#everEditable) grid.body.repaint();
    });
  }

  paintCell({ element, row, column }: CellView): void {
    if (!this.#everEditable) return;
    element.ariaReadOnly = String(
      !element.part.toggle('editable-cell', !!editorAt(row.data, column)),
    );
  }
}
