import { css } from 'lit';

export const reorderingStyles = css`
  .reordering th {
    cursor: pointer;
    user-select: none;
    touch-action: pan-y;
  }
  [part='drop-line'],
  [part='drag-ghost'] {
    position: absolute;
    z-index: 2;
    pointer-events: none;
  }
  [part='drop-line'] {
    inset-block: 0 var(--_scrollbar-height);
    border-left: 2px solid var(--_accent-color);
  }
  [part='drag-ghost'] {
    top: calc(var(--_header-height) - 8px);
    padding: 0.3em 0.8em;
    border: 1px solid var(--_border-color);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: 0 4px 12px #0003;
    font-size: 0.875em;
    white-space: nowrap;
  }
`;
