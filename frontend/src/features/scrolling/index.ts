import { type CSSResult, css } from 'lit';
import { containerStyles } from '../../core/container-styles';
import type { GridFeatureClass } from '../../grid/grid';
import { ColumnScrolling } from './column-scrolling';
import { RowMarks, rowMarkStyles } from './row-marks';
import { RunEdges } from './run-edges';

/** On paper the rows flow, so that none is cut in two and the header repeats on each page. */
const printStyles = css`
  @media print {
    :host([unvirtualized]) table {
      display: table;
      border-spacing: 0;
    }
    :host([unvirtualized]) :is(thead, tbody, tfoot) {
      position: static;
      display: revert;
      height: auto !important;
    }
    :host([unvirtualized]) tbody tr {
      position: static;
      margin: 0 !important;
      break-inside: avoid;
    }
  }
`;

/** Forced colours remove gradients, and give a selected row the colour of the focus ring. */
const forcedColorStyles = css`
  @media (forced-colors: active) {
    tr td:focus-visible {
      outline-color: currentColor;
    }
    td[part~='loading-cell'],
    [part='loading-indicator'] {
      --_border-color: GrayText;
      --_accent-color: Highlight;
      background-color: Canvas;
      forced-color-adjust: none;
    }
  }
`;

export const features: GridFeatureClass[] = [ColumnScrolling, RowMarks, RunEdges];
export const styles: CSSResult[] = [containerStyles, rowMarkStyles, printStyles, forcedColorStyles];
