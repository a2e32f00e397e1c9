import { css } from 'lit';

/** The header and the footer. */
export const headingStyles = css`
  thead {
    color: var(--deep-grid-header-text-color, inherit);
    font-size: var(--deep-grid-header-font-size, var(--lumo-font-size-s, 1em));
    font-weight: var(--deep-grid-header-font-weight, 500);
  }
  tfoot {
    color: var(--deep-grid-footer-text-color, inherit);
    font-size: var(--deep-grid-footer-font-size, var(--lumo-font-size-s, 1em));
    font-weight: var(--deep-grid-footer-font-weight, 500);
  }
  :is(thead, tfoot) tr {
    --_row-border-color: transparent;
    min-height: var(--_theme-row-height);
    background-color: var(--deep-grid-header-background, var(--_header-background, var(--_background)));
  }
  thead tr:last-child {
    --_row-border-color: var(--_strong-border-color);
  }
  thead [part~='title-row'] {
    min-height: calc(var(--_theme-row-height) + 8px);
  }
  tfoot tr:first-child {
    border-top: 1px solid var(--_strong-border-color);
  }
  [part~='header-cell'],
  [part~='footer-cell'] {
    position: relative;
    display: flex;
    gap: 0.35em;
    align-items: center;
    font-weight: inherit;
  }
  :is(thead, tfoot) .center {
    justify-content: center;
  }
  :is(thead, tfoot) .end {
    justify-content: end;
  }
  [part~='title-row'] > .end {
    flex-direction: row-reverse;
  }
  th[aria-sort] {
    cursor: pointer;
    user-select: none;
  }
  th[aria-sort$='ending'] {
    color: var(--_accent-text-color);
  }
  :is(thead, tfoot) [part$='-label'] {
    min-width: 0;
    overflow: clip visible;
    text-overflow: ellipsis;
  }
  :is(thead, tfoot) [part$='-label']:has(slot) {
    overflow: visible;
  }
  td > [part='heading-label']:has(slot) {
    flex: 1;
    text-align: inherit;
  }
  :is(thead, tfoot) td.end {
    text-align: end;
  }
  :is(thead, tfoot) td.center {
    text-align: center;
  }
  :is(thead, tfoot) ::slotted(*) {
    flex: none;
    max-width: 100%;
    overflow: visible;
  }
  /* A group's label stays in sight for as long as any of its columns does. */
  [part~='joined-cell']:not([part*='frozen']) > * {
    position: sticky;
    inset-inline: calc(var(--_frozen-start) + var(--_cell-padding)) calc(var(--_frozen-end) + var(--_cell-padding));
  }
  th[part~='joined-cell']::after {
    content: '';
    position: absolute;
    inset: auto 8px 0;
    border-bottom: 1px solid var(--_strong-border-color);
  }
  [part='total-value'],
  :is(thead, tfoot) [part$='-label']:not(:has(slot)) {
    unicode-bidi: plaintext;
  }
  /* The user's pick keeps its name in a narrow column. */
  :host([total-choice]) [part~='total-row'] > td {
    flex-wrap: wrap;
    row-gap: 0;
    align-content: center;
  }
  [part='total-label'] {
    color: var(--_secondary-color);
    font-weight: normal;
  }
  [part='sort-indicator'] {
    display: flex;
    flex: none;
    gap: 2px;
    align-items: center;
    font-size: 0.75em;
  }
  :not(.end) > [part='sort-indicator'].start,
  .end > [part='sort-indicator'].end {
    order: -1;
  }
  [part='sort-indicator']::before {
    content: '';
    width: 8px;
    height: 12px;
    background: currentColor;
    forced-color-adjust: preserve-parent-color;
    clip-path: polygon(50% 20%, 100% 75%, 0 75%);
  }
  [part='sort-indicator']::after {
    content: attr(data-rank);
  }
  [aria-sort='descending'] [part='sort-indicator']::before {
    scale: 1 -1;
  }
  [aria-sort='none'] [part='sort-indicator']::before {
    opacity: 0.35;
    clip-path: polygon(50% 0, 100% 40%, 0 40%, 50% 0, 50% 100%, 0 60%, 100% 60%, 50% 100%);
  }
  [part='menu-button'] {
    flex: none;
    width: 24px;
    height: 24px;
    margin-inline: auto calc(8px - var(--_cell-padding));
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: var(--_secondary-color);
    cursor: pointer;
  }
  .end > [part='menu-button'] {
    margin-inline: calc(8px - var(--_cell-padding)) auto;
  }
  [part='menu-button']::before {
    content: '';
    display: block;
    width: 3px;
    height: 3px;
    margin: auto;
    border-radius: 50%;
    background: currentColor;
    box-shadow: 0 5px, 0 -5px;
    forced-color-adjust: preserve-parent-color;
  }
  [part='menu-button']:hover {
    background: var(--_tint);
  }
  @media (hover) {
    th:not(:hover, :focus-within) > [part='menu-button'] {
      opacity: 0;
    }
  }
  [part='resize-handle'] {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 8px;
    cursor: col-resize;
    touch-action: none;
  }
  [part~='frozen-to-end-cell'] > [part='resize-handle'] {
    inset-inline: 0 auto;
    scale: -1 1;
  }
  [part='resize-handle']::before {
    content: '';
    position: absolute;
    inset: 30% 0;
    border-inline-end: 1px solid var(--_border-color);
  }
  :is([part*='last-'], [part~='first-frozen-to-end-cell']) > [part='resize-handle']:not(:hover, :active) {
    opacity: 0;
  }
  [part='resize-handle']:is(:hover, :active)::before {
    inset: 0;
    border-inline-end: 3px solid var(--_accent-color);
  }
  @media (pointer: coarse) {
    [part='resize-handle'] {
      width: 16px;
    }
  }
  :host([disabled]) thead {
    pointer-events: none;
  }
  .measuring tr > * {
    width: max-content !important;
  }
`;
