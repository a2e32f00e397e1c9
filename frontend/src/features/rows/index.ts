import type { CSSResultGroup } from 'lit';
import type { GridFeatureClass } from '../../grid/grid';
import { CellRange, cellRangeStyles } from './cell-range';
import { Details, detailsStyles } from './details';
import { filterStyles } from './filter-styles';
import { PartNames } from './part-names';
import { RowEvents } from './row-events';
import { RowSelection, rowSelectionStyles } from './row-selection';
import { Tooltips } from './tooltips';

export const features: GridFeatureClass[] = [
  RowEvents,
  CellRange,
  Details,
  RowSelection,
  PartNames,
  Tooltips,
];
export const styles: CSSResultGroup = [
  rowSelectionStyles,
  cellRangeStyles,
  detailsStyles,
  filterStyles,
];
