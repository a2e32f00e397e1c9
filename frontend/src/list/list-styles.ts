import { css } from 'lit';

export const listStyles = css`
  #frame {
    position: relative;
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
  }
  :host(:not([horizontal], [page-scroll])) .gallery {
    /* A scrollbar that came and went would change the lanes, and so the need for it. */
    scrollbar-gutter: stable;
  }
  :host([horizontal]) [part~='scroller'] {
    overflow: auto hidden;
  }
  :host(:not([horizontal])) [part~='scroller'] {
    scroll-padding-top: var(--_clearance);
  }
  :host([horizontal]) [part~='scroller'] {
    scroll-padding-inline-start: var(--_clearance);
  }
  [part~='scroller'].looping {
    scrollbar-width: none;
  }
  [part~='scroller'] {
    /* Its own, and not that of a list which it stands in. */
    --_excess: 0px;
    --_clearance: 0px;
  }
  .awaiting #track {
    min-height: max(100%, 9em);
  }
  #track {
    display: flow-root;
    box-sizing: border-box;
    min-width: calc(100% + var(--_excess));
    overflow: clip;
  }
  #items {
    --_tracks: repeat(var(--_lanes), minmax(0, 1fr));
    position: relative;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    outline: 0;
  }
  #items.lanes {
    display: grid;
    grid: auto-flow max-content / var(--_tracks);
  }
  :host([horizontal]) :is(#track, #items) {
    height: 100%;
  }
  :host([horizontal]) #items {
    flex-direction: row;
    grid: var(--_tracks) / auto-flow max-content;
    width: max-content;
  }
  [part~='item'],
  [part~='item'] ::slotted(*) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
  }
  [part~='item'] {
    flex: none;
    grid-template-rows: minmax(0, 1fr);
    outline: 0;
  }
  [part~='item'] ::slotted(*) {
    margin-inline-end: var(--_excess);
  }
  [part~='item'].measured {
    /* Content that has no size yet must not bring thousands of items into view. */
    min-width: 8px;
    min-height: 8px;
  }
  :host(:not([horizontal])) .lanes > .sample {
    align-self: start;
  }
  :host([horizontal]) .lanes > .sample {
    justify-self: start;
  }
  [part~='item'].text {
    display: block;
    align-content: safe center;
  }
  /* An isolate gives a text the direction of its own letters, so that -96 does not read 96-. */
  .text:dir(rtl)::before {
    content: '\\2068';
  }
  .text {
    padding: 0.4em var(--lumo-space-m, 1rem);
    overflow: clip;
    overflow-wrap: anywhere;
  }
  .parked {
    position: absolute;
    bottom: calc(100% + 200vh);
  }
  .skeleton {
    background: linear-gradient(var(--_tint) 0 0) center / calc(100% - 16px) calc(100% - 16px) no-repeat;
  }
  [part~='loading-more-item'].text {
    color: var(--_secondary-color);
    text-align: center;
  }
  [part~='error-item'] {
    color: var(--_error-color);
  }
  [part~='section-item'] {
    background: var(--_background);
  }
  .text[part~='section-item'] {
    box-shadow: inset 0 -1px var(--_border-color);
    font-weight: 600;
  }
  [part~='stuck-item'] {
    position: sticky;
    scroll-margin: calc(-1 * var(--_clearance)) 0 var(--_clearance);
  }
  :host(:not([disabled])) [aria-selected] {
    cursor: pointer;
  }
  [part~='selected-item'] {
    background-color: color-mix(in srgb, var(--_accent-color) 12%, var(--_background));
  }
  [part~='item']:focus-visible {
    outline: 2px solid var(--_focus-color);
    outline-offset: -2px;
  }
  @media print {
    :host([unvirtualized]:not([horizontal])) #track {
      height: auto !important;
    }
    :host([unvirtualized]:not([horizontal])) .fitting #items {
      display: grid;
      grid: auto-flow max-content / repeat(auto-fill, minmax(min(var(--_least), 100%), 1fr));
    }
    [part~='item'] {
      break-inside: avoid;
    }
  }
  @media (forced-colors) {
    [part~='selected-item'] {
      outline: 2px dashed Highlight;
      outline-offset: -2px;
    }
  }
`;
