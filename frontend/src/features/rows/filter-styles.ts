import { css } from 'lit';

/** The filters are the server's fields. They need the cell's width, and room for a message. */
export const filterStyles = css`
  thead [part~='filter-row'] > [part~='cell'][role] {
    align-items: start;
    padding: 0 4px 2px;
    font-weight: normal;
    text-align: start;
    white-space: normal;
  }
`;
