import { css } from 'lit';

/** The sizes of an element that grows with its rows, is scrolled by the page, or is printed. */
export const containerStyles = css`
  :host(:is([all-rows-visible], [page-scroll])) {
    flex-grow: 0;
    align-self: flex-start;
    width: 100%;
    height: auto !important;
    min-height: auto;
  }
  /* However many rows there are, what is in sight must fit the server's window. */
  :host([all-rows-visible]) [part~='scroller'] {
    max-height: 40000px;
  }
  :host(:is([all-rows-visible], [page-scroll]):is([empty], [error])) [part~='scroller'] {
    min-height: 9em;
  }
  :host([page-scroll]) {
    /* The frame lies over a spacer, so that the height does not follow the window's. */
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    flex-basis: auto !important;
    min-height: auto !important;
    max-height: none !important;
    overflow-anchor: none;
  }
  :host([page-scroll]) #frame {
    position: sticky;
    top: var(--_sticky-offset, 0px);
    grid-area: 1 / 1;
    max-height: calc(min(100dvh, var(--_room, 100dvh)) - var(--_sticky-offset, 0px));
  }
  :host([page-scroll]) [part~='scroller'] {
    overflow-y: hidden;
  }
  @media print {
    :host([unvirtualized]),
    :host([unvirtualized]) :is(#frame, [part~='scroller']) {
      position: relative !important;
      top: 0 !important;
      display: block;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
    :host([unvirtualized][page-scroll]) #frame + div {
      display: none;
    }
  }
`;
