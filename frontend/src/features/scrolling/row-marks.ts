import { css } from 'lit';
import type { Grid, GridFeature } from '../../grid/grid';
import type { RowView } from '../../grid/row-view';

declare module '../../wire' {
  interface States {
    /** The app has chosen section rows of its own. */
    sectionRows: boolean;
  }
}

/** Marks the app's section rows, and the row after the last known one while more may come. */
export class RowMarks implements GridFeature {
  constructor(private readonly grid: Grid) {}

  paintRow({ element, data, index }: RowView): void {
    const { channel, loader } = this.grid.loop;
    const { sectionRows } = channel.states;
    if (sectionRows !== undefined) {
      element.part.toggle('section-row', sectionRows && !!data?.extras.section);
    }
    const more = !data && !!channel.states.sizeUnknown && index > 0 && index === loader.size - 1;
    if (more || element.hasAttribute('data-more')) {
      element.part.toggle('loading-more-row', more);
      if (more) element.setAttribute('data-more', channel.text('loadingMore'));
      else element.removeAttribute('data-more');
    }
  }
}

export const rowMarkStyles = css`
  tr[part~='section-row'] {
    background-image: linear-gradient(var(--_tint) 0 0);
    font-weight: 600;
  }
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
