import { loadedModules } from '../../grid/module-registry';
import { ReportPanel } from './report-panel';
import { Sheet } from './sheet';
import { sheetStyles } from './sheet-styles';

loadedModules().set('sheet', { features: [Sheet, ReportPanel], styles: sheetStyles });
