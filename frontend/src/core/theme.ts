import { css } from 'lit';

/** Each value falls back from our own property to Vaadin's base styles, to Lumo, to a literal. */
export const themeStyles = css`
  :host {
    --_background: var(--deep-grid-background, var(--vaadin-background-color, var(--lumo-base-color, Canvas)));
    --_text-color: var(--deep-grid-text-color, var(--vaadin-text-color, var(--lumo-body-text-color, CanvasText)));
    --_secondary-color: var(--deep-grid-secondary-text-color, var(--vaadin-text-color-secondary, var(--lumo-secondary-text-color, #667)));
    --_border-color: var(--deep-grid-border-color, var(--vaadin-border-color-secondary, var(--lumo-contrast-10pct, #8883)));
    --_strong-border-color: var(--deep-grid-border-color, var(--lumo-contrast-20pct, var(--vaadin-border-color-secondary, #8886)));
    --_tint: var(--deep-grid-tint, var(--vaadin-background-container, var(--lumo-contrast-5pct, #8881)));
    --_accent-color: var(--deep-grid-accent-color, var(--aura-accent-color, var(--lumo-primary-color, #1668dc)));
    --_accent-text-color: var(--deep-grid-accent-color, var(--aura-accent-text-color, var(--lumo-primary-text-color, #1668dc)));
    --_error-color: var(--deep-grid-error-color, var(--aura-red-text, var(--lumo-error-text-color, #c9302c)));
    --_focus-color: var(--deep-grid-focus-ring-color, var(--vaadin-focus-ring-color, var(--lumo-primary-color-50pct, Highlight)));
    --_radius: var(--vaadin-radius-m, var(--lumo-border-radius-m, 4px));
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    align-self: stretch;
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
    height: 400px;
    isolation: isolate;
    color: var(--_text-color);
    font-family: var(--deep-grid-font-family, var(--lumo-font-family, inherit));
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([disabled]) {
    color: var(--_secondary-color);
  }
  [part~='scroller'] {
    z-index: 0;
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
    outline: 0;
    /* The position is anchored to a row already. */
    overflow-anchor: none;
    /* Rows must not widen the layout around the element. */
    contain: inline-size;
  }
`;
