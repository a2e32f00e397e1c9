import { type CSSResult, css } from 'lit';
import { containerStyles } from '../../core/container-styles';
import type { GridFeatureClass } from '../../grid/grid';
import { ColumnScrolling } from './column-scrolling';
import { Printing, printStyles } from './printing';
import { RowMarks, rowMarkStyles } from './row-marks';
import { RunEdges } from './run-edges';
import { Skeleton, skeletonStyles } from './skeleton';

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

export const features: GridFeatureClass[] = [
  ColumnScrolling,
  RowMarks,
  RunEdges,
  Printing,
  Skeleton,
];
export const styles: CSSResult[] = [
  containerStyles,
  rowMarkStyles,
  skeletonStyles,
  printStyles,
  forcedColorStyles,
];
