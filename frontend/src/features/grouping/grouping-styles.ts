import { css } from 'lit';

/** For the grid. A finger that goes up or down from a header drags it, and does not scroll. */
export const headerDragStyles = css`
  .grouping [part~='title-row'] th {
    -webkit-user-select: none;
    user-select: none;
    touch-action: pan-x pinch-zoom;
  }
  .grouping.reordering [part~='title-row'] th {
    touch-action: pinch-zoom;
  }
  .carrying > [part='drag-ghost'] {
    display: none;
  }
`;

/** Each value falls back as the grid's do: our own property, Vaadin's base styles, Lumo, a literal. */
export const barStyles = css`
  :host {
    --_background: var(--deep-grid-background, var(--vaadin-background-color, var(--lumo-base-color, Canvas)));
    --_text-color: var(--deep-grid-text-color, var(--vaadin-text-color, var(--lumo-body-text-color, CanvasText)));
    --_secondary-color: var(--deep-grid-secondary-text-color, var(--vaadin-text-color-secondary, var(--lumo-secondary-text-color, #667)));
    --_border-color: var(--deep-grid-border-color, var(--lumo-contrast-20pct, var(--vaadin-border-color-secondary, #8886)));
    --_tint: var(--deep-grid-tint, var(--vaadin-background-container, var(--lumo-contrast-5pct, #8881)));
    --_accent-color: var(--deep-grid-accent-color, var(--aura-accent-color, var(--lumo-primary-color, #1668dc)));
    --_accent-text-color: var(--deep-grid-accent-color, var(--aura-accent-text-color, var(--lumo-primary-text-color, #1668dc)));
    --_focus-color: var(--deep-grid-focus-ring-color, var(--vaadin-focus-ring-color, var(--lumo-primary-color-50pct, Highlight)));
    --_radius: var(--vaadin-radius-m, var(--lumo-border-radius-m, 4px));
    --_size: var(--lumo-size-s, 1.875rem);
    --_gap: 1.25rem;
    position: relative;
    display: block;
    flex: 0 1 auto;
    align-self: stretch;
    box-sizing: border-box;
    min-width: 0;
    padding: 0.375rem 0.5rem;
    border-radius: var(--_radius);
    background: var(--_tint);
    color: var(--_text-color);
    font-family: var(--deep-grid-font-family, var(--lumo-font-family, inherit));
    font-size: var(--lumo-font-size-s, 0.875rem);
    line-height: 1.25;
    outline-offset: -1px;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([drop='ready']) {
    outline: 1px dashed var(--_accent-color);
  }
  :host([drop='over']) {
    outline: 1px solid var(--_accent-color);
    background: color-mix(in srgb, var(--_accent-color) 10%, transparent);
  }
  :host([drop='over']),
  :host([drop='over']) * {
    cursor: grabbing !important;
  }
  :host([drop='refused']),
  :host([drop='refused']) * {
    cursor: not-allowed !important;
  }
  #frame {
    display: flex;
    gap: 0.25rem;
  }
  #frame[aria-disabled] {
    opacity: 0.6;
  }
  #content {
    display: flex;
    flex: 1 1 auto;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.375rem 0;
    min-width: 0;
  }
  #content:has([part='hint']:not([hidden])) {
    flex-wrap: nowrap;
  }
  #chips {
    display: contents;
  }
  [part='hint'] {
    margin-inline-end: 0.375rem;
    color: var(--_secondary-color);
  }

  button {
    margin: 0;
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    cursor: var(--vaadin-clickable-cursor, var(--lumo-clickable-cursor, pointer));
  }
  button:focus-visible {
    outline: var(--vaadin-focus-ring-width, 2px) solid var(--_focus-color);
  }
  button:is(:disabled, [aria-disabled]) {
    cursor: default;
  }
  button[aria-expanded='true'] {
    background: var(--_tint);
  }
  @media (hover: hover) {
    :host(:not([drop])) button:hover:not(:disabled, [aria-disabled]) {
      background: var(--_tint);
    }
  }

  /* Icons are masks, so that they take the colour of the text. */
  .icon {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--_size);
    height: var(--_size);
    color: var(--_secondary-color);
  }
  .icon::before,
  [role='listitem']:not(:last-child)::after,
  button > [part='chip-period']::after {
    content: '';
    flex: none;
    width: 1rem;
    height: 1rem;
    background: currentColor;
    -webkit-mask: var(--_icon) center / 1rem no-repeat;
    mask: var(--_icon) center / 1rem no-repeat;
  }
  [part='icon'] {
    --_icon: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='%23000' stroke-width='1.25' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='M2 2.5h12M9 8.5h5M9 13.5h5M3.5 5v8.5h3M3.5 8.5h3'/%3E%3C/svg%3E");
  }
  [part='add-button'] {
    --_icon: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' stroke='%23000' stroke-width='1.5' stroke-linecap='round'%3E%3Cpath d='M8 3v10M3 8h10'/%3E%3C/svg%3E");
    color: var(--_accent-text-color);
  }
  [part='add-button']:is(:disabled, [aria-disabled]) {
    color: var(--_secondary-color);
    opacity: 0.5;
  }
  [part='remove-button'] {
    --_icon: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' stroke='%23000' stroke-width='1.4' stroke-linecap='round'%3E%3Cpath d='m4.5 4.5 7 7m0-7-7 7'/%3E%3C/svg%3E");
    width: 1.625rem;
    height: auto;
  }
  [role='listitem']::after,
  [part='chip-period']::after {
    --_icon: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='%23000' stroke-width='1.4' stroke-linecap='round' stroke-linejoin='round'%3E%3Cpath d='m6.5 4.5 3.5 3.5-3.5 3.5'/%3E%3C/svg%3E");
  }
  [part='icon']:dir(rtl),
  [role='listitem']:dir(rtl)::after {
    scale: -1 1;
  }

  [role='listitem'] {
    display: flex;
    align-items: center;
    max-width: 100%;
    min-width: 0;
  }
  [role='listitem']:not(:last-child)::after {
    width: var(--_gap);
    color: var(--_secondary-color);
  }
  [role='listitem']:last-child {
    max-width: calc(100% - 0.5rem);
    margin-inline-end: 0.5rem;
  }
  [part='chip'],
  [part='drag-ghost'] {
    box-sizing: border-box;
    height: var(--_size);
    border: 1px solid var(--_border-color);
    border-radius: var(--_radius);
    background: var(--_background);
    font-weight: 500;
    white-space: nowrap;
  }
  [part='chip'] {
    position: relative;
    display: flex;
    min-width: 0;
  }
  .fixed > [part='chip'] {
    background: none;
  }
  .main {
    display: flex;
    align-items: center;
    gap: 0.375rem;
    min-width: 0;
    padding-inline: 0.625rem;
  }
  button.main {
    padding-inline-end: 0.25rem;
    touch-action: none;
  }
  button.main:enabled {
    cursor: grab;
  }
  [part='chip-label'] {
    min-width: 1ch;
    max-width: 16em;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  [part='chip-period'] {
    display: flex;
    align-items: center;
    color: var(--_secondary-color);
    font-weight: 400;
  }
  button > [part='chip-period']::after {
    rotate: 90deg;
  }

  .dragged > [part='chip'] {
    border-style: dashed;
    background: none;
  }
  .dragged > [part='chip'] > * {
    opacity: 0.5;
  }
  :is(.gap-before, .gap-after) > [part='chip']::before {
    content: '';
    position: absolute;
    inset-block: -2px;
    border-inline-start: 2px solid var(--_accent-color);
  }
  .gap-before > [part='chip']::before {
    inset-inline-start: -6px;
  }
  .gap-after > [part='chip']::before {
    inset-inline-end: -6px;
  }
  [part='drag-ghost'] {
    position: fixed;
    z-index: 1000;
    inset: auto;
    max-width: 16em;
    margin: 0;
    padding: 0 0.625rem;
    overflow: hidden;
    box-shadow: 0 4px 12px #0003;
    color: inherit;
    line-height: calc(var(--_size) - 2px);
    text-overflow: ellipsis;
    /* Below the pointer it leaves the gap in sight. */
    translate: -50% 1rem;
    pointer-events: none;
  }
  [role='status'] {
    position: absolute;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  @media (pointer: coarse) {
    :host {
      --_size: var(--lumo-size-m, 2.25rem);
    }
    [part='remove-button'] {
      width: var(--_size);
    }
  }
  @media (forced-colors: active) {
    :host {
      outline: 1px solid;
    }
    :host([drop='over']) {
      outline: 2px solid Highlight;
    }
    :host([drop='ready']) {
      outline: 2px dashed Highlight;
    }
    .icon::before,
    [role='listitem']:not(:last-child)::after,
    button > [part='chip-period']::after {
      background: CanvasText;
      forced-color-adjust: none;
    }
    :is(.gap-before, .gap-after) > [part='chip']::before {
      border-color: Highlight;
    }
  }
`;
