import { loadedModules } from '../../grid/module-registry';
import { CellRange, cellRangeStyles } from './cell-range';

loadedModules().set('ranges', { features: [CellRange], styles: [cellRangeStyles] });
