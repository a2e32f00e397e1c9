import { css } from 'lit';
import type { Grid, GridFeature } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';

/** Marks the row after the last known one, while the number of rows is unknown. */
export class LoadingMore implements GridFeature {
  constructor(private readonly grid: Grid) {}

  paintRow({ element, data, index }: RowView): void {
    const { channel, loader } = this.grid.core;
    const more = !data && !!channel.states.sizeUnknown && index > 0 && index === loader.size - 1;
    if (more || element.hasAttribute('data-more')) {
      element.part.toggle('loading-more-row', more);
      if (more) element.setAttribute('data-more', channel.text('loadingMore'));
      else element.removeAttribute('data-more');
    }
  }
}

export const loadingMoreStyles = css`
  [data-more]::before {
    content: attr(data-more);
    position: sticky;
    inset-inline-start: 0;
    z-index: 3;
    flex: none;
    align-content: center;
    width: var(--_viewport-width);
    margin-inline-end: calc(-1 * var(--_viewport-width));
    background: inherit;
    color: var(--_secondary-color);
    text-align: center;
  }
`;
