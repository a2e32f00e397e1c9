import { css } from 'lit';

/**
 * Rows are placed by margin and make no stacking context. A merged cell can then lie over later
 * rows, and the frozen cells of those rows over it in turn.
 */
export const gridStyles = css`
  :host {
    --_theme-row-height: var(--deep-grid-row-height, var(--lumo-size-m, 2.25rem));
    --_cell-padding: var(--deep-grid-cell-padding, var(--lumo-space-m, var(--vaadin-padding-inline-container, 1rem)));
    --_row-border-color: var(--_border-color);
    border: 1px solid var(--_strong-border-color);
    /* Lumo's grid is square: there the difference is negative, which counts as zero. */
    border-radius: var(--deep-grid-border-radius, calc(var(--vaadin-radius-m, 0px) - var(--lumo-size-m, 0px)));
    background: var(--_background) padding-box;
    font-size: var(--deep-grid-font-size, var(--lumo-font-size-m, 1em));
    line-height: 1.375;
  }
  #frame {
    --_row-height: var(--_theme-row-height);
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-height: 0;
    border-radius: inherit;
  }
  [part~='scroller'] {
    --_clearance: 0px;
    --_above: calc(var(--_header-height, 0px) + var(--_clearance));
    border-radius: inherit;
    scroll-padding-block: var(--_above) var(--_footer-height);
    scroll-padding-inline: var(--_frozen-start) var(--_frozen-end);
  }
  /* The sticky parts lie in that padding, and count as if they lay just clear of it. */
  thead :is(tr, th, td, button),
  thead ::slotted(*),
  [part~='stuck-row'],
  [part~='stuck-row'] td {
    scroll-margin-block: calc(-1 * var(--_above)) var(--_above);
  }
  tfoot :is(tr, td),
  tfoot ::slotted(*) {
    scroll-margin-block: var(--_footer-height) calc(-1 * var(--_footer-height));
  }
  [part~='frozen-cell'],
  [part~='frozen-cell'] ::slotted(*) {
    scroll-margin-inline: calc(-1 * var(--_frozen-start)) var(--_frozen-start);
  }
  [part~='frozen-to-end-cell'],
  [part~='frozen-to-end-cell'] ::slotted(*) {
    scroll-margin-inline: var(--_frozen-end) calc(-1 * var(--_frozen-end));
  }
  /* A swipe back to the first column would otherwise go on to the browser's previous page. */
  :host(:is([overflow-start], [overflow-end])) [part~='scroller'] {
    overscroll-behavior-x: contain;
  }
  #probe {
    position: absolute;
    width: 1em;
    height: var(--_theme-row-height);
    visibility: hidden;
  }
  table {
    display: flex;
    flex-direction: column;
    min-width: 100%;
    min-height: 100%;
    outline: 0;
  }
  thead,
  tbody,
  tfoot {
    display: block;
    flex: none;
    box-sizing: border-box;
  }
  thead,
  tfoot {
    position: sticky;
    z-index: 30;
  }
  thead {
    top: 0;
  }
  tfoot {
    bottom: 0;
    margin-top: auto;
  }
  tbody {
    position: relative;
    overflow: clip;
    font-weight: var(--deep-grid-font-weight, inherit);
  }
  tr {
    display: flex;
    box-sizing: border-box;
    width: 100%;
    border-bottom: 1px solid var(--_row-border-color);
    background: var(--_background);
  }
  tbody tr {
    position: absolute;
    height: var(--_row-height);
  }
  tbody tr.measured {
    height: auto;
    min-height: var(--_row-height);
  }
  /* A spacer that shifts the rows after it. Its margin must not collapse with another. */
  .shift {
    display: flow-root;
  }
  tbody [part~='stuck-row'] {
    position: sticky;
  }
  th,
  td {
    display: block;
    flex: none;
    align-content: center;
    box-sizing: border-box;
    min-width: 0;
    padding: 0 var(--_cell-padding);
    overflow: clip;
    outline: 0;
    text-align: start;
    text-overflow: ellipsis;
    white-space: nowrap;
    /* By default it is inherited, which has every cell styled anew whenever its row is moved. */
    vertical-align: top;
  }
  [part~='first-column-cell'] {
    padding-inline-start: var(--deep-grid-first-column-padding, var(--_cell-padding));
  }
  [part~='last-column-cell'] {
    padding-inline-end: var(--deep-grid-last-column-padding, var(--_cell-padding));
  }
  td {
    font-variant-numeric: tabular-nums;
  }
  /* An isolate gives a text the direction of its own letters, so that -96 does not read 96-. */
  .text:dir(rtl)::before {
    content: '\\2068';
  }
  .measured td,
  .measured [part='merged-cell-label'] {
    padding-block: 4px;
  }
  td > slot {
    display: flex;
    align-items: center;
    height: 100%;
  }
  td ::slotted(*) {
    flex: 1;
    min-width: 0;
    overflow: clip visible;
    overflow-clip-margin: 4px;
    text-overflow: ellipsis;
  }
  :is(th, td):focus-visible {
    outline: 2px solid var(--_focus-color);
    outline-offset: -2px;
  }
  [part~='merged-cell'],
  [part~='frozen-cell'],
  [part~='frozen-to-end-cell'] {
    margin-bottom: calc(-1 * var(--_hairline, 1px));
    border-bottom: 1px solid var(--_row-border-color);
    background: inherit;
  }
  td[part~='merged-cell'] {
    position: relative;
    z-index: 1;
    align-content: start;
    align-self: flex-start;
    padding-block: 0;
    border-inline-end: 1px solid var(--_border-color);
    border-bottom-color: var(--_border-color);
  }
  td[aria-rowspan] {
    background: var(--_background);
  }
  [part='merged-cell-label'] {
    position: sticky;
    top: calc(var(--_header-height) + var(--_stuck-height, 0px));
    align-content: center;
    box-sizing: border-box;
    min-height: calc(var(--_row-height) - 1px);
    overflow: clip;
    text-overflow: ellipsis;
  }
  /* A label that cannot reach the header yet. */
  .far {
    top: auto;
  }
  tr > :is([part~='frozen-cell'], [part~='frozen-to-end-cell'])[role] {
    position: sticky;
    z-index: 2;
  }
  .frozen-end tr::after {
    content: '';
    flex: 1;
  }
  [part~='frozen-to-end-cell'] {
    order: 1;
  }
  [part~='last-frozen-cell'] {
    border-inline-end: 1px solid var(--_border-color);
  }
  [part~='first-frozen-to-end-cell'] {
    border-inline-start: 1px solid var(--_border-color);
  }
  [part~='error-cell'] {
    color: var(--_error-color);
  }
  td[part~='loading-cell'] {
    background-image: linear-gradient(var(--_border-color) 0 0);
    background-position: center;
    background-size: calc(100% - 2 * var(--_cell-padding)) 0.6em;
    background-repeat: no-repeat;
  }
  /* The edges that show where content lies under frozen columns. */
  #frame::before,
  #frame::after {
    --_fade: right;
    position: absolute;
    inset-block: 0 var(--_scrollbar-height);
    z-index: 1;
    width: 8px;
    background: linear-gradient(to var(--_fade), var(--deep-grid-frozen-edge-color, #00000024), #0000);
    pointer-events: none;
  }
  #frame:dir(ltr)::after,
  #frame:dir(rtl)::before {
    --_fade: left;
  }
  :host([overflow-start]) .frozen-start::before {
    content: '';
    inset-inline-start: var(--_frozen-start);
  }
  :host([overflow-end]) .frozen-end::after {
    content: '';
    inset-inline-end: calc(var(--_frozen-end) + var(--_scrollbar-width));
  }
`;
