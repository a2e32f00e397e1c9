import { loadedModules } from '../../grid/module-registry';
import { GroupRows } from './group-rows';
import { Tree } from './tree';
import { treeStyles } from './tree-styles';

loadedModules().set('tree', { features: [Tree, GroupRows], styles: [treeStyles] });
