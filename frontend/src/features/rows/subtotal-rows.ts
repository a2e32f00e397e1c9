import { css } from 'lit';
import type { GridFeature } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';

/** Marks the rows that end a merged run with its totals. */
export class SubtotalRows implements GridFeature {
  #used = false;

  paintRow({ element, data }: RowView): void {
    const subtotal = !!data?.extras.subtotal;
    this.#used ||= subtotal;
    if (this.#used) element.part.toggle('subtotal-row', subtotal);
  }
}

/** A cell of several rows belongs to an outer run, which only passes through. */
export const subtotalStyles = css`
  tr[part~='subtotal-row'] {
    background-image: linear-gradient(var(--_tint) 0 0);
  }
  [part~='subtotal-row'] > td:not([aria-rowspan]) {
    border-inline-end: 0;
    font-weight: 600;
  }
  /* A frozen label cannot span scrolling columns. It reaches into an empty one until they move. */
  :host(:not([overflow-start])) [part~='subtotal-row'] > [part~='frozen-cell']:has(+ :empty, + * > div:empty),
  :host(:not([overflow-start])) [part~='subtotal-row'] > [part~='frozen-cell']:has(+ :empty, + * > div:empty) > div {
    overflow: visible;
  }
`;
