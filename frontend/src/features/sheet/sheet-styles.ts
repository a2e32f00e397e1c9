import { css } from 'lit';

const fillStyles = css`
  :host {
    --_fill-color: var(--deep-grid-fill-handle-color, var(--_accent-color));
  }
  /* The next key changes this cell, so it shows after a click too. */
  .sheet td[part~='body-cell']:focus {
    outline: 2px solid var(--_focus-color);
    outline-offset: -2px;
  }
  :where(td.has-handle) {
    position: relative;
  }
  [part='fill-handle'] {
    position: absolute;
    inset-inline-end: 0;
    display: none;
    width: 7px;
    height: 7px;
    border: solid var(--_background);
    border-block-width: 1px 0;
    border-inline-width: 1px 0;
    background: var(--_fill-color);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  table:focus-within [part='fill-handle'] {
    display: block;
  }
  /* It is easier to hit than to see. */
  [part='fill-handle']::before {
    content: '';
    position: absolute;
    inset: -4px;
  }
  @media (pointer: coarse) {
    [part='fill-handle'] {
      width: 10px;
      height: 10px;
    }
    [part='fill-handle']::before {
      inset: -14px;
    }
  }
  #frame.filling {
    cursor: crosshair;
  }
  [part='fill-outline'] {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    border: 2px dashed var(--_fill-color);
    background: color-mix(in srgb, var(--_fill-color) 6%, transparent);
    pointer-events: none;
  }
`;

const progressStyles = css`
  [part='range-progress'] {
    position: absolute;
    inset-inline: 0;
    z-index: 3;
    display: grid;
    gap: 0.5em;
    box-sizing: border-box;
    width: min(20em, 100% - 2em);
    margin-inline: auto;
    padding: 0.6em 1em 0.9em;
    border: 1px solid var(--_strong-border-color);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: 0 4px 16px #0003;
    font-size: 0.875em;
    font-variant-numeric: tabular-nums;
    pointer-events: none;
  }
  [part='range-progress-bar'] {
    height: 4px;
    overflow: clip;
    border-radius: 2px;
    background: var(--_border-color);
  }
  [part='range-progress-bar'] > div {
    width: var(--_done, 35%);
    height: 100%;
    border-radius: inherit;
    background: var(--_accent-color);
  }
  [part='range-progress']:not([aria-valuenow]) [part='range-progress-bar'] > div {
    animation: range-progress 0.9s ease-in-out infinite alternate;
  }
  @keyframes range-progress {
    to {
      margin-inline-start: 65%;
    }
  }
  @media (prefers-reduced-motion) {
    [part='range-progress']:not([aria-valuenow]) [part='range-progress-bar'] > div {
      width: 100%;
      opacity: 0.5;
      animation: none;
    }
  }
  #range-outcome {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

const reportStyles = css`
  [part='range-report'] {
    /* A grid that grows with its rows may end below the window. */
    position: sticky;
    bottom: 0;
    z-index: 2;
    display: grid;
    flex: none;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
    align-items: start;
    box-sizing: border-box;
    max-height: 50%;
    overflow: hidden;
    border-top: 1px solid var(--_strong-border-color);
    border-inline-start: 4px solid var(--_error-color);
    border-end-start-radius: inherit;
    border-end-end-radius: inherit;
    background: linear-gradient(color-mix(in srgb, var(--_error-color) 5%, transparent) 0 0) var(--_background);
    font-size: 0.875em;
    overflow-wrap: anywhere;
    contain: inline-size;
  }
  [part='range-report-title'] {
    padding: 0.85em 0.85em 0.6em;
    color: var(--_error-color);
    font-weight: 600;
  }
  [part='range-report'] button {
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  [part='range-report'] :focus-visible {
    outline: 2px solid var(--_focus-color);
    outline-offset: -2px;
  }
  [part='range-report'] > button[part] {
    margin: 0.45em 0.5em;
    padding: 0.35em 0.9em;
    border: 1px solid transparent;
    background: var(--_tint);
    color: var(--_accent-text-color);
    font-weight: 500;
  }
  [part='range-report'] ul {
    grid-column: 1 / -1;
    align-self: stretch;
    box-sizing: border-box;
    max-height: 8.5em;
    margin: 0;
    padding: 0 0.35em 0.5em;
    overflow-y: auto;
    list-style: none;
    overscroll-behavior: contain;
    scrollbar-color: var(--_secondary-color) transparent;
    scrollbar-width: thin;
  }
  [part='range-report-line'] {
    display: block;
    box-sizing: border-box;
    width: 100%;
    padding: 0.2em 0.5em;
    text-align: start;
  }
  /* A text that does not fit beside its place goes below it whole. */
  [part='range-report-line'] > bdi {
    display: inline-block;
    text-align: inherit;
  }
  [part='range-report-line'] b {
    margin-inline-end: 0.35em;
    font-weight: 600;
  }
  button[part='range-report-line'] b {
    color: var(--_accent-text-color);
  }
  [part='range-report'] li > button:hover {
    background: var(--_tint);
  }
`;

const markStyles = css`
  :host {
    --_success-color: var(--deep-grid-success-color, var(--aura-green-text, var(--lumo-success-color, #158443)));
    --_refused-tint: var(--deep-grid-refused-cell-color, color-mix(in srgb, var(--_error-color) 14%, transparent));
    --_saved-tint: var(--deep-grid-saved-cell-color, color-mix(in srgb, var(--_success-color) 18%, transparent));
  }
  /* These take the place of the selection's tint, with which they would mix. */
  tr > td[part~='saved-cell']:not([aria-rowspan]) {
    box-shadow: inset 0 0 0 100vmax var(--_saved-tint);
  }
  tr > td[part~='refused-cell']:not([aria-rowspan]) {
    box-shadow: inset 0 0 0 1px var(--_error-color), inset 0 0 0 100vmax var(--_refused-tint);
  }
  tr > td[part~='refused-cell'][aria-rowspan] {
    box-shadow: inset 0 0 0 1px var(--_error-color);
  }
`;

const mediaStyles = css`
  @media (forced-colors: active) {
    [part='fill-handle'],
    [part='range-progress-bar'] > div {
      forced-color-adjust: none;
      border-color: Canvas;
      background: CanvasText;
    }
    [part='range-progress-bar'] {
      outline: 1px solid;
    }
    [part='fill-outline'] {
      border-color: Highlight;
      background: none;
    }
    .sheet td[part~='body-cell']:focus {
      outline-color: currentColor;
    }
    td[part~='saved-cell']:not(:focus) {
      outline: 1px dotted currentColor;
      outline-offset: -3px;
    }
    td[part~='refused-cell']:not(:focus) {
      outline: 3px double currentColor;
      outline-offset: -3px;
    }
  }
  @media print {
    [part='fill-handle'],
    [part='range-progress'],
    [part='range-report'] {
      display: none !important;
    }
  }
`;

export const sheetStyles = [fillStyles, progressStyles, reportStyles, markStyles, mediaStyles];
