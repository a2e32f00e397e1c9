import type { CSSResultGroup } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';
import { AutoWidths } from './auto-widths';
import { ColumnSpans } from './column-spans';
import { HeaderActions } from './header-actions';
import { headingStyles } from './heading-styles';
import { Headings } from './headings';
import { Reordering } from './reordering';
import { Resizing } from './resizing';
import { variantStyles } from './variant-styles';

export const features: GridFeatureClass[] = [
  Headings,
  HeaderActions,
  AutoWidths,
  Resizing,
  Reordering,
  ColumnSpans,
];
export const styles: CSSResultGroup = [headingStyles, variantStyles];
