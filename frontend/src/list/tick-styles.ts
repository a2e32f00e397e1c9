import { css } from 'lit';

/**
 * The list in a column's filter by values. A listbox's options can hold no controls, so each is
 * drawn with a checkbox, which follows a click before the server has answered.
 */
export const tickStyles = css`
  :host([data-ticks]) {
    --_box: 1.125em;
    border-block: 1px solid var(--_border-color);
    font-size: var(--lumo-font-size-s, inherit);
  }
  :host([data-ticks]) [part~='scroller'] {
    overscroll-behavior: contain;
  }
  :host([data-ticks]) [part~='item'] {
    min-height: 2.25em;
  }
  :host([data-ticks]) [aria-selected] {
    grid-template-columns: var(--_box) minmax(0, 1fr);
    column-gap: 0.625em;
    align-items: center;
    padding-inline: 0.85em;
    background-color: transparent;
    user-select: none;
  }
  @media (hover: hover) {
    :host([data-ticks]) [aria-selected]:hover {
      background-color: var(--_tint);
    }
  }
  :host([data-ticks]) [aria-selected]::before,
  :host([data-ticks]) [aria-selected='true']::after {
    content: '';
    grid-area: 1 / 1;
    box-sizing: border-box;
  }
  :host([data-ticks]) [aria-selected]::before {
    height: var(--_box);
    border: 1px solid var(--vaadin-border-color, transparent);
    border-radius: var(--vaadin-radius-s, var(--lumo-border-radius-s, 3px));
    background: var(--vaadin-checkbox-background, var(--lumo-contrast-20pct, transparent));
  }
  :host([data-ticks]) [aria-selected='true']::before {
    border-color: transparent;
    background: var(--_accent-color);
  }
  :host([data-ticks]) [aria-selected='true']::after {
    justify-self: center;
    width: 0.36em;
    height: 0.66em;
    border: solid var(--aura-accent-contrast-color, var(--lumo-primary-contrast-color, #fff));
    border-width: 0 2px 2px 0;
    transform: translateY(-0.08em) rotate(45deg);
  }
`;
