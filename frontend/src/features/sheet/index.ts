import { loadedModules } from '../../grid/module-registry';
import { OutcomeMarks } from './outcome-marks';
import { ReportPanel } from './report-panel';
import { Sheet } from './sheet';
import { sheetStyles } from './sheet-styles';

loadedModules().set('sheet', { features: [Sheet, ReportPanel, OutcomeMarks], styles: sheetStyles });
