import { loadedModules } from '../../grid/module-registry';
import { GroupRows } from './group-rows';
import { GroupTicks } from './group-ticks';
import { Tree } from './tree';
import { treeStyles } from './tree-styles';

loadedModules().set('tree', { features: [GroupTicks, Tree, GroupRows], styles: [treeStyles] });
