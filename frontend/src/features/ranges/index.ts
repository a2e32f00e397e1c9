import { loadedModules } from '../../grid/module-registry';
import { CellRange } from './cell-range';
import { rangeStyles } from './range-marks';

loadedModules().set('ranges', { features: [CellRange], styles: [rangeStyles] });
