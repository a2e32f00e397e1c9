import { css } from 'lit';

/** The theme variants. Tints are mixed into the background, since frozen cells must stay opaque. */
export const variantStyles = css`
  :host {
    --_stripe: var(--deep-grid-stripe-background, color-mix(in srgb, var(--_text-color) 4%, var(--_background)));
  }
  :host([theme~='no-border']) {
    border: 0;
    border-radius: 0;
  }
  :host([theme~='no-row-borders']) tbody,
  :host([theme~='row-stripes']) tbody {
    --_row-border-color: transparent;
  }
  :host([theme~='row-stripes']) [part~='odd-row'] {
    background-color: var(--_stripe);
  }
  :host([theme~='row-stripes']) [part~='merged-cell'] {
    background-color: var(--_background);
  }
  :host([theme~='column-borders']) [part~='cell']:not([part~='last-column-cell']) {
    border-inline-end: 1px solid var(--_border-color);
  }
  :host([theme~='compact']) {
    --_theme-row-height: var(--deep-grid-row-height, var(--lumo-size-s, 1.875rem));
    --_cell-padding: var(--deep-grid-cell-padding, var(--lumo-space-s, 0.375rem));
    font-size: var(--deep-grid-font-size, var(--lumo-font-size-s, var(--aura-font-size-s, 0.875em)));
  }
  :host([theme~='wrap-cell-content']) [part~='body-cell'] {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  :host([theme~='tinted-header']) {
    --_header-background: color-mix(in srgb, var(--_text-color) 5%, var(--_background));
  }
  @media (hover) {
    /* A merged cell belongs to the first row of its run, which need not be the one pointed at. */
    :host([theme~='hover-highlight']:not([disabled])) tbody tr:hover:not(:has(> [aria-rowspan]:hover)) {
      background-color: var(--deep-grid-hover-background, color-mix(in srgb, var(--_accent-color) 7%, var(--_background)));
    }
  }
`;
