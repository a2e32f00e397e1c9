import type { CSSResult } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';
import { AutoWidths } from './auto-widths';
import { ColumnSpans } from './column-spans';
import { HeaderActions } from './header-actions';
import { headingStyles } from './heading-styles';
import { Headings } from './headings';
import { Resizing } from './resizing';
import { variantStyles } from './variant-styles';

export const features: GridFeatureClass[] = [
  Headings,
  HeaderActions,
  AutoWidths,
  Resizing,
  ColumnSpans,
];
export const styles: CSSResult[] = [headingStyles, variantStyles];
