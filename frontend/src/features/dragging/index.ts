import { loadedModules } from '../../grid/module-registry';
import { Dragging } from './dragging';
import { draggingStyles } from './dragging-styles';

loadedModules().set('dragging', { features: [Dragging], styles: [draggingStyles] });
