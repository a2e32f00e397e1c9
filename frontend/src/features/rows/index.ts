import type { CSSResult } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';
import { Details, detailsStyles } from './details';
import { FilterNotice, filterNoticeStyles } from './filter-notice';
import { filterStyles } from './filter-styles';
import { FocusEvents } from './focus-events';
import { PartNames } from './part-names';
import { RowEvents } from './row-events';
import { RowSelection, rowSelectionStyles } from './row-selection';
import { SubtotalRows, subtotalStyles } from './subtotal-rows';
import { Tooltips } from './tooltips';

/** A click reaches them in this order, so the app's listener sees what it has selected and opened. */
export const features: GridFeatureClass[] = [
  Details,
  RowSelection,
  RowEvents,
  FocusEvents,
  PartNames,
  SubtotalRows,
  Tooltips,
  FilterNotice,
];
export const styles: CSSResult[] = [
  rowSelectionStyles,
  detailsStyles,
  subtotalStyles,
  filterStyles,
  filterNoticeStyles,
];
