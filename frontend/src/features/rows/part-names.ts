import { nameParts } from '../../core/app-parts';
import type { CellView } from '../../grid/cell-view';
import type { GridFeature } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';

declare module '../../wire' {
  interface RichCell {
    readonly part?: string;
  }
}

/** Gives rows and cells the part names that the app generates from their items. */
export class PartNames implements GridFeature {
  readonly #added = new Map<Element, string[]>();

  paintRow({ element, data }: RowView): void {
    this.#name(element, data?.extras.part);
  }

  paintCell(cell: CellView): void {
    this.#name(cell.element, cell.rich?.part);
  }

  disposeRow({ element }: RowView): void {
    this.#added.delete(element);
  }

  disposeCell({ element }: CellView): void {
    this.#added.delete(element);
  }

  #name(element: Element, names: string | undefined): void {
    if (!names && this.#added.size === 0) return;
    const added = nameParts(element, names, this.#added.get(element));
    if (added.length > 0) this.#added.set(element, added);
    else this.#added.delete(element);
  }
}
