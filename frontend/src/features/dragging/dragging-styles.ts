import { css } from 'lit';

export const draggingStyles = css`
  :host {
    --_drop-color: var(--deep-grid-drop-color, var(--_accent-color));
  }
  /* Not the opacity, since frozen cells must hide what lies under them. */
  [part~='drag-source-row'] > td:not([aria-rowspan]) {
    color: color-mix(in srgb, var(--_text-color) 62%, transparent);
    background-image: linear-gradient(var(--_tint) 0 0);
  }
  [part='drop-indicator'],
  :host([dragover]) #drag-status::before {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    border: 2px solid var(--_drop-color);
    background: color-mix(in srgb, var(--_drop-color) 8%, transparent);
    pointer-events: none;
  }
  [part='drop-indicator'] {
    inset-inline: 0 var(--_scrollbar-width);
  }
  [part='drop-indicator']:not(.on_top) {
    border-width: 2px 0 0;
  }
  :host([dragover]) #drag-status::before {
    content: '';
    inset: -1px;
    border-radius: inherit;
  }
  #drag-status {
    position: absolute;
    inset: 0;
    z-index: 2;
    display: grid;
    place-items: end center;
    padding: 0.75em 0.75em calc(var(--_footer-height, 0px) + var(--_scrollbar-height, 0px) + 0.75em);
    border-radius: inherit;
    pointer-events: none;
  }
  #drag-status.high {
    place-items: start center;
    padding-top: calc(var(--_header-height, 0px) + 0.75em);
  }
  #drag-status > span {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  [part='drag-status'],
  [part='dragstart-row'] {
    padding: 0.4em 0.8em;
    border: 1px solid var(--_strong-border-color);
    border-radius: var(--_radius);
    background: var(--_background);
    box-shadow: 0 2px 6px #0003;
    font-size: 0.875em;
  }
  /* The browser takes its picture at once. The padding keeps the card clear of the pointer. */
  #drag-image {
    position: absolute;
    top: 0;
    z-index: -1;
    padding: 12px;
  }
  [part='dragstart-row'] {
    display: flex;
    gap: 0.6em;
    align-items: center;
    max-width: 18em;
    min-height: 1.375em;
    white-space: nowrap;
  }
  [part='dragstart-row'] > :first-child {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='drag-count'] {
    padding: 0 0.5em;
    border-radius: 1em;
    background: var(--_drop-color);
    color: #fff;
    font-weight: 600;
  }
`;
