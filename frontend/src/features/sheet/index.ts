import { loadedModules } from '../../grid/module-registry';

loadedModules().set('sheet', { features: [], styles: [] });
