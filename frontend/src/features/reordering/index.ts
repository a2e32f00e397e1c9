import { loadedModules } from '../../grid/module-registry';
import { Reordering } from './reordering';
import { reorderingStyles } from './reordering-styles';

loadedModules().set('reordering', { features: [Reordering], styles: [reorderingStyles] });
