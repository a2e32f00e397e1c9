import { css } from 'lit';

export const treeStyles = css`
  tbody tr[aria-level] {
    --_indent: calc(var(--deep-grid-first-column-padding, var(--_cell-padding)) - 0.5em + (var(--_level) - 1) * var(--deep-grid-level-indent, 1.25em));
  }
  tbody tr td[part~='hierarchy-cell'] {
    position: relative;
    padding-inline-start: calc(var(--_indent, 0px) + 1.75em);
  }
  [part='tree-toggle'] {
    position: absolute;
    inset-block: 0;
    inset-inline-start: var(--_indent);
    display: grid;
    place-items: center;
    width: 1.75em;
    color: var(--_secondary-color);
    cursor: pointer;
  }
  [part~='merged-cell'] > [part='tree-toggle'] {
    max-height: var(--_row-height);
  }
  [part='tree-toggle']:hover {
    color: inherit;
  }
  [part='tree-toggle']::before {
    content: '';
    width: 0.36em;
    height: 0.36em;
    border: solid;
    border-width: 2px 2px 0 0;
    rotate: 45deg;
  }
  [part='tree-toggle']:dir(rtl)::before {
    rotate: 225deg;
  }
  [aria-expanded='true'] [part='tree-toggle']::before {
    translate: 0 -2px;
    rotate: 135deg;
  }
  tbody tr[part~='group-row'],
  [part='group-heading'] {
    background: linear-gradient(var(--_tint) 0 0) var(--_background);
    font-weight: 600;
    cursor: pointer;
    user-select: none;
  }
  /* A frozen label's cell sticks and is wide, so the totals must show through it. */
  #frame td[part~='group-heading-cell'] {
    display: flex;
    padding: 0;
    overflow: visible;
    border-inline: 0;
    background: none;
    outline: 0;
  }
  :host([overflow-start]) [part~='group-heading-cell'][part~='frozen-cell'] {
    pointer-events: none;
  }
  [part~='group-row'] > td[part~='merged-cell']:not([part*='frozen']) {
    z-index: auto;
  }
  :host([theme]) [part~='group-row'] > td[part~='merged-cell'] {
    background: inherit;
  }
  [part~='group-heading-cell'] [part='merged-cell-label'] {
    display: none;
  }
  [part='group-heading'] {
    position: sticky;
    z-index: 1;
    display: flex;
    /* A count that was cut would be a wrong one, so it wraps out of sight instead. */
    flex-wrap: wrap;
    gap: 100vh 0.6em;
    align-content: start;
    /* It fills its cell, and the line out of sight must not make a measured row taller. */
    height: 0;
    min-height: max(100%, 1.4em);
    overflow: clip;
    box-sizing: border-box;
    /* Lets it stick beyond the end of its cell. */
    margin-inline-end: -1000000px;
    padding-inline: calc(var(--_indent) + 1.75em) var(--_cell-padding);
    pointer-events: auto;
  }
  .tight {
    padding-inline-end: 0.4em;
  }
  .over {
    border-inline-end: 1px solid var(--_strong-border-color);
  }
  :focus-visible > [part='group-heading'] {
    outline: 2px solid var(--_focus-color);
    outline-offset: -2px;
  }
  [part='group-label'],
  [part='group-count'] {
    align-content: center;
    height: 100%;
  }
  [part='group-label'] {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  /* The value comes last, and tells more than the column's name before it. */
  .tight > [part='group-label']:has(:dir(ltr)) {
    direction: rtl;
  }
  .tight > [part='group-label']:has(:dir(rtl)) {
    direction: ltr;
  }
  tfoot tr:has([part~='totals-note']) {
    min-height: 0;
  }
  tfoot td[part~='totals-note'] {
    padding-block: 0 0.5em;
    color: var(--_secondary-color);
    font-size: 0.875em;
    font-weight: normal;
    white-space: normal;
  }
  [part='group-count'] {
    color: var(--_secondary-color);
    font-size: 0.875em;
    font-weight: 400;
    unicode-bidi: plaintext;
  }
`;
